import { checkOneOf, invalidArgument } from "../../checks/arguments.js";
import { sessionSettings } from "../../host/process/session.js";
import type { WebAbortSignal } from "../../host/web-types.js";
import type { PromptMessages } from "../../screen/messages.js";
import type { PromptTheme } from "../../screen/theme.js";

/**
 * How bars, tasks and `log` are shown: drawn in place, as plain lines, not at all, or as plain lines that a function
 * gets. `"auto"` is live on a terminal, unless the variable `CI` is set.
 */
export type PromptDisplay = "auto" | "live" | "lines" | "none" | ((line: string) => void);

/** What {@link configurePrompts} sets. */
export interface PromptSettings {
  /**
   * With `"terminal"`, a question is asked on the terminal even while stdin carries data. With `"none"` nothing is
   * read, and a question gives its default or throws `END_OF_INPUT`. The default is `"stdin"`.
   */
  readonly input?: "stdin" | "terminal" | "none" | undefined;
  /**
   * With `"exit"`, the default, Ctrl+C ends the program. With `"interrupt"` it also stops a calling script. With
   * `"throw"`, Ctrl+C and Esc reject with `CANCELLED`.
   */
  readonly onCancel?: "exit" | "throw" | "interrupt" | undefined;
  /** The default is `"auto"`. Questions always show. */
  readonly display?: PromptDisplay | undefined;
  readonly theme?: PromptTheme | undefined;
  readonly messages?: PromptMessages | undefined;
}

type QuestionSettings = Pick<PromptSettings, "input" | "onCancel">;

/** What every question takes. */
export interface PromptOptions extends QuestionSettings {
  /** Rejects the question with the signal's reason. */
  readonly signal?: WebAbortSignal | undefined;
}

/** A copy of 0.2 shares these and stores whatever else it is given, unchecked. So later settings have other keys. */
export const configuredForQuestions = /* @__PURE__ */ sessionSettings<QuestionSettings>("prompt-settings.1");
export const configuredDisplay = /* @__PURE__ */ sessionSettings<PromptDisplay>("prompt-display.1");

export function checkQuestionSettings({ input = "stdin", onCancel = "exit" }: QuestionSettings): void {
  checkOneOf('The option "input"', input, ["stdin", "terminal", "none"]);
  checkOneOf('The option "onCancel"', onCancel, ["exit", "throw", "interrupt"]);
}

export function checkDisplay(display: PromptDisplay | undefined = "auto"): void {
  if (typeof display === "function" || ["auto", "live", "lines", "none"].includes(display)) return;
  throw invalidArgument('The option "display"', '"auto", "live", "lines", "none" or a function', display);
}

/** A question's own options, with the configured ones for those that it leaves out. */
export function withSettings(options: PromptOptions): PromptOptions {
  checkQuestionSettings(options);
  const { signal } = options;
  if (signal && typeof signal.throwIfAborted !== "function")
    throw invalidArgument('The option "signal"', "an AbortSignal", signal);
  const { input, onCancel } = configuredForQuestions.get() ?? {};
  return { signal, input: options.input ?? input, onCancel: options.onCancel ?? onCancel };
}
