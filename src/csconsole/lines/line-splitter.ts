import { createDecode, type Decode } from "../encodings/decode.js";
import type { ByteQueue } from "./byte-queue.js";
import type { InputSettings } from "./input-options.js";
import { type Endings, LF, LineEnds } from "./line-ends.js";
import { lineTooLong, undecodable } from "./read-errors.js";

/** Where a splitter stands, for another to go on from there. The names are those of the fields in 0.1 and 0.2. */
export interface Position {
  readonly linesBeforeBlock: number;
  readonly afterCR: boolean;
  readonly skipping: boolean;
}

/**
 * Takes lines from queued bytes in a known encoding. The lines are the same wherever the chunks fall.
 *
 * Decoding each line alone is slow, so all the complete lines in the queue are decoded together, as a block. If one of
 * them may be invalid or too long, they are taken line by line instead, so that the error comes in its place.
 */
export class LineSplitter {
  readonly #name: string;
  readonly #queue: ByteQueue;
  encoding = "utf-8";
  decode!: Decode;
  #maxLineBytes = 0;
  #ends!: LineEnds;

  /** The lines of the current block. Its bytes have left the queue. */
  #lines: string[] = [];
  #nextLine = 0;
  #blockLength = 0;
  #linesBeforeBlock = 0;
  /** This many queued bytes hold no line end. Searching them again at each chunk would take quadratic time. */
  #searchedLength = 0;
  /** This many queued bytes have failed as a block, and are taken line by line. */
  #lineByLineLength = 0;
  /** The last line ended in CR, so an LF that comes next belongs to it. */
  #afterCR = false;
  /** The last line was too long, and the rest of it is dropped as it arrives. */
  #skipping = false;
  /** What ends the line that is being dropped. A separator that is set later applies only from the next line on. */
  #skippedEndings!: Endings;

  constructor(name: string, queue: ByteQueue) {
    this.#name = name;
    this.#queue = queue;
  }

  configure(encoding: string, settings: InputSettings): void {
    this.returnUntakenLines();
    this.encoding = encoding;
    this.#maxLineBytes = settings.maxLineBytes;
    this.#ends = new LineEnds(encoding, settings);
    this.decode = createDecode(encoding, settings.invalid === "throw", this.decode);
    this.#searchedLength = 0;
  }

  resume({ linesBeforeBlock, afterCR, skipping }: Position): void {
    this.#linesBeforeBlock = linesBeforeBlock;
    this.#afterCR = afterCR;
    this.#skipping = skipping;
    this.#skippedEndings = this.#ends.endings;
  }

  linesTaken(): number {
    return this.#linesBeforeBlock + this.#nextLine;
  }

  /** How many bytes are queued, less a CR at their end. */
  lengthBeforeLastCR(): number {
    const bytes = this.#queue.view();
    const last = this.#ends.wholeUnits(bytes) - this.#ends.unitBytes;
    return this.#ends.isCR(bytes, last) ? last : bytes.length;
  }

  /** The next line of the block, if it has one. */
  takeDecoded(): string | undefined {
    return this.#nextLine < this.#lines.length ? this.#lines[this.#nextLine++] : undefined;
  }

