// What the two ways of asking a person share.

import { emit } from "../../csconsole/write/emit.js";
import { windDown } from "../../endings/interruption.js";
import { asStop, cancelled } from "../../endings/stop-errors.js";
import { TtykitError } from "../../errors.js";
import { session } from "../../host/process/session.js";
import { isWorker, runtimeProcess } from "../../host/runtime.js";
import { writeToTerminal } from "../../host/terminal/controlling-terminal.js";
import { prepareExitWithoutTerminal } from "../../host/terminal/hang-up.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { rememberFlow } from "../../host/terminal/other-readers.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { emitInterrupt, exitAsSignalled, onSignal, programListens } from "../../host/terminal/signals.js";
import { currentKeyModes } from "../keys/key-modes.js";
import { type Input, type Keyboard, keyboardFor } from "../keys/keyboard.js";
import { canDraw } from "../region/display.js";

/** Bun and Deno hear a signal on another thread. */
const SIGNAL_DELAY_MS = 20;

export interface AskingOptions {
  readonly signal?: AbortSignal | undefined;
  readonly input?: Input | undefined;
  readonly onCancel?: "exit" | "throw" | undefined;
  /** No other reader of `process.stdin` gets the keys. */
  readonly isSecret?: boolean | undefined;
}

/** Who can answer: a person who sees widgets, a person who sees only plain lines, data on stdin, or nobody. */
export function audience(input: Input = "stdin"): "widgets" | "lines" | "piped" | "nobody" {
  if (keyboardFor(input)) return canDraw() ? "widgets" : "lines";
  return input === "stdin" ? "piped" : "nobody";
}

/** Ctrl+C as a key. It returns only if the program listens for SIGINT, and the question has closed by then. */
export function pressInterrupt({ onCancel }: AskingOptions): void {
  if (onCancel === "throw") throw cancelled();
  if (!programListens("SIGINT")) exitAsSignalled("SIGINT");
  windDown("key");
  emitInterrupt();
}

/**
 * Where the terminal is not in raw mode, Ctrl+C is a signal, and a listener of the program's would leave the question
 * open. Until the returned function is called, that signal closes the question as the key does.
 */
export function closeAtInterrupt({ onCancel }: AskingOptions, cancel: () => void): () => void {
  if (!hearsInterrupts()) return () => {};
  return onSignal("SIGINT", () => {
    // Ctrl+C in an editor is meant for the editor.
    if (currentKeyModes()?.handedOver) return;
    if (onCancel === "throw") cancel();
    else windDown("signal");
  });
}

/** Ctrl+C also ends the program that feeds stdin, and the end of input can be noticed before the signal is. */
export async function afterPendingInterrupt(): Promise<void> {
  if (hearsInterrupts()) await new Promise<void>((resolve) => afterQuiet(SIGNAL_DELAY_MS, resolve));
}

function hearsInterrupts(): boolean {
  return !session().simulation && runtimeProcess() !== undefined && programListens("SIGINT");
}

/** The terminal has closed. Nobody has chosen the default, so it is not given. */
export function hangUp(): never {
  prepareExitWithoutTerminal();
  if (!isWorker() && !programListens("SIGHUP")) exitAsSignalled("SIGHUP");
  throw asStop(new TtykitError("END_OF_INPUT", "The terminal closed before the question was answered"));
}

export function openKeyboard({ input }: AskingOptions): Keyboard {
  // A worker hears no signal and can be ended at any moment, so it could not restore the terminal.
  if (isWorker())
    throw new TtykitError("UNSUPPORTED", "Cannot ask on a terminal from a worker thread; ask in the main thread");
  return keyboardFor(input) ?? hangUp();
}

/** Runs `ask`, after which the program's own reader of a terminal on stdin goes on as before. */
export async function leavingStdinAsFound<Result>(ask: () => Promise<Result>): Promise<Result> {
  const restoreFlow = isTerminal("stdin") ? rememberFlow() : undefined;
  try {
    return await ask();
  } finally {
    restoreFlow?.();
  }
}

/** Writes a plain question where its person sees it. */
export function say(text: string, { input }: AskingOptions): void {
  if (input === "terminal" && !isTerminal("stderr") && writeToTerminal(text)) return;
  emit("stderr", text);
}
