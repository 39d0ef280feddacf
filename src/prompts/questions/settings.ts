import { checkOneOf, checkOptions, invalidArgument } from "../../checks/arguments.js";
import { type Session, session, sessions } from "../../host/process/session.js";
import { shared } from "../../host/shared.js";

/** What {@link configurePrompts} sets for all questions, and each question can set for itself. */
export interface PromptSettings {
  /** With `"terminal"`, a question is asked on the terminal even while stdin carries data. The default is `"stdin"`. */
  readonly input?: "stdin" | "terminal" | undefined;
  /** With `"throw"`, Ctrl+C and Esc reject with `CANCELLED`. With `"exit"`, the default, Ctrl+C ends the program. */
  readonly onCancel?: "exit" | "throw" | undefined;
}

/** What every question takes. */
export interface PromptOptions extends PromptSettings {
  /** Rejects the question with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

function configured(): WeakMap<Session, PromptSettings> {
  return shared("prompt-settings.1", () => new WeakMap());
}

function checkSettings({ input = "stdin", onCancel = "exit" }: PromptSettings): void {
  checkOneOf('The option "input"', input, ["stdin", "terminal"]);
  checkOneOf('The option "onCancel"', onCancel, ["exit", "throw"]);
}

/** A command under test starts with the program's settings, and keeps its own changes to itself. */
function currentSettings(): PromptSettings {
  return configured().get(session()) ?? configured().get(sessions.real) ?? {};
}

/**
 * Changes the given settings for all later questions.
 *
 * @example configurePrompts({ input: "terminal", onCancel: "throw" })
 */
export function configurePrompts(settings: PromptSettings): void {
  checkOptions("configurePrompts", settings);
  const changed = { ...currentSettings(), ...settings };
  checkSettings(changed);
  configured().set(session(), changed);
}

/** A question's own options, with the configured ones for those that it leaves out. */
export function withSettings(options: PromptOptions): PromptOptions {
  checkSettings(options);
  const { signal } = options;
  if (signal && typeof signal.throwIfAborted !== "function")
    throw invalidArgument('The option "signal"', "an AbortSignal", signal);
  const { input, onCancel } = currentSettings();
  return { signal, input: options.input ?? input, onCancel: options.onCancel ?? onCancel };
}
