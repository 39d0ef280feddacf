import { stripAnsi } from "../../cells/width.js";
import { quote } from "../../checks/quote.js";
import type { AskingOptions } from "../../screen/asking/audience.js";
import type { Verdict } from "./verdict.js";

/**
 * A question, described so that one line of text can answer it. Its widget is made apart, and only where it can be
 * drawn.
 */
export interface Question<Value> {
  readonly text: string;
  /** Shown after the text, such as `y/N`. */
  readonly hint?: string | undefined;
  /** The answer is never echoed or quoted. */
  readonly isSecret?: boolean;
  /** What a message calls `convert` if it never finishes. The default is "check". */
  readonly waitsFor?: "search";
  /** `convert` may have an effect, such as signing in, so it is not run again while a refused answer is edited. */
  readonly checksOnlyAtEnter?: boolean;
  /** Text that is already typed. Where it cannot be edited, an empty line stands for it. */
  readonly initial?: string | undefined;
  /** Gives the lines that stand above the question where it is not drawn, such as its choices. */
  readonly listing?: () => string;
  /** Reads a person's line in place of `readTypedLine`, which lets the terminal echo it. */
  readonly readLine?: (prompt: string, options: AskingOptions) => Promise<string | null>;
  /** Gives the default, for an empty answer and the end of input. */
  readonly fallback: (() => Verdict<Value>) | undefined;
  convert(line: string, signal: AbortSignal): Verdict<Value>;
}

/** The verdict on a line. An empty one gives the default, if there is one. */
export function judgeAnswer<Value>(question: Question<Value>, line: string, signal: AbortSignal): Verdict<Value> {
  return line === "" && question.fallback ? question.fallback() : question.convert(line, signal);
}

/** The question as an error message names it. */
export function nameOf({ text }: Question<unknown>): string {
  return quote(stripAnsi(`${text}`));
}
