import { type ByteSource, CHUNK_BYTES, promiseSource, promptSource } from "./byte-source.js";
import { whenReady, wouldBlock } from "./retry.js";
import { builtin, errorCode } from "./runtime.js";

const RETRY_MS = 20;

/** One blocking read into `buffer`. */
export function readChunk(descriptor: number, buffer: Uint8Array, position: number | null = null): Uint8Array | null {
  const fs = builtin("node:fs");
  try {
    const length = whenReady(() => fs.readSync(descriptor, buffer, 0, buffer.length, position));
    return length === 0 ? null : buffer.subarray(0, length);
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return null;
    throw error;
  }
}

function readChunkAsync(descriptor: number, buffer: Uint8Array): Promise<Uint8Array | null> {
  return new Promise((resolve, reject) => {
    builtin("node:fs").read(descriptor, buffer, 0, buffer.length, null, (error, length) => {
      if (wouldBlock(error)) setTimeout(() => resolve(readChunkAsync(descriptor, buffer)), RETRY_MS);
      else if (error && errorCode(error) !== "EOF") reject(error);
      else resolve(error || length === 0 ? null : buffer.subarray(0, length));
    });
  });
}

/** Reads from a descriptor's current position, and leaves it open. */
export function descriptorSource(descriptor: number): ByteSource {
  const buffer = new Uint8Array(CHUNK_BYTES);
  if (builtin("node:fs").fstatSync(descriptor).isFile()) return promptSource(() => readChunk(descriptor, buffer));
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
  if (!opened.isFile()) return { ...descriptorSource(descriptor), close };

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
