import { findMark } from "../encodings/byte-order-mark.js";
import { Guess } from "../encodings/guess.js";
import type { Verdict } from "../encodings/structure.js";
import { ByteQueue } from "./byte-queue.js";

/** Why an input cannot be read at all. */
export type Obstacle = "utf-32" | "unclear";

/** The unread bytes of an input, and what its first bytes show of its encoding. */
export class InputBytes {
  readonly queue = new ByteQueue();
  ended = false;
  /** The encoding that a mark or the guess has shown. */
  encoding: string | undefined;
  private received = 0;
  private isMarkSought = true;
  private isUtf32 = false;
  private guess: Guess | undefined;

  constructor(mayGuess: boolean) {
    if (mayGuess) this.guess = new Guess();
  }

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    this.guess?.push(chunk);
    if (chunk === null) this.ended = true;
    else this.queue.push(chunk);
    this.received += chunk?.length ?? 0;
  }

  /** Ends the search for an encoding. */
  settle(encoding: string | undefined = this.encoding): void {
    this.encoding = encoding;
    this.isMarkSought = false;
    this.guess = undefined;
  }

  /** How many queued bytes are read as UTF-8 before the guess has its say. */
  plainLength(): number {
    if (!this.passMark() || !this.guess || this.guess.verdict === "utf-8" || this.encoding) return 0;
    return Math.max(0, this.guess.plainLength - this.taken());
  }

  /**
   * Sets `encoding` if the start shows one. Gives what stands against reading on, or false if it takes more bytes.
   * `isCutShort` says that no more may be read for this.
   */
  findEncoding(mayGuess: boolean, isCutShort: boolean): Obstacle | boolean {
    if (!this.passMark(isCutShort)) return false;
    if (this.isUtf32) return "utf-32";
    if (!this.guess) return true;
    // Until something has been read by it, a guess gives way to other settings.
    this.encoding = undefined;
    return !mayGuess || this.follow(this.guess.verdict ?? (isCutShort ? "unclear" : undefined));
  }

  /** Drops a byte-order mark. False means that it takes more bytes to tell. */
  private passMark(isCutShort = false): boolean {
    if (!this.isMarkSought) return true;
    const mark = findMark(this.queue.view(), this.ended || isCutShort);
    if (!mark) return false;
    this.isMarkSought = false;
    this.queue.drop(mark.length);
    this.isUtf32 = mark.encoding === "utf-32";
    if (mark.encoding) this.settle(this.isUtf32 ? undefined : mark.encoding);
    return true;
  }

  private follow(verdict: Verdict | undefined): Obstacle | boolean {
    if (verdict === undefined || verdict === "utf-32" || verdict === "unclear") return verdict ?? false;
    if (verdict === "utf-8") return true;
    if (this.taken() > 0) {
      // A first byte that ends a line is an empty line in UTF-8 and UTF-16LE alike. Any other line was misread.
      if (verdict !== "utf-16le" || this.taken() > 1 || this.queue.view()[0] !== 0) return "unclear";
      this.queue.drop(1);
      this.settle();
    }
    this.encoding = verdict;
    return true;
  }

  private taken(): number {
    return this.received - this.queue.view().length;
  }
}
