// Asking where no widget can be drawn: the question is written as plain text, and a line answers it.

import { stripAnsi } from "../../cells/width.js";
import { quote } from "../../checks/quote.js";
import { expectEnd } from "../../endings/unfinished.js";
import { TtykitError } from "../../errors.js";
import type { AskingOptions } from "../../screen/asking/audience.js";
import { readPipedLine } from "../../screen/asking/piped-line.js";
import { runWidget } from "../../screen/asking/run-widget.js";
import { readTypedLine } from "../../screen/asking/typed-line.js";
import { words } from "../../screen/messages.js";
import { styled } from "../../screen/theme.js";
import type { Widget } from "../../screen/widget.js";
import type { Conversion, Refusal } from "../../values/conversion.js";
import { drawHint, drawQuestion, firstLineOf } from "./panel.js";
import { judgeAnswer, nameOf, type Question } from "./question.js";
import { unlessAborted } from "./turns.js";
import type { Answer, Verdict } from "./verdict.js";

/** The options of a question whose turn has come. Its signal also aborts when the run stops. */
export interface TurnOptions extends AskingOptions {
  readonly signal: AbortSignal;
}

/**
 * During a slow check the terminal would echo keys, which may be more of a secret, and Ctrl+C would not follow
 * `onCancel`. So this widget takes the keys until the verdict is in.
 */
function waitingWidget<Value>(verdict: Promise<Conversion<Value>>): Widget<Conversion<Value>> {
  return {
    isBusy: true,
    open: ({ finish, fail }) => void verdict.then(finish, fail),
    press: () => undefined,
    view: () => ({ lines: [] }),
    record: () => words().checking,
  };
}

/** Waits for a verdict while no keyboard is read. A check that never settles would let the program exit in silence. */
export function awaitVerdict<Value>(
  question: Question<Value>,
  verdict: Verdict<Value>,
  signal: AbortSignal,
): Promise<Conversion<Value>> {
  return expectEnd(`The ${question.waitsFor ?? "check"} for ${nameOf(question)}`, unlessAborted(verdict, signal));
}

/** Says why an answer was refused. Leave out `line` if it is a secret, or if the default was refused. */
export function explainRefusal(subject: string, refusal: Refusal, line?: string): string {
  const { wrongAnswer, wrongValue, refusedAnswer, refusedValue } = words();
  if ("expected" in refusal)
    return line === undefined
      ? wrongAnswer(subject, refusal.expected)
      : wrongValue(subject, refusal.expected, quote(line));
  const reason = stripAnsi(refusal.reason);
  return line === undefined ? refusedAnswer(subject, reason) : refusedValue(subject, reason, quote(line));
}

/** Gives the answer, or null at the end of input. After a bad answer a person is asked again, and a pipe is not. */
export async function askPlainly<Value>(
  question: Question<Value>,
  isPerson: boolean,
  options: TurnOptions,
): Promise<Answer<Value> | null> {
  const { text, hint, initial = "", isSecret, fallback } = question;
  const { signal } = options;
  const readLine = isPerson ? (question.readLine ?? readTypedLine) : readPipedLine;
  const prompt = `${drawQuestion(text)}${drawHint(firstLineOf(initial) || hint)} `;
  let above = question.listing?.() ?? "";
  for (;;) {
    const given = await readLine(above + prompt, options);
    // The hint shows the initial text, so Ctrl+D would give a default that the person has not seen.
    if (given === null && isPerson && initial !== "" && fallback) continue;
    if (given === null) return null;
    const line = given || initial;
    const verdict = judgeAnswer(question, line, signal);
    const outcome = await (isPerson && verdict instanceof Promise
      ? (runWidget(waitingWidget(verdict), options) as Promise<Conversion<Value>>)
      : awaitVerdict(question, verdict, signal));
    if ("value" in outcome) return outcome;
    const shown = isSecret || (line === "" && fallback) ? undefined : line;
    if (!isPerson)
      throw new TtykitError("INVALID_ANSWER", explainRefusal(words().answerTo(nameOf(question)), outcome, shown));
    above = `${styled("error", explainRefusal(words().answer, outcome, shown))}\n`;
  }
}
