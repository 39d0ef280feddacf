/** Bytes that are added at the end and taken from the front, in amortised constant time for each. */
export class ByteQueue {
  #buffer = new Uint8Array(0);
  #start = 0;
  #end = 0;

  /** The queued bytes. The view is valid until the next `push`. */
  view(): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  push(chunk: Uint8Array): void {
    const kept = this.view();
    const needed = kept.length + chunk.length;
    if (this.#end + chunk.length > this.#buffer.length) {
      // The bytes move to the front of a buffer with twice the room that they need, so that moves are rare. A far
      // larger buffer is replaced, or one very long line would hold its memory for good.
      const isReusable = needed * 2 <= this.#buffer.length && this.#buffer.length <= Math.max(needed * 8, 1 << 20);
      if (!isReusable) this.#buffer = new Uint8Array(needed * 2);
      this.#buffer.set(kept);
      this.#start = 0;
      this.#end = kept.length;
    }
    this.#buffer.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  drop(length: number): void {
    this.#start += length;
  }

  /** Gives back the room that the queued bytes do not need. Dropped bytes cannot be restored after it. */
  shrink(): void {
    this.#buffer = this.view().slice();
    this.#start = 0;
    this.#end = this.#buffer.length;
  }

  /** Puts back bytes that were dropped since the last `push`. */
  restore(length: number): void {
    this.#start -= length;
  }
}