  /**
   * The next line in the first `length` queued bytes, null at the end of input, or undefined if more bytes are needed.
   * `isLast` says that the input ends with these bytes.
   */
  takeWithin(length: number, isLast: boolean): string | null | undefined {
    this.#startBlock([], 0);
    const bytes = this.dropRestOfLastLine(length, isLast);
    if (this.#lineByLineLength === 0) {
      const end = this.#ends.afterLast(bytes, this.#searchedLength);
      if (end === 0) return this.#takeUnfinished(bytes, isLast);
      if (end <= this.#maxLineBytes && this.#tryDecodeBlock(bytes.subarray(0, end))) return this.takeDecoded();
      this.#lineByLineLength = end;
    }
    const end = this.#ends.afterFirst(bytes, 0);
    return end === 0 ? this.#takeUnfinished(bytes, isLast) : this.#decodeLine(this.#ends.content(this.#consume(end)));
  }

  /**
   * Drops what still belongs to the last line: the LF of its CRLF, or the rest of a line that was too long. It looks
   * only at the first `length` queued bytes, and gives what is left of those.
   */
  dropRestOfLastLine(length: number, isLast: boolean): Uint8Array {
    const beyond = this.#queue.view().length - length;
    const rest = (): Uint8Array => this.#queue.view().subarray(0, this.#queue.view().length - beyond);
    if (this.#skipping) {
      const ends = new LineEnds(this.encoding, this.#skippedEndings);
      const end = ends.afterFirst(rest(), 0);
      if (end > 0) this.#consume(end, ends);
      else this.dropBytes(isLast ? length : ends.wholeUnits(rest()));
      this.#skipping = end === 0 && !isLast;
    }
    this.#dropPendingLF(rest());
    return rest();
  }

  /** Puts the bytes of the block's untaken lines back in the queue, so that they can be read in another way. */
  returnUntakenLines(): void {
    if (this.#nextLine < this.#lines.length) {
      this.#queue.restore(this.#blockLength);
      for (let line = 0; line < this.#nextLine; line++) this.#queue.drop(this.#ends.afterFirst(this.#queue.view(), 0));
      this.#afterCR = false;
    }
    this.#startBlock([], 0);
  }

  dropBytes(length: number): void {
    this.#queue.drop(length);
    this.#searchedLength = 0;
    this.#lineByLineLength = Math.max(0, this.#lineByLineLength - length);
  }

  #startBlock(lines: string[], length: number): void {
    this.#linesBeforeBlock += this.#nextLine;
    this.#lines = lines;
    this.#nextLine = 0;
    this.#blockLength = length;
  }

  #dropPendingLF(bytes: Uint8Array): void {
    const next = this.#afterCR ? this.#ends.unitAt(bytes, 0) : -1;
    if (next < 0) return;
    if (next === LF) this.dropBytes(this.#ends.unitBytes);
    this.#afterCR = false;
  }

  /** Takes the first `length` queued bytes, which end with a line end or the input. */
  #consume(length: number, ends = this.#ends): Uint8Array {
    const bytes = this.#queue.view().subarray(0, length);
    this.#afterCR = ends.isCR(bytes, length - ends.unitBytes);
    this.dropBytes(length);
    return bytes;
  }

  #tryDecodeBlock(block: Uint8Array): boolean {
    // An escape of ISO-2022-JP leaves no text, so after decoding, a CR before one and an LF after it would pass for a
    // CRLF.
    if (this.encoding === "iso-2022-jp") return false;
    try {
      this.#startBlock(this.#ends.split(this.decode(block)), block.length);
    } catch {
      return false;
    }
    this.#consume(block.length);
    return true;
  }

  /** Deals with bytes that have no line end: they are the last line, a line that is too long, or a reason to wait. */
  #takeUnfinished(bytes: Uint8Array, isLast: boolean): string | null | undefined {
    if (isLast) return bytes.length === 0 ? null : this.#decodeLine(this.#consume(bytes.length));
    this.#searchedLength = this.#ends.wholeUnits(bytes);
    if (this.#ends.content(bytes.subarray(0, this.#searchedLength)).length <= this.#maxLineBytes) return undefined;
    this.#skipping = true;
    this.#skippedEndings = this.#ends.endings;
    throw lineTooLong(this.#name, ++this.#linesBeforeBlock, this.#maxLineBytes);
  }

  #decodeLine(line: Uint8Array): string {
    const number = ++this.#linesBeforeBlock;
    if (line.length > this.#maxLineBytes) throw lineTooLong(this.#name, number, this.#maxLineBytes);
    try {
      return this.decode(line);
    } catch (cause) {
      throw undecodable(this.#name, number, line, this.encoding, cause);
    }
  }
}
