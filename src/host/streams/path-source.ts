import { builtin } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES, quickSource } from "./byte-source.js";
import { descriptorSource, readChunk } from "./file-source.js";

type Status = import("node:fs").Stats;

/** A new file can get the inode of one that was just deleted, but not its time of birth. */
function isSameFile(before: Status, now: Status): boolean {
  // A system that keeps no time of birth reports the time of the last change, which differs after any write.
  const hasBirth = before.birthtimeMs !== before.ctimeMs || now.birthtimeMs !== now.ctimeMs;
  return before.dev === now.dev && before.ino === now.ino && (!hasBirth || before.birthtimeMs === now.birthtimeMs);
}

/** Whether a file still has `bytes` just before `position`. */
function stillHolds(descriptor: number, bytes: Uint8Array, position: number): boolean {
  if (bytes.length === 0) return true;
  const found = readChunk(descriptor, new Uint8Array(bytes.length), position - bytes.length);
  return found !== null && builtin("node:buffer").Buffer.compare(found, bytes) === 0;
}

/**
 * Opens a path. A regular file is closed while suspended, so leaving a loop early leaks no descriptor.
 * `chunkBytes` limits each read of anything else, such as a named pipe, whose bytes other readers may want.
 */
export function pathSource(path: string | URL, chunkBytes?: number): ByteSource {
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
    const source = descriptorSource(descriptor, chunkBytes);
    const closeBoth = (): void => {
      source.close?.();
      close();
    };
    return { ...source, close: closeBoth };
  }

  const buffer = new Uint8Array(CHUNK_BYTES);
  const absolutePath = typeof path === "string" ? builtin("node:path").resolve(path) : path;
  let position = 0;
  let lastChunk: Uint8Array = buffer.subarray(0, 0);
  const read = (): Uint8Array | null => {
    if (descriptor === undefined) {
      descriptor = fs.openSync(absolutePath, "r");
      if (!isSameFile(opened, fs.fstatSync(descriptor)) || !stillHolds(descriptor, lastChunk, position)) {
        close();
        throw new Error("it was replaced by another file between two reads");
      }
    }
    const chunk = readChunk(descriptor, buffer, position);
    position += chunk?.length ?? 0;
    lastChunk = chunk ?? lastChunk;
    return chunk;
  };
  return { ...quickSource(read), size: opened.size, suspend: close, close };
}
