// Who can answer a question, and how that person is reached.

import { emit } from "../../csconsole/write/emit.js";
import { asStop } from "../../endings/stop-errors.js";
import { TtykitError } from "../../errors.js";
import { simulatedTerminal } from "../../host/process/session.js";
import { isWorker } from "../../host/runtime.js";
import { writeToTerminal } from "../../host/terminal/controlling-terminal.js";
import { prepareExitWithoutTerminal } from "../../host/terminal/hang-up.js";
import { hasWindowsConsole, isTerminal } from "../../host/terminal/inspect.js";
import { exitAsSignalled, programListens } from "../../host/terminal/signals.js";
import { type Input, type Keyboard, keyboardFor } from "../keys/keyboard.js";
import { words } from "../messages.js";
import { canDraw } from "../region/shared-region.js";

/** What every way of asking takes. */
export interface AskingOptions {
  readonly signal?: AbortSignal | undefined;
  readonly input?: Input | undefined;
  readonly onCancel?: "exit" | "throw" | "interrupt" | undefined;
  /** No other reader of `process.stdin` gets the keys, and a piped answer is not repeated. */
  readonly isSecret?: boolean | undefined;
}

/** Who can answer: a person who sees widgets, a person who sees only plain lines, data on stdin, or nobody. */
export function audience(input: Input = "stdin"): "widgets" | "lines" | "piped" | "nobody" {
  if (keyboardFor(input)) return canDraw() ? "widgets" : "lines";
  return input === "stdin" ? "piped" : "nobody";
}

/** Ends a question whose terminal has closed. Nobody has chosen its default, so this exits or throws. */
export function hangUp(): never {
  prepareExitWithoutTerminal();
  if (!isWorker() && !programListens("SIGHUP")) exitAsSignalled("SIGHUP");
  throw asStop(new TtykitError("END_OF_INPUT", words().terminalClosed));
}

/** Ends a question whose terminal has refused raw mode. */
export function withoutRawMode(keyboard: Keyboard): never {
  // Bun can set the mode of a Windows console only through stdin.
  if (hasWindowsConsole() && !keyboard.isGone)
    throw new TtykitError("UNSUPPORTED", "This runtime cannot ask on a console while stdin is redirected; use Node");
  return hangUp();
}

/** The keyboard for a question that {@link audience} has found a person for. */
export function openKeyboard({ input }: AskingOptions): Keyboard {
  // A worker hears no signal and can be ended at any moment, so it could not restore the terminal.
  if (isWorker() && !simulatedTerminal())
    throw new TtykitError("UNSUPPORTED", "Cannot ask on a terminal from a worker thread; ask in the main thread");
  return keyboardFor(input) ?? hangUp();
}

/** Writes the text of a question that is not drawn. With `input: "terminal"`, a redirected stderr would hide it. */
export function say(text: string, { input }: AskingOptions): void {
  if (input === "terminal" && !isTerminal("stderr") && writeToTerminal(text)) return;
  emit("stderr", text);
}
