import { InputBytes } from "./input-bytes.js";
import type { InputSettings } from "./input-options.js";
import { LF } from "./line-ends.js";
import { LineSplitter, type Position } from "./line-splitter.js";
import { inputTooLong, refusedInput } from "./read-errors.js";
import { decodeLines } from "./whole-text.js";

function mayGuess({ encoding, separator }: InputSettings): boolean {
  return encoding === undefined && separator === undefined;
}

/**
 * Chunks of bytes go in, and lines, one text or the bytes of keys come out. On stdin, a copy of the first release may
 * use `settings`, `push`, `take`, `configure`, `peekBytes`, `dropBytes` and `hasEnded`.
 */
export class LineBuffer {
  /** How often a chunk or the end has been added. A copy of release 0.2 reads it. */
  pushes = 0;
  private readonly input: InputBytes;
  private readonly splitter: LineSplitter;
  /** The input has been refused as a whole. It counts as ended, until other settings give it another chance. */
  private isRefused = false;

  constructor(
    private readonly name: string,
    public settings: InputSettings,
    private readonly isTerminal = false,
  ) {
    this.input = new InputBytes(!isTerminal);
    this.splitter = new LineSplitter(name, this.input.queue);
    this.configure(settings);
  }

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    this.splitter.returnUntakenLines();
    this.input.push(chunk);
    this.pushes++;
  }

  /** The next line, null at the end of input, or undefined if more bytes are needed. */
  take(): string | null | undefined {
    return this.splitter.takeDecoded() ?? this.takeFromBytes();
  }

  /** All that is left as one text, or undefined until the input has ended. A failure takes nothing. */
  takeText(settings: InputSettings, maxBytes: number): string | undefined {
    const { input, splitter } = this;
    splitter.returnUntakenLines();
    // What is left of the last line can be told only in the right encoding.
    if (splitter.linesTaken() > 0 && !this.findEncoding(settings)) return undefined;
    if (this.peekBytes().length > maxBytes) throw inputTooLong(this.name, maxBytes);
    if (!input.ended || !this.findEncoding(settings)) return undefined;
    const text = decodeLines(
      this.name,
      splitter.linesTaken(),
      input.queue.view(),
      this.encodingUnder(settings),
      settings,
      splitter.decode,
    );
    this.discard();
    input.settle();
    return text;
  }

  /** Applies other settings to every line not yet taken. Those that an earlier release does not know stay. */
  configure(settings: InputSettings): void {
    this.settings = { ...this.settings, ...settings };
    this.isRefused = false;
    this.splitter.configure(this.encodingUnder(this.settings), this.settings);
  }

  /** Goes on where another buffer has stopped, in the encoding that it has found. */
  resume(encoding: string | undefined, position: Position): void {
    this.splitter.resume(position);
    this.input.settle(encoding);
    this.configure(this.settings);
  }

  /** The bytes not yet taken, for reading keys. Follow it with `dropBytes`. */
  peekBytes(): Uint8Array {
    this.splitter.returnUntakenLines();
    return this.splitter.finishLine(this.input.queue.view().length, this.input.ended);
  }

  dropBytes(length: number): void {
    this.splitter.dropBytes(length);
  }

  hasEnded(): boolean {
    return this.input.ended;
  }

  /** Drops all that has arrived. On a terminal that includes the end of input, so the next read waits. */
  discard(): void {
    this.dropBytes(this.peekBytes().length);
    this.input.queue.shrink();
    if (this.isTerminal) this.input.ended = false;
  }

  private encodingUnder(settings: InputSettings): string {
    return this.input.encoding ?? settings.encoding ?? "utf-8";
  }

  /** Looks at the start of the input, and throws if it cannot be read. False means that it takes more bytes. */
  private findEncoding(settings: InputSettings, isCutShort = false): boolean {
    const outcome = this.input.findEncoding(mayGuess(settings), isCutShort);
    if (typeof outcome === "string") throw refusedInput(this.name, outcome);
    if (this.encodingUnder(this.settings) !== this.splitter.encoding) this.configure(this.settings);
    return outcome;
  }

  private takeFromBytes(): string | null | undefined {
    const { input, settings, splitter } = this;
    if (this.isRefused) return null;
    const isExact = !settings.readAhead && !this.isTerminal && !input.ended;
    // A line that was given at its CR would leave its LF to the next process.
    const usable = (): number => (isExact ? splitter.lengthBeforeLastCR() : input.queue.view().length);
    const plainLength = mayGuess(settings) ? input.plainLength() : 0;
    const early = plainLength > 0 ? splitter.takeWithin(Math.min(plainLength, usable()), false) : undefined;
    if (early !== undefined) return early;
    const isCutShort = isExact && input.queue.view().at(-1) === (settings.separator?.charCodeAt(0) ?? LF);
    try {
      if (!this.findEncoding(settings, isCutShort)) return undefined;
    } catch (refusal) {
      this.isRefused = true;
      throw refusal;
    }
    input.settle();
    const line = splitter.takeWithin(usable(), input.ended);
    if (line === null && this.isTerminal) input.ended = false;
    return line;
  }
}
