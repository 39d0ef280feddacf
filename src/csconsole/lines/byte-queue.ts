/** Bytes that are added at the end and taken from the front, in amortised constant time for each. */
export class ByteQueue {
  private buffer = new Uint8Array(0);
  private start = 0;
  private end = 0;

  /** The queued bytes. The view is valid until the next `push`. */
  view(): Uint8Array {
    return this.buffer.subarray(this.start, this.end);
  }

  push(chunk: Uint8Array): void {
    const kept = this.view();
    const needed = kept.length + chunk.length;
    if (this.end + chunk.length > this.buffer.length) {
      // Twice the room makes moves rare, and the room for one very long line is given back later.
      const fits = needed * 2 <= this.buffer.length && this.buffer.length <= Math.max(needed * 8, 1 << 20);
      if (!fits) this.buffer = new Uint8Array(needed * 2);
      this.buffer.set(kept);
      this.start = 0;
      this.end = kept.length;
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
  }

  drop(length: number): void {
    this.start += length;
  }

  /** Gives back the room that the queued bytes do not need. Dropped bytes cannot be restored after it. */
  shrink(): void {
    this.buffer = this.view().slice();
    this.start = 0;
    this.end = this.buffer.length;
  }

  /** Puts back bytes that were dropped since the last `push`. */
  restore(length: number): void {
    this.start -= length;
  }
}
