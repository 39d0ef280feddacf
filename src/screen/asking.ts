// What the two ways of asking a person share.
import { emit } from "../csconsole/emit.js";
import { TtykitError } from "../errors.js";
import { isWorker } from "../host/runtime.js";
import { writeToTerminal } from "../host/terminal/controlling-terminal.js";
import { prepareExitWithoutTerminal } from "../host/terminal/hang-up.js";
import { isTerminal } from "../host/terminal/inspect.js";
import { exitAsSignalled, interrupt, programListens } from "../host/terminal/signals.js";
import { canDraw } from "./display.js";
import { type Input, type Keyboard, keyboardFor } from "./keyboard.js";

export interface AskingOptions {
  readonly signal?: AbortSignal | undefined;
  readonly input?: Input | undefined;
  readonly onCancel?: "exit" | "throw" | undefined;
}

/** Who can answer: a person who sees widgets, a person who sees only plain lines, data on stdin, or nobody. */
export function audience(input: Input = "stdin"): "widgets" | "lines" | "piped" | "nobody" {
  if (keyboardFor(input)) return canDraw() ? "widgets" : "lines";
  return input === "stdin" ? "piped" : "nobody";
}

export function cancelled(): TtykitError {
  return new TtykitError("CANCELLED", "The question was cancelled");
}

/** Ctrl+C. It returns only if the program's own listener lets it go on. */
export function pressInterrupt({ onCancel }: AskingOptions): void {
  if (onCancel === "throw") throw cancelled();
  interrupt();
}

/** The terminal has closed. Nobody has chosen the default, so it is not given. */
export function hangUp(): never {
  prepareExitWithoutTerminal();
  if (!isWorker() && !programListens("SIGHUP")) exitAsSignalled("SIGHUP");
  throw new TtykitError("END_OF_INPUT", "The terminal closed before the question was answered");
}

export function openKeyboard({ input }: AskingOptions): Keyboard {
  // A worker hears no signal and can be ended at any moment, so it could not restore the terminal.
  if (isWorker())
    throw new TtykitError("UNSUPPORTED", "Cannot ask on a terminal from a worker thread; ask in the main thread");
  return keyboardFor(input) ?? hangUp();
}

/** Writes a plain question where its person sees it. */
export function say(text: string, { input }: AskingOptions): void {
  if (input === "terminal" && !isTerminal("stderr") && writeToTerminal(text)) return;
  emit("stderr", text);
}
