import { harmless } from "../../cells/harmless.js";
import { simulatedTerminal } from "../../host/process/session.js";
import type { ChildStreams } from "../../host/process/text-editor.js";
import { undoAll } from "../../host/replace-method.js";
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
  work: (stdio: ChildStreams) => Result | Promise<Result>,
  { input, notice }: AskingOptions & { readonly notice?: string | undefined },
): Promise<Result> {
  const keyboard = input === "terminal" && !isTerminal("stdin") ? openTerminal("keyboard") : undefined;
  // The terminal sends these signals to the whole job, so keys that are meant for the child would end this program.
  const stopIgnoring = undoAll((["SIGINT", "SIGQUIT", "SIGBREAK"] as const).map((name) => onSignal(name, () => {})));
  const region = sharedRegion();
  const resume = region?.pause();
  const takeBack = keyboardOwner().current?.handOver();
  try {
    // The read that was waiting would take the child's first keys, and needs a turn of the event loop to stop.
    await nextTurn();
    if (notice) region?.send(fitLine(harmless(notice), roomIn(currentTerminalSize()).columns));
    // stdout may be a pipe, so the child writes to stderr's terminal. A simulated one has no descriptors to give.
    return await work(simulatedTerminal() ? "ignore" : [keyboard ?? 0, 2, 2]);
  } finally {
    if (notice) region?.send(ERASE_LINE);
    await nextTurn();
    expectKeysAhead(false);
    takeBack?.();
    resume?.();
    stopIgnoring();
    if (keyboard !== undefined) closeTerminal(keyboard);
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterQuiet(0, resolve));
}
