import { isNode, isWindows } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES } from "./byte-source.js";
import { later } from "./later.js";

type Stream = import("node:net").Socket;

/**
 * A source over a stream of stdin that reads only while someone waits. At other times the bytes stay with the system,
 * where a blocking read finds them, and the process is free to end.
 */
export function watchStream(open: () => { stream: Stream; isOwn: boolean }): ByteSource {
  const arrived: Uint8Array[] = [];
  const watchers = new Set<() => void>();
  let opened: ReturnType<typeof open> | undefined;
  let failure: unknown;
  let sawEnd = false;
  let wasFull = false;

  const wake = (): void => {
    for (const ready of [...watchers]) ready();
  };
  const onData = (chunk: Uint8Array | string): void => {
    arrived.push(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
    wasFull = chunk.length >= CHUNK_BYTES;
    // The stream asks for more on the next tick, which would undo a pause made from here.
    queueMicrotask(wake);
  };
  // Bun 1.3 emits "end" and never sets readableEnded.
  const onEnd = (): void => {
    sawEnd = true;
    wake();
  };
  const hasEnded = (): boolean => sawEnd || opened?.stream.readableEnded === true;
  const onError = (error: unknown): void => {
    failure = error;
    wake();
  };

  const stopReading = ({ stream, isOwn }: ReturnType<typeof open>): void => {
    stream.off("data", onData).off("end", onEnd).off("error", onError).pause();
    // process.stdin stops reading a tick after it is paused. Any other stream goes on filling its buffer.
    // On a Windows console a tick is too late: leaving raw mode meanwhile starts a read that can swallow a line.
    const isConsole = isWindows() && isNode() && "isTTY" in stream;
    const { _handle: handle } = stream as { _handle?: { reading: boolean; readStop?(): void } };
    if (!(isOwn || isConsole) || !handle?.readStop) return;
    handle.reading = false;
    (stream as unknown as { _readableState: { reading: boolean } })._readableState.reading = false;
    handle.readStop();
    if (isOwn) stream.unref();
  };

  return {
    poll() {
      if (opened && watchers.size === 0 && opened.stream.readableLength > 0) {
        // Taking what a paused stream has buffered starts it reading again.
        opened.stream.on("data", onData).read();
        opened.stream.resume();
        stopReading(opened);
      }
      if (arrived.length > 0) return arrived.shift();
      if (failure) throw failure;
      return hasEnded() ? null : undefined;
    },
    watch(ready) {
      // After a full chunk Node reads again in the same turn, unless it finds the stream stopped. That read would
      // block on a socket that is also stdout, since a write makes both blocking.
      if (wasFull) {
        return later(() => {
          wasFull = false;
          ready();
        });
      }
      opened ??= open();
      const current = opened;
      if (hasEnded()) queueMicrotask(ready);
      if (watchers.size === 0) {
        current.stream.on("data", onData).on("end", onEnd).on("error", onError).resume();
        if (current.isOwn) current.stream.ref();
      }
      watchers.add(ready);
      return () => {
        if (watchers.delete(ready) && watchers.size === 0) stopReading(current);
      };
    },
  };
}
