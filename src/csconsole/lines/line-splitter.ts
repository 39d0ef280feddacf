import { createDecode, type Decode } from "../encodings/decode.js";
import type { ByteQueue } from "./byte-queue.js";
import type { InputSettings } from "./input-options.js";
import { type Endings, LF, LineEnds } from "./line-ends.js";
import { lineTooLong, undecodable } from "./read-errors.js";

/** Where reading stands, between two lines or inside one that is being dropped. */
export interface Position {
  readonly linesBeforeBlock: number;
  readonly afterCR: boolean;
  readonly skipping: boolean;
}

/**
 * The one line splitter: it takes lines from queued bytes in a known encoding, the same wherever the chunks fall.
 * All complete lines are decoded as one block. A block that may hold a bad line is taken line by line.
 */
export class LineSplitter {
  encoding = "utf-8";
  decode!: Decode;
  private maxLineBytes = 0;
  private ends!: LineEnds;

  private lines: string[] = [];
  private nextLine = 0;
  private blockLength = 0;
  private linesBeforeBlock = 0;
  /** This many queued bytes are known to hold no line end. */
  private searched = 0;
  /** This many queued bytes are to be taken line by line. */
  private suspect = 0;
  /** The last line ended in CR, so an LF that comes next belongs to it. */
  private afterCR = false;
  /** The current line has been refused, and the rest of it is dropped. */
  private skipping = false;
  /** What ends that line, whatever has been configured since. */
  private skippedEndings!: Endings;

  constructor(
    private readonly name: string,
    private readonly queue: ByteQueue,
  ) {}

  configure(encoding: string, settings: InputSettings): void {
    this.returnUntakenLines();
    this.encoding = encoding;
    this.maxLineBytes = settings.maxLineBytes;
    this.ends = new LineEnds(encoding, settings);
    this.decode = createDecode(encoding, settings.invalid === "throw", this.decode);
    this.searched = 0;
  }

  resume({ linesBeforeBlock, afterCR, skipping }: Position): void {
    Object.assign(this, { linesBeforeBlock, afterCR, skipping, skippedEndings: this.ends.endings });
  }

  linesTaken(): number {
    return this.linesBeforeBlock + this.nextLine;
  }

  /** How many bytes are queued, less a CR at their end. */
  lengthBeforeLastCR(): number {
    const bytes = this.queue.view();
    const last = this.ends.wholeUnits(bytes) - this.ends.unit;
    return this.ends.isCR(bytes, last) ? last : bytes.length;
  }

  /** The next line of the block, if it has one. */
  takeDecoded(): string | undefined {
    return this.nextLine < this.lines.length ? this.lines[this.nextLine++] : undefined;
  }

  /** The next line in the first `length` queued bytes. `isLast` says that the input ends with them. */
  takeWithin(length: number, isLast: boolean): string | null | undefined {
    this.startBlock([], 0);
    const bytes = this.finishLine(length, isLast);
    if (this.suspect === 0) {
      const end = this.ends.afterLast(bytes, this.searched);
      if (end === 0) return this.takeUnfinished(bytes, isLast);
      if (end <= this.maxLineBytes && this.tryBlock(bytes.subarray(0, end))) return this.takeDecoded();
      this.suspect = end;
    }
    const end = this.ends.afterFirst(bytes, 0);
    return end === 0 ? this.takeUnfinished(bytes, isLast) : this.decodeLine(this.ends.content(this.consume(end)));
  }

  /** Drops what still belongs to the last line from the first `length` queued bytes, and gives the rest of those. */
  finishLine(length: number, isLast: boolean): Uint8Array {
    const { queue } = this;
    const beyond = queue.view().length - length;
    const rest = (): Uint8Array => queue.view().subarray(0, queue.view().length - beyond);
    if (this.skipping) {
      const ends = new LineEnds(this.encoding, this.skippedEndings);
      const end = ends.afterFirst(rest(), 0);
      if (end > 0) this.consume(end, ends);
      else this.dropBytes(isLast ? length : ends.wholeUnits(rest()));
      this.skipping = end === 0 && !isLast;
    }
    this.dropPendingLF(rest());
    return rest();
  }

  /** Makes the lines of the block that are not yet taken queued bytes again. */
  returnUntakenLines(): void {
    if (this.nextLine < this.lines.length) {
      this.queue.restore(this.blockLength);
      for (let line = 0; line < this.nextLine; line++) this.queue.drop(this.ends.afterFirst(this.queue.view(), 0));
      this.afterCR = false;
    }
    this.startBlock([], 0);
  }

  dropBytes(length: number): void {
    this.queue.drop(length);
    this.searched = 0;
    this.suspect = Math.max(0, this.suspect - length);
  }

  private startBlock(lines: string[], length: number): void {
    this.linesBeforeBlock += this.nextLine;
    this.lines = lines;
    this.nextLine = 0;
    this.blockLength = length;
  }

  private dropPendingLF(bytes: Uint8Array): void {
    const next = this.afterCR ? this.ends.unitAt(bytes, 0) : -1;
    if (next < 0) return;
    if (next === LF) this.dropBytes(this.ends.unit);
    this.afterCR = false;
  }

  /** Takes the first `length` queued bytes, which end with a line end or the input. */
  private consume(length: number, ends = this.ends): Uint8Array {
    const bytes = this.queue.view().subarray(0, length);
    this.afterCR = ends.isCR(bytes, length - ends.unit);
    this.dropBytes(length);
    return bytes;
  }

  private tryBlock(block: Uint8Array): boolean {
    // Its escapes leave no text, so a CR and an LF that they part would pass for one line end.
    if (this.encoding === "iso-2022-jp") return false;
    try {
      this.startBlock(this.ends.split(this.decode(block)), block.length);
    } catch {
      return false;
    }
    this.consume(block.length);
    return true;
  }

  private takeUnfinished(bytes: Uint8Array, isLast: boolean): string | null | undefined {
    if (isLast) return bytes.length === 0 ? null : this.decodeLine(this.consume(bytes.length));
    this.searched = this.ends.wholeUnits(bytes);
    if (this.ends.content(bytes.subarray(0, this.searched)).length <= this.maxLineBytes) return undefined;
    this.skipping = true;
    this.skippedEndings = this.ends.endings;
    throw lineTooLong(this.name, ++this.linesBeforeBlock, this.maxLineBytes);
  }

  private decodeLine(line: Uint8Array): string {
    const number = ++this.linesBeforeBlock;
    if (line.length > this.maxLineBytes) throw lineTooLong(this.name, number, this.maxLineBytes);
    try {
      return this.decode(line);
    } catch (cause) {
      throw undecodable(this.name, number, line, this.encoding, cause);
    }
  }
}
