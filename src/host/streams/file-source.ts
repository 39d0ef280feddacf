import { ifPossible } from "../attempt.js";
import { LONGEST_PAUSE_MS, whenReady, wouldBlock } from "../retry.js";
import { builtin, deno, errorCode } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES, pollingSource, promiseSource, promptSource } from "./byte-source.js";

function readOnce(descriptor: number, buffer: Uint8Array, position: number | null): Uint8Array | null {
  const length = builtin("node:fs").readSync(descriptor, buffer, 0, buffer.length, position);
  return length === 0 ? null : buffer.subarray(0, length);
}

/** One blocking read into `buffer`. */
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
      if (wouldBlock(error)) setTimeout(() => resolve(readChunkAsync(descriptor, buffer)), LONGEST_PAUSE_MS);
      else if (error && errorCode(error) !== "EOF") reject(error);
      else resolve(error || length === 0 ? null : buffer.subarray(0, length));
    });
  });
}

/** A second, non-blocking descriptor for the same pipe or terminal. Only Linux can make one. */
function reopenNonBlocking(descriptor: number): number | undefined {
  // Deno would ask for every permission.
  if (globalThis.process.platform !== "linux" || deno()) return undefined;
  const { openSync, constants } = builtin("node:fs");
  return ifPossible(() =>
    openSync(`/proc/self/fd/${descriptor}`, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY),
  );
}

/** Whether and what a descriptor has to read, without waiting. */
function pollChunk(descriptor: number, buffer: Uint8Array): Uint8Array | null | undefined {
  try {
    return readOnce(descriptor, buffer, null);
  } catch (error) {
    if (wouldBlock(error)) return undefined;
    throw error;
  }
}

/** Reads from a descriptor's current position, and leaves it open. */
export function descriptorSource(descriptor: number): ByteSource {
  const buffer = new Uint8Array(CHUNK_BYTES);
  if (builtin("node:fs").fstatSync(descriptor).isFile()) return promptSource(() => readChunk(descriptor, buffer));
  const twin = reopenNonBlocking(descriptor);
  if (twin !== undefined) {
    const close = (): void => builtin("node:fs").closeSync(twin);
    return { ...pollingSource(() => pollChunk(twin, buffer)), read: () => readChunk(descriptor, buffer), close };
  }
  // A read on the thread pool is the last resort: it cannot be cancelled, and Node waits for it at exit.
  const background = promiseSource(() => readChunkAsync(descriptor, buffer));
  return {
    ...background,
    read() {
      if (background.isBusy()) throw new Error("an asynchronous read of it has not finished, so use readLineAsync");
      const arrived = background.poll();
      return arrived === undefined ? readChunk(descriptor, buffer) : arrived;
    },
  };
}

/** Opens a path. A regular file is closed while suspended, so leaving a loop early leaks no descriptor. */
export function pathSource(path: string | URL): ByteSource {
  const fs = builtin("node:fs");
  let descriptor: number | undefined = fs.openSync(path, "r");
  const close = (): void => {
    if (descriptor !== undefined) fs.closeSync(descriptor);
    descriptor = undefined;
  };
  const opened = fs.fstatSync(descriptor);
  if (opened.isDirectory()) {
    close();
    throw new Error("it is a folder, not a file");
  }
  if (!opened.isFile()) {
    const source = descriptorSource(descriptor);
    const closeBoth = (): void => {
      source.close?.();
      close();
    };
    return { ...source, close: closeBoth };
  }

  const buffer = new Uint8Array(CHUNK_BYTES);
  const realPath = typeof path === "string" ? builtin("node:path").resolve(path) : path;
  let position = 0;
  const read = (): Uint8Array | null => {
    if (descriptor === undefined) {
      descriptor = fs.openSync(realPath, "r");
      if (fs.fstatSync(descriptor).ino !== opened.ino) {
        close();
        throw new Error("it was replaced by another file between two reads");
      }
    }
    const chunk = readChunk(descriptor, buffer, position);
    position += chunk?.length ?? 0;
    return chunk;
  };
  return { ...promptSource(read), suspend: close, close };
}
