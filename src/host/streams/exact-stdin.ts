// A pipe cannot take bytes back. So to leave the rest of stdin to another process, it is read a byte at a time.

import { ifPossible } from "../attempt.js";
import { session } from "../process/session.js";
import { deno, isBun, isWindows, isWorker } from "../runtime.js";
import { isPipe } from "../terminal/inspect.js";
import { setBlocking, setReadBuffer } from "../unofficial/streams.js";
import { type ByteSource, CHUNK_BYTES, pollingSource, quickSource } from "./byte-source.js";
import { descriptorSource, readChunk } from "./file-source.js";
import { later } from "./later.js";
import { openOwnStream, watchStream } from "./stream-watcher.js";

/** A stream of the pipe on stdin, each of whose reads takes one byte while `isExact` says so. */
function openByteStream(isExact: () => boolean): import("node:net").Socket {
  const buffer = new Uint8Array(CHUNK_BYTES);
  const stream = openOwnStream("pipe", 0, buffer, 1);
  const resume = stream.resume.bind(stream);
  stream.resume = () => {
    setReadBuffer(stream, isExact() ? buffer.subarray(0, 1) : buffer);
    if (deno() && !setBlocking(stream, false))
      stream.destroy(new Error("this Deno cannot wait for a line and leave the rest to others, so use readLine"));
    return resume();
  };
  // Deno would leave stdin non-blocking, and the next process to read it would fail.
  if (deno()) stream.on("pause", () => setBlocking(stream, true));
  return stream;
}

/** Bun cannot open a second stream of stdin to wait on. This gives a function that asks libc for waiting bytes. */
function readinessOnBun(): (() => boolean) | undefined {
  const ffi = globalThis.process.getBuiltinModule("bun:ffi") as {
    dlopen(name: string, symbols: object): { symbols: { poll(list: Int32Array, count: number, ms: number): number } };
  };
  const library = globalThis.process.platform === "darwin" ? "libSystem.B.dylib" : "libc.so.6";
  const c = ifPossible(() => ffi.dlopen(library, { poll: { args: ["buffer", "u32", "i32"], returns: "i32" } }));
  // One `struct pollfd`: descriptor 0, and the event POLLIN.
  return c && (() => c.symbols.poll(Int32Array.of(0, 1), 1, 0) > 0);
}

/** A source of single bytes of stdin. If they come through a `stream`, all later waiting must be done on that one. */
function openExact(isExact: () => boolean): { source: ByteSource; stream?: ByteSource } {
  const byte = new Uint8Array(1);
  const read = (): Uint8Array | null => readChunk(0, byte);
  if (!isPipe("stdin")) return { source: quickSource(read) };
  if (!isBun()) {
    const stream = watchStream(() => openByteStream(isExact), true);
    return { source: { ...stream, read }, stream };
  }
  const isReady = isWindows() ? undefined : readinessOnBun();
  if (!isReady) return { source: descriptorSource(0, 1) };
  return { source: { ...pollingSource(() => (isReady() ? read() : undefined)), read } };
}

/**
 * The source of stdin, changed to take single bytes while `isExact` says so. A terminal gives single lines anyway.
 * `ahead` is the usual source, which reads ahead, and `wasWatched` says that it may have opened its stream already.
 */
export function withExactReads(ahead: ByteSource, isExact: () => boolean, wasWatched: boolean): ByteSource {
  if (ahead.isTerminal || session().simulation) return ahead;
  let exact: ReturnType<typeof openExact> | undefined;
  let hasAheadStream = wasWatched;
  let isHandedOver = false;
  const take = (method: "read" | "poll"): Uint8Array | null | undefined => {
    if (isExact() && !exact) {
      // Deno's first stream of a pipe goes on reading, and a second one would never get a byte.
      if (hasAheadStream && deno() && isPipe("stdin"))
        throw new Error("Deno cannot stop reading ahead after an asynchronous read, so set readAhead before the first");
      exact = openExact(isExact);
    }
    if (!exact) return ahead[method]?.();
    // Bytes that a stream holds already must come first. Only streams are polled, as other sources would read on.
    let held = hasAheadStream && isPipe("stdin") && !(isBun() && isWorker()) ? ahead.poll() : undefined;
    if (held === undefined) held = exact.stream?.poll();
    return held === undefined ? (isExact() ? exact.source : ahead)[method]?.() : held;
  };
  const watch = (ready: () => void): (() => void) => {
    const source = exact?.stream ?? (isExact() ? exact?.source : undefined);
    if (!source) hasAheadStream = true;
    if (!source || !hasAheadStream || isHandedOver) return (source ?? ahead).watch(ready);
    // Only one stream at a time can wait on a descriptor, and process.stdin lets go a tick after it is paused.
    // So the first wait after the change only lets a turn pass.
    return later(() => {
      isHandedOver = true;
      ready();
    });
  };
  return { ...ahead, read: () => take("read") ?? null, poll: () => take("poll"), watch };
}
