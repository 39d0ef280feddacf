import { Guess } from "../encodings/guess.js";
import type { GuessResult } from "../encodings/structure.js";
import { ByteQueue } from "./byte-queue.js";

/** Why an input cannot be read at all: it is UTF-32, or it could be UTF-8 and UTF-16 alike. */
export type Obstacle = "utf-32" | "unclear";

// UTF-32LE must come before UTF-16LE, whose mark is the start of its own.
const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The byte-order mark at the start of an input, with a length of 0 if it has none. Undefined means: wait for more. */
function findByteOrderMark(start: Uint8Array, isLast: boolean): { encoding?: string; length: number } | undefined {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (!mark.every((byte, index) => index >= start.length || start[index] === byte)) continue;
    if (start.length >= mark.length) return { encoding, length: mark.length };
    if (!isLast) return undefined;
  }
  return { length: 0 };
}

/** The unread bytes of an input, and what its first bytes show of its encoding. */
export class InputBytes {
  readonly queue = new ByteQueue();
  ended = false;
  /** The encoding that a byte-order mark or the guess has shown. */
  encoding: string | undefined;
  #receivedLength = 0;
  #seeksByteOrderMark = true;
  #isUtf32 = false;
  #guess: Guess | undefined;

  constructor(mayGuess: boolean) {
    if (mayGuess) this.#guess = new Guess();
  }

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    this.#guess?.push(chunk);
    if (chunk === null) this.ended = true;
    else this.queue.push(chunk);
    this.#receivedLength += chunk?.length ?? 0;
  }

  /** Ends the search for an encoding. */
  settle(encoding: string | undefined = this.encoding): void {
    this.encoding = encoding;
    this.#seeksByteOrderMark = false;
    this.#guess = undefined;
  }

  /** How many queued bytes may be delivered as UTF-8 without waiting for the guess. */
  earlyLength(): number {
    if (!this.#dropByteOrderMark() || !this.#guess || this.#guess.result === "utf-8" || this.encoding) return 0;
    return Math.max(0, this.#guess.earlyLength - this.#takenLength());
  }

  /**
   * Sets `encoding` if the start of the input shows one. Gives true if reading can go on, false if it takes more bytes
   * to tell, or else the obstacle. `mustDecide` says that no more bytes may be read to find out.
   */
  findEncoding(mayGuess: boolean, mustDecide: boolean): Obstacle | boolean {
    if (!this.#dropByteOrderMark(mustDecide)) return false;
    if (this.#isUtf32) return "utf-32";
    if (!this.#guess) return true;
    // The program may have named an encoding or a separator since the last call, which overrides an unsettled guess.
    this.encoding = undefined;
    return !mayGuess || this.#followGuess(this.#guess.result ?? (mustDecide ? "unclear" : undefined));
  }

  /** Drops a byte-order mark, and settles on its encoding. False means that it takes more bytes to tell. */
  #dropByteOrderMark(mustDecide = false): boolean {
    if (!this.#seeksByteOrderMark) return true;
    const mark = findByteOrderMark(this.queue.view(), this.ended || mustDecide);
    if (!mark) return false;
    this.#seeksByteOrderMark = false;
    this.queue.drop(mark.length);
    this.#isUtf32 = mark.encoding === "utf-32";
    if (mark.encoding) this.settle(this.#isUtf32 ? undefined : mark.encoding);
    return true;
  }

  #followGuess(result: GuessResult | undefined): Obstacle | boolean {
    if (result === undefined || result === "utf-32" || result === "unclear") return result ?? false;
    if (result === "utf-8") return true;
    if (this.#takenLength() > 0) {
      // Lines were delivered early as UTF-8, so they were wrong, and the rest is refused. Only an empty first line in
      // UTF-16LE was right, and the NUL of its line end is still queued.
      if (result !== "utf-16le" || this.#takenLength() > 1 || this.queue.view()[0] !== 0) return "unclear";
      this.queue.drop(1);
      this.settle();
    }
    this.encoding = result;
    return true;
  }

  #takenLength(): number {
    return this.#receivedLength - this.queue.view().length;
  }
}
