import { ifPossible } from "../attempt.js";
import { LONGEST_PAUSE_MS, whenReady, wouldBlock } from "../retry.js";
import { builtin, deno, errorCode } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES, pollingSource, promiseSource, quickSource } from "./byte-source.js";
import { later } from "./later.js";

function readOnce(descriptor: number, buffer: Uint8Array, position: number | null): Uint8Array | null {
  const length = builtin("node:fs").readSync(descriptor, buffer, 0, buffer.length, position);
  return length === 0 ? null : buffer.subarray(0, length);
}

/** One blocking read into `buffer`. It gives null at the end of input. */
export function readChunk(descriptor: number, buffer: Uint8Array, position: number | null = null): Uint8Array | null {
  try {
    return whenReady(() => readOnce(descriptor, buffer, position));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return null;
    throw error;
  }
}

function readChunkAsync(descriptor: number, buffer: Uint8Array): Promise<Uint8Array | null> {
  return new Promise((resolve, reject) => {
    builtin("node:fs").read(descriptor, buffer, 0, buffer.length, null, (error, length) => {
      if (wouldBlock(error)) later(() => resolve(readChunkAsync(descriptor, buffer)), LONGEST_PAUSE_MS);
      else if (error && errorCode(error) !== "EOF") reject(error);
      else resolve(error || length === 0 ? null : buffer.subarray(0, length));
    });
  });
}

/** A second, non-blocking descriptor for the same pipe or terminal. Only Linux can make one. */
function reopenNonBlocking(descriptor: number): number | undefined {
  // To open anything under /proc, Deno would ask for every permission.
  if (globalThis.process.platform !== "linux" || deno()) return undefined;
  const { openSync, constants } = builtin("node:fs");
  return ifPossible(() =>
    openSync(`/proc/self/fd/${descriptor}`, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY),
  );
}

/** One read of a non-blocking descriptor. It gives undefined if nothing has arrived. */
export function pollChunk(descriptor: number, buffer: Uint8Array): Uint8Array | null | undefined {
  try {
    return readOnce(descriptor, buffer, null);
  } catch (error) {
    if (wouldBlock(error)) return undefined;
    throw error;
  }
}

/** Asynchronous reads of a pipe or terminal that take nothing ahead, where the system allows them. */
export function nonBlockingSource(descriptor: number, chunkBytes = CHUNK_BYTES): ByteSource | undefined {
  const reopened = reopenNonBlocking(descriptor);
  if (reopened === undefined) return undefined;
  const buffer = new Uint8Array(chunkBytes);
  return { ...pollingSource(() => pollChunk(reopened, buffer)), close: () => builtin("node:fs").closeSync(reopened) };
}

/** Reads from a descriptor's current position, and leaves it open. */
export function descriptorSource(descriptor: number, chunkBytes = CHUNK_BYTES): ByteSource {
  const buffer = new Uint8Array(chunkBytes);
  const status = builtin("node:fs").fstatSync(descriptor);
  if (status.isFile()) return quickSource(() => readChunk(descriptor, buffer));
  const isTerminal = status.isCharacterDevice() && builtin("node:tty").isatty(descriptor);
  const polled = nonBlockingSource(descriptor, chunkBytes);
  if (polled) return { ...polled, read: () => readChunk(descriptor, buffer), isTerminal };
  // A read on the thread pool is the last resort: it cannot be cancelled, and Node waits for it at exit.
  return { ...backgroundSource(descriptor, buffer, () => readChunkAsync(descriptor, buffer)), isTerminal };
}

/** A source whose asynchronous reads cannot be cancelled. It refuses a blocking read while one of them is under way. */
export function backgroundSource(
  descriptor: number,
  buffer: Uint8Array,
  next: () => Promise<Uint8Array | null>,
): ByteSource {
  const background = promiseSource(next);
  return {
    ...background,
    read() {
      if (background.isBusy()) throw new Error("an asynchronous read of it has not finished, so use readLineAsync");
      const arrived = background.poll();
      return arrived === undefined ? readChunk(descriptor, buffer) : arrived;
    },
  };
}
