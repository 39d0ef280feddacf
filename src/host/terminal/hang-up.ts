import { ifPossible, tolerating } from "../attempt.js";
import { onExit } from "../process/program.js";
import { session } from "../process/session.js";
import { builtin, errorCode, isNode, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { isTerminalDescriptor } from "./inspect.js";

/** Whether a descriptor is of a terminal that has closed. By reading, that cannot be told from /dev/null. */
export function hasHungUp(descriptor: number): boolean {
  if (session().simulation || !runtimeProcess() || isWindows()) return false;
  const fs = builtin("node:fs");
  try {
    // Once the shell has ended, macOS refuses to examine its terminal.
    const status = tolerating(["EBADF"], () => fs.fstatSync(descriptor));
    if (status && !status.isCharacterDevice()) return false;
    // Only a closed terminal refuses an empty write, with EIO.
    fs.writeSync(descriptor, "");
    // Deno skips empty writes. There the sign is that the system has removed the terminal's device.
    if (!status) return globalThis.process.platform === "darwin";
    return status.nlink === 0 && !isTerminalDescriptor(descriptor);
  } catch (error) {
    return errorCode(error) === "EIO";
  }
}

let isPrepared = false;

/**
 * Call it when the terminal has closed. Node 20 aborts, with status 134, if it exits with that as a standard stream.
 */
export function prepareExitWithoutTerminal(): void {
  if (isPrepared || !isNode() || isWorker()) return;
  isPrepared = true;
  onExit(dropClosedTerminal);
}

/** After {@link prepareExitWithoutTerminal}, puts /dev/null in the closed terminal's place. Call it only at exit. */
export function dropClosedTerminal(): void {
  if (!isPrepared) return;
  const fs = builtin("node:fs");
  for (const descriptor of [0, 1, 2].filter(hasHungUp)) {
    fs.closeSync(descriptor);
    // A new file gets the lowest free descriptor, which is the one just closed.
    ifPossible(() => fs.openSync("/dev/null", "r+"));
  }
}
