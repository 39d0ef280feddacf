// A pipe cannot take bytes back. So to leave the rest of stdin to another process, it is read a byte at a time.

import { ifPossible } from "../attempt.js";
import { session } from "../process/session.js";
import { builtin, deno, isBun, isWindows, isWorker } from "../runtime.js";
import { isPipe } from "../terminal/inspect.js";
import { type ByteSource, CHUNK_BYTES, pollingSource, promptSource } from "./byte-source.js";
import { descriptorSource, readChunk } from "./file-source.js";
import { later } from "./later.js";
import { watchStream } from "./stream-watcher.js";

type Socket = import("node:net").Socket;

interface Handle {
  useUserBuffer?(buffer: Uint8Array): void;
  setBlocking?(isBlocking: boolean): void;
}

/** A stream of stdin that stops after each read, which is of one byte while `isExact` says so. */
function openStream(isExact: () => boolean): { stream: Socket; isOwn: true } {
  const chunk = new Uint8Array(CHUNK_BYTES);
  const byte = chunk.subarray(0, 1);
  const callback = (length: number): boolean => {
    stream.emit("data", chunk.slice(0, length));
    return false;
  };
  const options = { fd: 0, readable: true, writable: false, onread: { buffer: byte, callback } };
  const stream = new (builtin("node:net").Socket)(options);
  const { _handle: handle } = stream as { _handle?: Handle };
  const resume = stream.resume.bind(stream);
  stream.resume = () => {
    handle?.useUserBuffer?.(isExact() ? byte : chunk);
    if (deno()) handle?.setBlocking?.(false);
    return resume();
  };
  // Deno would leave stdin non-blocking, and the next process to read it would fail.
  if (deno()) stream.on("pause", () => handle?.setBlocking?.(true));
  return { stream, isOwn: true };
}

/** Tells whether stdin has something to read. Bun cannot open a stream on it, but can ask the C library. */
function readinessOnBun(): (() => boolean) | undefined {
  const ffi = globalThis.process.getBuiltinModule("bun:ffi") as {
    dlopen(name: string, symbols: object): { symbols: { poll(list: Int32Array, count: number, ms: number): number } };
  };
  const library = globalThis.process.platform === "darwin" ? "libSystem.B.dylib" : "libc.so.6";
  const c = ifPossible(() => ffi.dlopen(library, { poll: { args: ["buffer", "u32", "i32"], returns: "i32" } }));
  // One `struct pollfd`: descriptor 0, and the event POLLIN.
  return c && (() => c.symbols.poll(Int32Array.of(0, 1), 1, 0) > 0);
}

/** Single bytes of stdin. `stream` is set if they come through one, which then does all the waiting. */
function openExact(isExact: () => boolean): { source: ByteSource; stream?: ByteSource } {
  const byte = new Uint8Array(1);
  const read = (): Uint8Array | null => readChunk(0, byte);
  if (!isPipe("stdin")) return { source: promptSource(read) };
  if (!isBun()) {
    const stream = watchStream(() => openStream(isExact));
    return { source: { ...stream, read }, stream };
  }
  const isReady = isWindows() ? undefined : readinessOnBun();
  if (!isReady) return { source: descriptorSource(0, 1) };
  return { source: { ...pollingSource(() => (isReady() ? read() : undefined)), read } };
}

/**
 * The source of stdin, changed to take single bytes while `isExact` says so. A terminal gives single lines anyway.
 * `wasWatched` says that `ahead` may have opened a stream already.
 */
export function withExactReads(ahead: ByteSource, isExact: () => boolean, wasWatched: boolean): ByteSource {
  if (ahead.isTerminal || session().simulation) return ahead;
  let exact: ReturnType<typeof openExact> | undefined;
  let hasOtherStream = wasWatched;
  let isHandedOver = false;
  const take = (method: "read" | "poll"): Uint8Array | null | undefined => {
    if (isExact() && !exact) {
      // Deno's first stream of a pipe goes on reading, and a second one would never get a byte.
      if (hasOtherStream && deno() && isPipe("stdin"))
        throw new Error("Deno cannot stop reading ahead after an asynchronous read, so set readAhead before the first");
      exact = openExact(isExact);
    }
    if (!exact) return ahead[method]?.();
    // What a stream has read already comes first. Any other source would read on if it were asked.
    let held = hasOtherStream && isPipe("stdin") && !(isBun() && isWorker()) ? ahead.poll() : undefined;
    if (held === undefined) held = exact.stream?.poll();
    return held === undefined ? (isExact() ? exact.source : ahead)[method]?.() : held;
  };
  const watch = (ready: () => void): (() => void) => {
    const source = exact?.stream ?? (isExact() ? exact?.source : undefined);
    if (!source) hasOtherStream = true;
    if (!source || !hasOtherStream || isHandedOver) return (source ?? ahead).watch(ready);
    // Only one stream at a time can wait on a descriptor, and process.stdin lets go a tick after it is paused.
    return later(() => {
      isHandedOver = true;
      ready();
    });
  };
  return { ...ahead, read: () => take("read") ?? null, poll: () => take("poll"), watch };
}
