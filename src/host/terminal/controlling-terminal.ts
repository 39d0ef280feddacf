// The terminal that the program was started from, whatever its standard streams are.

import { ifPossible } from "../attempt.js";
import { ofSession, session, simulatedTerminal } from "../process/session.js";
import { builtin, isBun, isPermitted, isWindows, runtimeProcess } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES, pollingSource } from "../streams/byte-source.js";
import { descriptorSource, pollChunk } from "../streams/file-source.js";
import { openOwnStream, watchStream } from "../streams/stream-watcher.js";
import { openedStdin } from "../unofficial/streams.js";
import { endAtControlZ } from "./windows-console.js";

type TerminalStream = import("node:tty").ReadStream;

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

/** A source that polls the keyboard. Undefined on Windows, which has no non-blocking reads. */
function pollKeyboard(): ByteSource | undefined {
  const descriptor = isWindows() ? undefined : openTerminal("keyboard", builtin("node:fs").constants.O_NONBLOCK);
  if (descriptor === undefined) return undefined;
  const buffer = new Uint8Array(CHUNK_BYTES);
  return pollingSource(() => {
    try {
      return pollChunk(descriptor, buffer);
    } catch {
      // The terminal has closed.
      return null;
    }
  });
}

interface TerminalKeyboard {
  readonly descriptor: number;
  /** Sets raw mode. The keys come from `source`. */
  readonly stream?: TerminalStream;
  readonly source: ByteSource;
}

/** Opens the keyboard. It is never closed, and does not keep the process alive. */
export function openTerminalKeyboard(): TerminalKeyboard | undefined {
  const simulated = simulatedTerminal();
  if (simulated) return { descriptor: 0, source: simulated.keys };
  const descriptor = openTerminal("keyboard");
  if (descriptor === undefined) return undefined;
  const stream = ifPossible(() => openOwnStream("terminal", descriptor) as TerminalStream);
  if (!stream) return void closeTerminal(descriptor);
  // Bun's stream reads on a thread that cannot be stopped, and would take a later child's keys and hold up the exit.
  const source = pollKeyboard() ?? (isBun() ? descriptorSource(descriptor) : watchStream(() => stream, true));
  return { descriptor, stream, source: { ...(isWindows() ? endAtControlZ(source) : source), isTerminal: true } };
}

function openDisplay(): ((text: string) => void) | undefined {
  const descriptor = openTerminal("display");
  if (descriptor === undefined) return undefined;
  if (!isWindows()) return (text) => builtin("node:fs").writeFileSync(descriptor, text);
  // A Windows console would garble UTF-8, which a stream converts to UTF-16.
  const stream = new (builtin("node:tty").WriteStream)(descriptor).on("error", () => {});
  return (text) => void stream.write(text);
}

/** Writes to the display, and tells whether there is one. It is never closed. */
export function writeToTerminal(text: string): boolean {
  const write = ofSession("display-writer.1", () => ifPossible(openDisplay));
  ifPossible(() => write?.(text));
  return write !== undefined;
}

/** Whether some code is waiting for stdin's stream, or has changed its mode. */
export function isStdinInUse(): boolean {
  if (simulatedTerminal()) return false;
  const stdin = openedStdin();
  return stdin !== undefined && (stdin.isRaw || stdin.readableFlowing === true || stdin.listenerCount("readable") > 0);
}
