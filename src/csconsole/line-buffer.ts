import { TtykitError } from "../errors.js";
import { describeInvalidUtf8 } from "../strings/utf8.js";
import { ByteQueue } from "./byte-queue.js";
import { createDecode, type Decode, detectEncoding } from "./encodings.js";
import type { InputSettings } from "./input-options.js";
import { CR, LF, LineEnds } from "./line-ends.js";

/**
 * The one line splitter: chunks of bytes go in and lines come out, the same wherever the chunks fall.
 * All complete lines are decoded as one block. A block that may hold a bad line is taken line by line.
 */
export class LineBuffer {
  private readonly queue = new ByteQueue();
  private ended = false;
  private detected = false;
  private markedEncoding: string | undefined;
  private encoding = "utf-8";
  private ends!: LineEnds;
  private decode!: Decode;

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
  /** The current line has been refused or delivered early, and the rest of it is dropped. */
  private skipping = false;

  constructor(
    private readonly name: string,
    public settings: InputSettings,
  ) {
    this.chooseDecoder();
  }

  /** Adds a chunk, or the end of input. Call it only when `take` has given undefined. */
  push(chunk: Uint8Array | null): void {
    if (chunk === null) this.ended = true;
    else this.queue.push(chunk);
  }

  /** The next line, null at the end of input, or undefined if more bytes are needed. */
  take(): string | null | undefined {
    return this.nextLine < this.lines.length ? this.lines[this.nextLine++] : this.takeFromBytes();
  }

  /** Applies other settings to every line not yet taken. */
  configure(settings: InputSettings): void {
    this.returnUntakenLines();
    this.settings = settings;
    this.chooseDecoder();
  }

  /** The bytes not yet taken, for reading keys. Follow it with `dropBytes`. */
  peekBytes(): Uint8Array {
    this.returnUntakenLines();
    this.dropPendingLF();
    return this.queue.view();
  }

  dropBytes(length: number): void {
    this.queue.drop(length);
    this.searched = 0;
    this.suspect = Math.max(0, this.suspect - length);
  }

  hasEnded(): boolean {
    return this.ended;
  }

  private chooseDecoder(): void {
    this.encoding = this.markedEncoding ?? this.settings.encoding ?? "utf-8";
    this.ends = new LineEnds(this.encoding, this.settings.keepLoneCR);
    this.decode = createDecode(this.encoding, this.settings.invalid === "throw");
    this.searched = 0;
  }

  private returnUntakenLines(): void {
    if (this.nextLine < this.lines.length) {
      this.queue.restore(this.blockLength);
      for (let line = 0; line < this.nextLine; line++) this.queue.drop(this.ends.afterFirst(this.queue.view(), 0));
      this.afterCR = false;
    }
    this.startBlock([], 0);
  }

  private startBlock(lines: string[], length: number): void {
    this.linesBeforeBlock += this.nextLine;
    this.lines = lines;
    this.nextLine = 0;
    this.blockLength = length;
  }

  private detect(): boolean {
    const detection = detectEncoding(this.queue.view(), this.ended, this.settings.encoding === undefined);
    if (!detection) return false;
    this.detected = true;
    if (detection.encoding?.startsWith("utf-32")) {
      this.dropBytes(this.queue.view().length);
      this.ended = true;
      throw new TtykitError(
        "UNSUPPORTED_ENCODING",
        `Cannot read ${this.name}: it is UTF-32. Save it as UTF-8 or UTF-16`,
      );
    }
    this.queue.drop(detection.markLength);
    this.markedEncoding = detection.encoding;
    this.chooseDecoder();
    return true;
  }

  /** A first byte that ends a line is an empty line in UTF-8 and UTF-16 alike, so it need not wait for a second. */
  private takeBeforeDetection(): string | undefined {
    if (this.skipping || this.ends.afterFirst(this.queue.view(), 0) !== 1) return undefined;
    this.skipping = true;
    this.linesBeforeBlock++;
    return "";
  }

  private dropPendingLF(): void {
    const next = this.afterCR ? this.ends.unitAt(this.queue.view(), 0) : -1;
    if (next < 0) return;
    if (next === LF) this.dropBytes(this.ends.unit);
    this.afterCR = false;
  }

  /** Takes the first `length` queued bytes, which end with a line end or the input. */
  private consume(length: number): Uint8Array {
    const bytes = this.queue.view().subarray(0, length);
    this.afterCR = this.ends.unitAt(bytes, length - this.ends.unit) === CR;
    this.dropBytes(length);
    return bytes;
  }

  private skipRestOfLine(): void {
    const bytes = this.queue.view();
    const end = this.ends.afterFirst(bytes, 0);
    if (end > 0) this.consume(end);
    else this.dropBytes(this.ended ? bytes.length : this.ends.wholeUnits(bytes));
    this.skipping = end === 0;
  }

  private takeFromBytes(): string | null | undefined {
    this.startBlock([], 0);
    if (!this.detected && !this.detect()) return this.takeBeforeDetection();
    if (this.skipping) this.skipRestOfLine();
    this.dropPendingLF();

    const bytes = this.queue.view();
    if (this.suspect === 0) {
      const end = this.ends.afterLast(bytes, this.searched);
      if (end === 0) return this.takeUnfinished(bytes);
      if (end <= this.settings.maxLineBytes && this.tryBlock(bytes.subarray(0, end))) return this.take();
      this.suspect = end;
    }
    const end = this.ends.afterFirst(bytes, 0);
    return end === 0 ? this.takeUnfinished(bytes) : this.decodeLine(this.ends.content(this.consume(end)));
  }

  private tryBlock(block: Uint8Array): boolean {
    try {
      this.startBlock(this.ends.split(this.decode(block)), block.length);
    } catch {
      return false;
    }
    this.consume(block.length);
    return true;
  }

  private takeUnfinished(bytes: Uint8Array): string | null | undefined {
    if (this.ended) return bytes.length === 0 ? null : this.decodeLine(this.consume(bytes.length));
    this.searched = this.ends.wholeUnits(bytes);
    if (this.ends.content(bytes.subarray(0, this.searched)).length <= this.settings.maxLineBytes) return undefined;
    this.skipping = true;
    throw this.tooLong(++this.linesBeforeBlock);
  }

  private decodeLine(line: Uint8Array): string {
    const number = ++this.linesBeforeBlock;
    if (line.length > this.settings.maxLineBytes) throw this.tooLong(number);
    try {
      return this.decode(line);
    } catch {
      const place = this.encoding === "utf-8" ? ` (${describeInvalidUtf8(line)})` : "";
      const problem = `Line ${number} of ${this.name} is not valid ${this.encoding.toUpperCase()}${place}`;
      const advice =
        'Name its encoding with the option encoding (such as "windows-1252", "shift_jis" or "gbk"), or set invalid: "replace"';
      throw new TtykitError("INVALID_ENCODING", `${problem}. ${advice}`);
    }
  }

  private tooLong(number: number): TtykitError {
    const problem = `Line ${number} of ${this.name} is longer than ${this.settings.maxLineBytes} bytes`;
    return new TtykitError("LINE_TOO_LONG", `${problem}. Raise the option maxLineBytes to read it`);
  }
}
