// Ctrl+C at a question. In raw mode it arrives as a key, and otherwise as SIGINT.

import { windDown } from "../../endings/interruption.js";
import { cancelled } from "../../endings/stop-errors.js";
import { runtimeProcess } from "../../host/runtime.js";
import { hasJobs, signalJob } from "../../host/terminal/job-control.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { restoreTerminal } from "../../host/terminal/restore.js";
import {
  emitInterrupt,
  endBySigintAtExit,
  exitAsSignalled,
  onSignal,
  programListens,
} from "../../host/terminal/signals.js";
import { keyboardOwner } from "../keys/keyboard.js";
import type { AskingOptions } from "./audience.js";

/** Bun and Deno hear a signal on another thread, so it can reach its listeners this much later. */
const SIGNAL_DELAY_MS = 20;

function programHearsInterrupts(): boolean {
  return runtimeProcess() !== undefined && programListens("SIGINT");
}

/** Closes the question for good, and sends the SIGINT that the terminal would have sent outside raw mode. */
function interruptJob(): void {
  const isHeard = programListens("SIGINT");
  windDown("signal");
  // bash goes on with a script unless the signal itself has ended the program, which any listener prevents.
  if (isHeard) endBySigintAtExit();
  else restoreTerminal();
  signalJob("SIGINT");
  // The wait keeps the program alive until its listeners have the signal. With none, a runtime may swallow it.
  afterQuiet(SIGNAL_DELAY_MS, () => isHeard || exitAsSignalled("SIGINT"));
}

/** Acts on Ctrl+C as a key. If it returns, the question has closed, and SIGINT decides about the program. */
export function pressInterrupt({ onCancel }: AskingOptions): void {
  if (onCancel === "throw") throw cancelled();
  if (onCancel === "interrupt" && hasJobs()) interruptJob();
  else if (!programListens("SIGINT")) exitAsSignalled("SIGINT");
  else {
    windDown("key");
    emitInterrupt();
  }
}

/**
 * If the program listens for SIGINT, that signal would leave the question open. So until the returned function is
 * called, it closes the question as the key does.
 */
export function closeAtInterrupt({ onCancel }: AskingOptions, cancel: () => void): () => void {
  if (!programHearsInterrupts()) return () => {};
  return onSignal("SIGINT", () => {
    // Ctrl+C in an editor is meant for the editor.
    if (keyboardOwner().current?.handedOver) return;
    if (onCancel === "throw") cancel();
    else windDown("signal");
  });
}

/** Waits for a SIGINT that may be on its way to the program's listeners. */
export async function afterPendingInterrupt(): Promise<void> {
  if (programHearsInterrupts()) await new Promise<void>((resolve) => afterQuiet(SIGNAL_DELAY_MS, resolve));
}
