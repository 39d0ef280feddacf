import { builtin, isNode, isWindows } from "../runtime.js";
import { readStopperOf } from "../unofficial/streams.js";
import { type ByteSource, CHUNK_BYTES } from "./byte-source.js";
import { later } from "./later.js";

type Stream = import("node:net").Socket;

/**
 * Opens a stream for ttykit's use alone. An ordinary stream goes on filling its buffer while it is paused, and so takes
 * bytes that are meant for others. One with `onread` does not. Each read takes at most `readBytes` into `buffer`.
 */
export function openOwnStream(
  kind: "pipe" | "terminal",
  descriptor: number,
  buffer = new Uint8Array(CHUNK_BYTES),
  readBytes = buffer.length,
): Stream {
  const callback = (length: number): boolean => {
    const chunk = buffer.slice(0, length);
    // A read can finish after the listener has left, and its bytes must not be lost.
    if (!stream.emit("data", chunk)) stream.push(chunk);
    return false;
  };
  const options = { readable: true, writable: false, onread: { buffer: buffer.subarray(0, readBytes), callback } };
  const stream: Stream =
    kind === "terminal"
      ? new (builtin("node:tty").ReadStream)(descriptor, options)
      : new (builtin("node:net").Socket)({ ...options, fd: descriptor });
  return stream;
}

/**
 * A source over a stream that reads only while someone waits. At other times the bytes stay with the system, where a
 * blocking read finds them, and the process is free to end. `open` gives `process.stdin`, or with `isOwn` a stream from
 * {@link openOwnStream}.
 */
export function watchStream(open: () => Stream, isOwn: boolean): ByteSource {
  const arrived: Uint8Array[] = [];
  const watchers = new Set<() => void>();
  let opened: Stream | undefined;
  let failure: unknown;
  let sawEnd = false;
  let wasFull = false;

  const wake = (): void => {
    for (const ready of [...watchers]) ready();
  };
  const onData = (chunk: Uint8Array | string): void => {
    arrived.push(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
    wasFull = chunk.length >= CHUNK_BYTES;
    // The stream asks for more on the next tick, which would undo a pause made now. So the watchers hear after that.
    queueMicrotask(wake);
  };
  // Bun 1.3 never sets readableEnded, so the event is noted too.
  const onEnd = (): void => {
    sawEnd = true;
    wake();
  };
  const hasEnded = (): boolean => sawEnd || opened?.readableEnded === true;
  const onError = (error: unknown): void => {
    failure = error;
    wake();
  };

  const stopReading = (stream: Stream): void => {
    stream.off("data", onData).off("end", onEnd).off("error", onError).pause();
    if (isOwn) stream.unref();
    // process.stdin stops a tick after it is paused. If a Windows console leaves raw mode within that tick, Node starts
    // a read that can swallow a line.
    else if (isWindows() && isNode() && "isTTY" in stream) readStopperOf(stream)?.();
  };

  return {
    poll() {
      if (opened && watchers.size === 0 && opened.readableLength > 0) {
        // Taking what a paused stream has buffered starts it reading again, and only a new pause stops that.
        opened.on("data", onData).read();
        stopReading(opened.resume());
      }
      if (arrived.length > 0) return arrived.shift();
      if (failure) throw failure;
      return hasEnded() ? null : undefined;
    },
    watch(ready) {
      // After a full chunk Node reads again in the same turn, unless it finds the stream stopped. That read would block
      // on a socket that is also stdout, which a write has made blocking. So the stream stays stopped for a turn.
      if (wasFull) {
        return later(() => {
          wasFull = false;
          ready();
        });
      }
      opened ??= open();
      const stream = opened;
      if (hasEnded()) queueMicrotask(ready);
      if (watchers.size === 0) {
        stream.on("data", onData).on("end", onEnd).on("error", onError).resume();
        if (isOwn) stream.ref();
      }
      watchers.add(ready);
      return () => {
        if (watchers.delete(ready) && watchers.size === 0) stopReading(stream);
      };
    },
  };
}
