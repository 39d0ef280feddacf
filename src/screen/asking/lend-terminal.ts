import { harmless } from "../../cells/harmless.js";
import { closeTerminal, openTerminal } from "../../host/terminal/controlling-terminal.js";
import { currentTerminalSize, isTerminal } from "../../host/terminal/inspect.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { onSignal } from "../../host/terminal/signals.js";
import { fitLine, roomIn } from "../fit.js";
import { expectKeysAhead, keyboardOwner } from "../keys/keyboard.js";
import { sharedRegion } from "../region/shared-region.js";
import { ERASE_LINE } from "../sequences.js";
import type { AskingOptions } from "./audience.js";

/**
 * Gives the terminal to a child until `work` settles: nothing is drawn or read, and other output waits.
 * `work` gets the descriptors for the child's standard streams. A child that opens a window of its own would leave the
 * terminal blank, so `notice` is shown meanwhile.
 */
export async function lendTerminal<Result>(
  work: (stdio: [number, number, number]) => Result | Promise<Result>,
  { input, notice }: AskingOptions & { readonly notice?: string | undefined },
): Promise<Result> {
  const keyboard = input === "terminal" && !isTerminal("stdin") ? openTerminal("keyboard") : undefined;
  const display = isTerminal("stderr") ? undefined : openTerminal("display");
  // The terminal sends these signals to the whole job, so keys that are meant for the child would end this program.
  const stopIgnoring = (["SIGINT", "SIGQUIT"] as const).map((signal) => onSignal(signal, () => {}));
  const region = sharedRegion();
  const resume = region?.pause();
  const takeBack = keyboardOwner.current?.handOver();
  try {
    // The read that was waiting would take the child's first keys, and needs a turn of the event loop to stop.
    await nextTurn();
    if (notice) region?.send(fitLine(harmless(notice), roomIn(currentTerminalSize()).columns));
    return await work([keyboard ?? 0, display ?? 2, display ?? 2]);
  } finally {
    if (notice) region?.send(ERASE_LINE);
    await nextTurn();
    expectKeysAhead(false);
    takeBack?.();
    resume?.();
    for (const stop of stopIgnoring) stop();
    for (const descriptor of [keyboard, display]) if (descriptor !== undefined) closeTerminal(descriptor);
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterQuiet(0, resolve));
}
