import { ifPossible } from "../attempt.js";
import { onExit } from "../process/program.js";
import { session } from "../process/session.js";
import { builtin, errorCode, isNode, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { isTerminalDescriptor } from "./inspect.js";

/** Whether a descriptor is of a terminal that has closed. Like /dev/null, that is a device that reads as empty. */
export function hasHungUp(descriptor: number): boolean {
  if (session().simulation || !runtimeProcess() || isWindows()) return false;
  const fs = builtin("node:fs");
  try {
    const status = fs.fstatSync(descriptor);
    if (!status.isCharacterDevice()) return false;
    // Only a closed terminal refuses an empty write. Deno does not pass one on, but Linux also removes the device.
    fs.writeSync(descriptor, "");
    return status.nlink === 0 && !isTerminalDescriptor(descriptor);
  } catch (error) {
    return errorCode(error) === "EIO";
  }
}

function replaceClosedTerminal(): void {
  const fs = builtin("node:fs");
  for (const descriptor of [0, 1, 2].filter(hasHungUp)) {
    fs.closeSync(descriptor);
    ifPossible(() => fs.openSync("/dev/null", "r+"));
  }
}

let isPrepared = false;

/** Node 20 aborts, with status 134, if a standard stream is a closed terminal when it exits. */
export function prepareExitWithoutTerminal(): void {
  if (isPrepared || !isNode() || isWorker()) return;
  isPrepared = true;
  if ((globalThis.process as { _exiting?: boolean })._exiting) replaceClosedTerminal();
  else onExit(replaceClosedTerminal);
}
