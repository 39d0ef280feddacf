// Ctrl+C at a question. In raw mode it arrives as a key, and otherwise as SIGINT.

import { windDown } from "../../endings/interruption.js";
import { cancelled } from "../../endings/stop-errors.js";
import { session } from "../../host/process/session.js";
import { runtimeProcess } from "../../host/runtime.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { emitInterrupt, exitAsSignalled, onSignal, programListens } from "../../host/terminal/signals.js";
import { keyboardOwner } from "../keys/keyboard.js";
import type { AskingOptions } from "./audience.js";

/** Bun and Deno hear a signal on another thread, so it can reach its listeners this much later. */
const SIGNAL_DELAY_MS = 20;

function programHearsInterrupts(): boolean {
  return !session().simulation && runtimeProcess() !== undefined && programListens("SIGINT");
}

/** Acts on Ctrl+C as a key. It returns only if the program listens for SIGINT, and the question has closed by then. */
export function pressInterrupt({ onCancel }: AskingOptions): void {
  if (onCancel === "throw") throw cancelled();
  if (!programListens("SIGINT")) exitAsSignalled("SIGINT");
  windDown("key");
  emitInterrupt();
}

/**
 * If the program listens for SIGINT, that signal would leave the question open. So until the returned function is
 * called, it closes the question as the key does.
 */
export function closeAtInterrupt({ onCancel }: AskingOptions, cancel: () => void): () => void {
  if (!programHearsInterrupts()) return () => {};
  return onSignal("SIGINT", () => {
    // Ctrl+C in an editor is meant for the editor.
    if (keyboardOwner.current?.handedOver) return;
    if (onCancel === "throw") cancel();
    else windDown("signal");
  });
}

/** Waits for a SIGINT that may be on its way to the program's listeners. */
export async function afterPendingInterrupt(): Promise<void> {
  if (programHearsInterrupts()) await new Promise<void>((resolve) => afterQuiet(SIGNAL_DELAY_MS, resolve));
}
