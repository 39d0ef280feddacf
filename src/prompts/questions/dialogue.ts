// What all questions share: taking turns, reading an answer, and asking again.

import { stripAnsi } from "../../cells/width.js";
import { quote } from "../../checks/quote.js";
import { sanitize } from "../../checks/sanitize.js";
import { emit } from "../../csconsole/emit.js";
import { stdinReader } from "../../csconsole/stdin.js";
import { TtykitError } from "../../errors.js";
import { type Session, session } from "../../host/process/session.js";
import { shared } from "../../host/shared.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { canDraw, harmless } from "../../screen/frame.js";
import { interact } from "../../screen/interact.js";
import { stderrColors } from "../../termcolor/colors.js";
import { type Conversion, describeRefusal, VALUE_MESSAGES } from "../../values/conversion.js";
import { LineEditor } from "./line-editor.js";

/** What every question takes. */
export interface PromptOptions {
  /** Rejects the question with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export interface Question<Value> extends PromptOptions {
  readonly text: string;
  /** Follows the text, such as `y/N`. */
  readonly hint?: string | undefined;
  readonly isSecret?: boolean;
  /** What an empty answer and the end of input give. */
  readonly fallback: { readonly value: Value } | undefined;
  convert(answer: string): Conversion<Value>;
}

const turns = /* @__PURE__ */ shared("questions.1", () => new WeakMap<Session, Promise<unknown>>());

/** Runs `work` after the questions before it, since there is only one keyboard. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = (turns.get(session()) ?? Promise.resolve()).then(work);
  turns.set(
    session(),
    result.catch(() => {}),
  );
  return result;
}

export function isInteractive(): boolean {
  return isTerminal("stdin") && canDraw();
}

export function drawQuestion(text: string, hint?: string): string {
  const lines = `${text}`.trimEnd().split(/\r?\n/).map(harmless).join("\n");
  return `${stderrColors.bold(lines)} ${hint ? `${stderrColors.dim(`(${harmless(hint)})`)} ` : ""}`;
}

async function readAnswer({ text, hint, isSecret = false, signal }: Question<unknown>): Promise<string | null> {
  signal?.throwIfAborted();
  const question = drawQuestion(text, hint);
  const isTyped = isTerminal("stdin");
  if (isTyped && (isSecret || canDraw())) return interact(new LineEditor(question, isSecret), signal);
  emit("stderr", question);
  let answer: string | null = null;
  try {
    answer = await stdinReader().readLineAsync({ signal });
    return answer;
  } finally {
    // Nothing echoes a piped answer, and a log reads better with it.
    const wasEchoed = isTyped && isTerminal("stderr") && answer !== null;
    if (!wasEchoed) emit("stderr", `${isSecret ? "" : sanitize(answer ?? "")}\n`);
  }
}

export function atEndOfInput<Value>({ text, fallback }: Pick<Question<Value>, "text" | "fallback">): Value {
  if (fallback) return fallback.value;
  throw new TtykitError("END_OF_INPUT", `The input ended with no answer to ${quote(stripAnsi(`${text}`))}`);
}

export async function converse<Value>(question: Question<Value>): Promise<Value> {
  for (;;) {
    const answer = await readAnswer(question);
    if (answer === null) return atEndOfInput(question);
    const outcome = (answer === "" && question.fallback) || question.convert(answer);
    if ("value" in outcome) return outcome.value;
    if (!isTerminal("stdin")) {
      const subject = `The answer to ${quote(stripAnsi(`${question.text}`))}`;
      throw new TtykitError("INVALID_ANSWER", describeRefusal(subject, answer, outcome, VALUE_MESSAGES));
    }
    emit("stderr", `${stderrColors.red(describeRefusal("The answer", answer, outcome, VALUE_MESSAGES))}\n`);
  }
}
