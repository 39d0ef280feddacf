// What all questions share: finding who can answer, and asking by plain lines.

import { stripAnsi } from "../../cells/width.js";
import { quote } from "../../checks/quote.js";
import { asStop } from "../../endings/stop-errors.js";
import { expectEnd } from "../../endings/unfinished.js";
import { TtykitError } from "../../errors.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { rememberFlow } from "../../host/terminal/other-readers.js";
import { type AskingOptions, audience } from "../../screen/asking/audience.js";
import { readPipedLine } from "../../screen/asking/piped-line.js";
import { runWidget } from "../../screen/asking/run-widget.js";
import { readTypedLine } from "../../screen/asking/typed-line.js";
import type { Widget } from "../../screen/widget.js";
import { stderrColors } from "../../termcolor/colors.js";
import { type Conversion, describeRefusal, type Refusal, VALUE_MESSAGES } from "../../values/conversion.js";
import { LineEditor } from "./line-editor.js";
import { drawHint, drawQuestion, firstLineOf } from "./panel.js";
import { untilEnded } from "./question-end.js";
import { type PromptOptions, withSettings } from "./settings.js";
import { inTurn, unlessAborted } from "./turns.js";
import type { Answer, Verdict } from "./verdict.js";

/** A question as one line of text answers it. */
export interface Question<Value> {
  readonly text: string;
  /** Follows the text, such as `y/N`. */
  readonly hint?: string | undefined;
  readonly isSecret?: boolean;
  /** What `convert` waits for, if that is no check. */
  readonly waitsFor?: "search";
  /** The check may do more than look, so it does not run while a refused answer is edited. */
  readonly checksOnlyAtEnter?: boolean;
  /** What stands in for an empty line that was not typed over it. */
  readonly initial?: string | undefined;
  /** The lines above a plain question. */
  readonly listing?: () => string;
  /** Gives the default, for an empty answer and the end of input. */
  readonly fallback: (() => Verdict<Value>) | undefined;
  convert(line: string, signal: AbortSignal): Verdict<Value>;
}

export function judgeLine<Value>(question: Question<Value>, line: string, signal: AbortSignal): Verdict<Value> {
  return line === "" && question.fallback ? question.fallback() : question.convert(line, signal);
}

function hiddenLine(prompt: string): Widget<string> {
  const line = new LineEditor("", true);
  return {
    press(key) {
      if (key.name === "enter") return { result: line.text };
      if (key.name === "end-of-input" && line.isEmpty) return { result: null };
      line.press(key);
      return undefined;
    },
    view: () => ({ lines: [prompt] }),
    record: () => prompt,
  };
}

/** Holds the keyboard during a check, so that Ctrl+C cancels as it should, and no more of a secret is echoed. */
function checking<Value>(verdict: Promise<Conversion<Value>>): Widget<Conversion<Value>> {
  return {
    isBusy: true,
    open: ({ finish, fail }) => void verdict.then(finish, fail),
    press: () => undefined,
    view: () => ({ lines: [] }),
    record: () => "Checking...",
  };
}

function nameOf({ text }: Question<unknown>): string {
  return quote(stripAnsi(`${text}`));
}

/** Waits for a check while no keyboard keeps the program alive. */
function outcomeOf<Value>(
  question: Question<Value>,
  verdict: Verdict<Value>,
  signal: AbortSignal,
): Promise<Conversion<Value>> {
  return expectEnd(`The ${question.waitsFor ?? "check"} for ${nameOf(question)}`, unlessAborted(verdict, signal));
}

/** With no line to quote, because it is a secret or the default, the refusal stands alone. */
function describeRefused(subject: string, line: string | undefined, styled: Refusal): string {
  const refusal = "reason" in styled ? { reason: stripAnsi(styled.reason) } : styled;
  if (line !== undefined) return describeRefusal(subject, line, refusal, VALUE_MESSAGES);
  return "expected" in refusal ? `${subject} needs ${refusal.expected}` : `${subject} is refused: ${refusal.reason}`;
}

/** Null is the end of input. A person is asked again after a bad answer, and a pipe is not. */
async function askByLines<Value>(
  question: Question<Value>,
  isTyped: boolean,
  options: AskingOptions,
  signal: AbortSignal,
): Promise<Answer<Value> | null> {
  const { text, hint, initial = "", isSecret = false } = question;
  const prompt = `${drawQuestion(text)}${drawHint(firstLineOf(initial) || hint)} `;
  for (let above = question.listing?.() ?? ""; ; ) {
    const given = await (!isTyped
      ? readPipedLine(above + prompt, options)
      : isSecret
        ? runWidget(hiddenLine(above + prompt), options)
        : readTypedLine(above + prompt, options));
    // The hint shows the initial text, and Ctrl+D must not give another answer than that.
    if (given === null && isTyped && initial !== "" && question.fallback) continue;
    if (given === null) return null;
    const line = given || initial;
    const verdict = judgeLine(question, line, signal);
    const outcome = await (isTyped && verdict instanceof Promise
      ? (runWidget(checking(verdict), options) as Promise<Conversion<Value>>)
      : outcomeOf(question, verdict, signal));
    if ("value" in outcome) return outcome;
    const quoted = isSecret || (line === "" && question.fallback) ? undefined : line;
    if (!isTyped)
      throw new TtykitError("INVALID_ANSWER", describeRefused(`The answer to ${nameOf(question)}`, quoted, outcome));
    above = `${stderrColors.red(describeRefused("The answer", quoted, outcome))}\n`;
  }
}

/** Asking stops `process.stdin` from flowing, which would leave the program's own reader of it without keys afterwards. */
async function leavingStdinAsFound<Result>(ask: () => Promise<Result>): Promise<Result> {
  const restoreFlow = isTerminal("stdin") ? rememberFlow() : undefined;
  try {
    return await ask();
  } finally {
    restoreFlow?.();
  }
}

async function askInTurn<Value>(
  question: Question<Value>,
  createWidget: (options: PromptOptions) => Widget<Answer<Value>>,
  options: AskingOptions & { readonly signal: AbortSignal },
): Promise<Value> {
  const { signal } = options;
  signal.throwIfAborted();
  const who = audience(options.input);
  const isPerson = who === "widgets" || who === "lines";
  const askPerson = (): Promise<Answer<Value> | null> =>
    who === "widgets" ? runWidget(createWidget(options), options) : askByLines(question, true, options, signal);
  const answer = isPerson
    ? await expectEnd(`The question ${nameOf(question)}`, leavingStdinAsFound(askPerson))
    : who === "piped" && (await askByLines(question, false, options, signal));
  if (answer) return answer.value;
  if (!question.fallback) {
    const lack = who === "nobody" ? "There is no terminal on which to ask" : "The input ended with no answer to";
    const error = new TtykitError("END_OF_INPUT", `${lack} ${nameOf(question)}`);
    throw isPerson ? asStop(error) : error;
  }
  const outcome = await outcomeOf(question, question.fallback(), signal);
  if ("value" in outcome) return outcome.value;
  throw new TtykitError("INVALID_ANSWER", describeRefused(`The default of ${nameOf(question)}`, undefined, outcome));
}

/** Asks in its turn: with the widget where that can be drawn, and by lines elsewhere. */
export function pose<Value>(
  question: Question<Value>,
  createWidget: (options: PromptOptions) => Widget<Answer<Value>>,
  given: PromptOptions,
): Promise<Value> {
  const options = { ...withSettings(given), isSecret: question.isSecret };
  return untilEnded(options, (signal) =>
    inTurn(() => askInTurn(question, createWidget, { ...options, signal }), signal),
  );
}
