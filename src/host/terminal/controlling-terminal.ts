// The terminal that the program was started from, whatever its standard streams are.

import { ifPossible } from "../attempt.js";
import { session } from "../process/session.js";
import { wouldBlock } from "../retry.js";
import { builtin, isNode, isPermitted, isWindows, runtimeProcess } from "../runtime.js";
import { type ByteSource, pollingSource } from "../streams/byte-source.js";
import { watchStream } from "../streams/stream-watcher.js";

/** The longest line that a terminal gives. */
const LINE_BYTES = 4096;

/** A descriptor for the keyboard or the display, or undefined if there is no terminal or no permission. */
export function openTerminal(side: "keyboard" | "display", flags = 0): number | undefined {
  if (session().simulation || !runtimeProcess()) return undefined;
  if (!isPermitted({ name: "read" }) || !isPermitted({ name: "write" })) return undefined;
  const { openSync, constants } = builtin("node:fs");
  const path = !isWindows() ? "/dev/tty" : side === "keyboard" ? "\\\\.\\CONIN$" : "\\\\.\\CONOUT$";
  return ifPossible(() => openSync(path, constants.O_RDWR | flags));
}

export function closeTerminal(descriptor: number): void {
  ifPossible(() => builtin("node:fs").closeSync(descriptor));
}

/** A source over reads of the keyboard that never wait, which Windows does not have. */
function pollKeyboard(): ByteSource | undefined {
  const fs = builtin("node:fs");
  const descriptor = isWindows() ? undefined : openTerminal("keyboard", fs.constants.O_NONBLOCK);
  if (descriptor === undefined) return undefined;
  const buffer = new Uint8Array(LINE_BYTES);
  return pollingSource(() => {
    try {
      const length = fs.readSync(descriptor, buffer, 0, buffer.length, null);
      return length === 0 ? null : buffer.subarray(0, length);
    } catch (error) {
      return wouldBlock(error) ? undefined : null;
    }
  });
}

export interface TerminalKeyboard {
  readonly descriptor: number;
  /** For setting the mode. */
  readonly stream: import("node:tty").ReadStream;
  readonly source: ByteSource;
}

/** Opens the keyboard for the rest of the program's life, which it does not prolong. */
export function openTerminalKeyboard(): TerminalKeyboard | undefined {
  const descriptor = openTerminal("keyboard");
  if (descriptor === undefined) return undefined;
  const stream = ifPossible(() => new (builtin("node:tty").ReadStream)(descriptor));
  if (!stream) return void closeTerminal(descriptor);
  // Bun's stream would read on a thread, which cannot be cancelled and would take a later child's keys.
  const source = pollKeyboard() ?? watchStream(() => ({ stream, isOwn: true }));
  return { descriptor, stream, source: { ...source, isTerminal: true } };
}

/** Writes to the display, and tells whether there is one. */
export function writeToTerminal(text: string): boolean {
  const descriptor = openTerminal("display");
  if (descriptor === undefined) return false;
  ifPossible(() => builtin("node:fs").writeFileSync(descriptor, text));
  closeTerminal(descriptor);
  return true;
}

/** Whether some code is waiting for stdin's stream, or has changed its mode. */
export function isStdinInUse(): boolean {
  type Stream = NodeJS.ReadStream & { fd?: number };
  const process = globalThis.process as NodeJS.Process & { _getActiveHandles?(): Stream[] };
  // On Node, asking for process.stdin would make the descriptor non-blocking for the whole program.
  const stdin = isNode() ? process._getActiveHandles?.().find(({ fd }) => fd === 0) : process.stdin;
  return stdin !== undefined && (stdin.isRaw || stdin.readableFlowing === true || stdin.listenerCount("readable") > 0);
}
