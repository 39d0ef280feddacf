import { LONGEST_PAUSE_MS } from "../retry.js";
import { later } from "./later.js";

/**
 * Where a line reader gets its bytes. Waiting is apart from taking, so an abandoned wait loses nothing.
 * A chunk is valid until the next one is taken, and null is the end of input.
 */
export interface ByteSource {
  /** A person can end the input, and then type on. */
  readonly isTerminal?: boolean;
  /** How many bytes there were at the start, where that is known. */
  readonly size?: number;
  /** Blocks until there is a chunk. Absent where only asynchronous reads are possible. */
  read?(): Uint8Array | null;
  /** The next chunk, or undefined if `watch` must come first. */
  poll(): Uint8Array | null | undefined;
  /** Calls `ready` later, when `poll` is worth another try. The returned function stops the watch. */
  watch(ready: () => void): () => void;
  /** Gives up what can be taken again later, because the caller has stopped reading for now. */
  suspend?(): void;
  close?(): void;
}

export const CHUNK_BYTES = 64 * 1024;

/** A source whose `read` never waits long. Asynchronous reads let timers run between its chunks. */
export function promptSource(read: () => Uint8Array | null): ByteSource {
  let yielded = true;
  return {
    read,
    poll() {
      if (!yielded) return undefined;
      yielded = false;
      return read();
    },
    watch(ready) {
      const wake = (): void => {
        yielded = true;
        ready();
      };
      return later(wake);
    },
  };
}

function chunksOf(bytes: Uint8Array): () => Uint8Array | null {
  let offset = 0;
  return () => {
    if (offset >= bytes.length) return null;
    offset += CHUNK_BYTES;
    return bytes.subarray(offset - CHUNK_BYTES, offset);
  };
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return { ...promptSource(chunksOf(bytes)), size: bytes.length };
}

/** Stdin under test. It never waits for a turn of the event loop, which the test may hold. */
export function simulatedSource(bytes: Uint8Array): ByteSource {
  const read = chunksOf(bytes);
  return { ...promptSource(read), poll: read };
}

/** A source over a descriptor that does not block. It looks again on a timer, less often the longer nothing comes. */
export function pollingSource(poll: () => Uint8Array | null | undefined): ByteSource {
  let pause = 0;
  return {
    poll() {
      const chunk = poll();
      if (chunk !== undefined) pause = 0;
      return chunk;
    },
    watch(ready) {
      pause = Math.min(pause + 1, LONGEST_PAUSE_MS);
      return later(ready, pause);
    },
  };
}

/** A source over reads that cannot be cancelled. The result of an abandoned one is kept for the next caller. */
export function promiseSource(next: () => Promise<Uint8Array | null>): ByteSource & { isBusy(): boolean } {
  let pending: Promise<void> | undefined;
  let settled: (() => Uint8Array | null) | undefined;
  const settle = (outcome: () => Uint8Array | null): void => {
    settled = outcome;
    pending = undefined;
  };
  return {
    isBusy: () => pending !== undefined,
    poll() {
      const outcome = settled;
      settled = undefined;
      return outcome?.();
    },
    watch(ready) {
      let watching = true;
      pending ??= next().then(
        (chunk) => settle(() => chunk),
        (error: unknown) =>
          settle(() => {
            throw error;
          }),
      );
      void pending.then(() => watching && ready());
      return () => {
        watching = false;
      };
    },
  };
}
