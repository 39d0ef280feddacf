import { harmless } from "../../cells/harmless.js";
import { closeTerminal, openTerminal } from "../../host/terminal/controlling-terminal.js";
import { currentTerminalSize, isTerminal } from "../../host/terminal/inspect.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { onSignal } from "../../host/terminal/signals.js";
import { currentKeyModes } from "../keys/key-modes.js";
import { expectKeysAhead } from "../keys/keyboard.js";
import { fitLine, roomIn } from "../region/arrange.js";
import { canDraw } from "../region/display.js";
import { liveRegion } from "../region/live-region.js";
import { ERASE_LINE } from "../sequences.js";
import type { AskingOptions } from "./asking.js";

/**
 * Gives the terminal to a child until `work` settles: nothing is drawn or read, and other output waits.
 * `work` gets the descriptors for the child's standard streams. The `notice` is shown meanwhile, for a child that opens
 * a window of its own.
 */
export async function lendTerminal<Result>(
  work: (stdio: [number, number, number]) => Result | Promise<Result>,
  { input, notice }: AskingOptions & { readonly notice?: string | undefined } = {},
): Promise<Result> {
  const keyboard = input === "terminal" && !isTerminal("stdin") ? openTerminal("keyboard") : undefined;
  const display = isTerminal("stderr") ? undefined : openTerminal("display");
  // The terminal sends these to the whole job, and they are meant for the child.
  const stopIgnoring = (["SIGINT", "SIGQUIT"] as const).map((signal) => onSignal(signal, () => {}));
  const region = canDraw() ? liveRegion() : undefined;
  const resume = region?.pause();
  const takeBack = currentKeyModes()?.handOver();
  try {
    // The read that was waiting takes a turn of the event loop to stop.
    await quiet();
    if (notice) region?.send(fitLine(harmless(notice), roomIn(currentTerminalSize()).columns));
    return await work([keyboard ?? 0, display ?? 2, display ?? 2]);
  } finally {
    if (notice) region?.send(ERASE_LINE);
    await quiet();
    expectKeysAhead(false);
    takeBack?.();
    resume?.();
    for (const stop of stopIgnoring) stop();
    for (const descriptor of [keyboard, display]) if (descriptor !== undefined) closeTerminal(descriptor);
  }
}

function quiet(): Promise<void> {
  return new Promise((resolve) => afterQuiet(0, resolve));
}
