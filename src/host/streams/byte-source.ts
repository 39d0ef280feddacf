import { LONGEST_PAUSE_MS } from "../retry.js";
import { later } from "./later.js";

/**
 * Where a line reader gets its bytes. `watch` waits and `poll` takes, so a wait that is abandoned loses nothing.
 * A chunk is valid until the next one is taken, and null is the end of input. Copies of 0.1 and 0.2 call these members.
 */
export interface ByteSource {
  /** Whether a person types the input, and so can end it and then type on. */
  readonly isTerminal?: boolean;
  /** How many bytes there were at the start, where that is known. */
  readonly size?: number;
  /** Blocks until there is a chunk. Absent where only asynchronous reads are possible. */
  read?(): Uint8Array | null;
  /** The next chunk, or undefined if `watch` must come first. */
  poll(): Uint8Array | null | undefined;
  /** Calls `ready` later, when `poll` is worth another try. The returned function stops the watch. */
  watch(ready: () => void): () => void;
  /** The caller has stopped reading for now. A source that can reopen its file closes it. */
  suspend?(): void;
  close?(): void;
}

export const CHUNK_BYTES = 64 * 1024;

/**
 * A source whose `read` never waits long, as of a file. So that timers still run, `poll` gives one chunk in each turn.
 */
export function quickSource(read: () => Uint8Array | null): ByteSource {
  let isNewTurn = true;
  return {
    read,
    poll() {
      if (!isNewTurn) return undefined;
      isNewTurn = false;
      return read();
    },
    watch(ready) {
      const wake = (): void => {
        isNewTurn = true;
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
  return { ...quickSource(chunksOf(bytes)), size: bytes.length };
}

/** Stdin under test. It never waits for a turn of the event loop, which fake timers could hold up. */
export function simulatedSource(bytes: Uint8Array): ByteSource {
  const read = chunksOf(bytes);
  return { ...quickSource(read), poll: read };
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
