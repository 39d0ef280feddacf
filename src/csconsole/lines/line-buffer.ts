import { createDecode } from "../encodings/decode.js";
import { InputBytes } from "./input-bytes.js";
import type { InputSettings } from "./input-options.js";
import { LF, LineEnds } from "./line-ends.js";
import { LineSplitter, type Position } from "./line-splitter.js";
import { inputTooLong, readFailure, refusedInput, undecodable } from "./read-errors.js";

function mayGuess({ encoding, separator }: InputSettings): boolean {
  return encoding === undefined && separator === undefined;
}

/**
 * Takes an input in chunks of bytes, and gives it out as lines, as one text, or as bytes for reading keys.
 *
 * Copies of 0.1 and 0.2 in the same program use the buffer of stdin, so no public member but `resume` may change.
 */
export class LineBuffer {
  settings: InputSettings;
  /** How often a chunk or the end has been added. Only 0.2 needs this. */
  pushes = 0;
  readonly #name: string;
  readonly #isTerminal: boolean;
  readonly #input: InputBytes;
  readonly #splitter: LineSplitter;
  /** The input has been refused as a whole. It counts as ended, until other settings give it another chance. */
  #isRefused = false;

  /** `name` is what errors call the input. */
  constructor(name: string, settings: InputSettings, isTerminal = false) {
    this.settings = settings;
    this.#name = name;
    this.#isTerminal = isTerminal;
    this.#input = new InputBytes(!isTerminal);
    this.#splitter = new LineSplitter(name, this.#input.queue);
    this.configure(settings);
  }

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    this.#splitter.returnUntakenLines();
    this.#input.push(chunk);
    this.pushes++;
  }

  /** The next line, null at the end of input, or undefined if more bytes are needed. */
  take(): string | null | undefined {
    return this.#splitter.takeDecoded() ?? this.#takeFromBytes();
  }

  /** All that is left as one text, or undefined until the input has ended. A failure takes nothing. */
  takeText(settings: InputSettings, maxBytes: number): string | undefined {
    this.#splitter.returnUntakenLines();
    // `peekBytes` drops the LF that may be left of the last line's CRLF, and can find it only in the right encoding.
    if (this.#splitter.linesTaken() > 0 && !this.#findEncoding(settings)) return undefined;
    if (this.peekBytes().length > maxBytes) throw inputTooLong(this.#name, maxBytes);
    if (!this.#input.ended || !this.#findEncoding(settings)) return undefined;
    const text = this.#decodeText(this.#input.queue.view(), settings);
    this.discard();
    this.#input.settle();
    return text;
  }

  /** Applies other settings to every line not yet taken. 0.1 and 0.2 pass only those they know, so the others stay. */
  configure(settings: InputSettings): void {
    this.settings = { ...this.settings, ...settings };
    this.#isRefused = false;
    this.#splitter.configure(this.#encodingUnder(this.settings), this.settings);
  }

  /** Goes on where a buffer of 0.1 or 0.2 has stopped, in the encoding that it has found. */
  resume(encoding: string | undefined, position: Position): void {
    this.#splitter.resume(position);
    this.#input.settle(encoding);
    this.configure(this.settings);
  }

  /** The bytes not yet taken, for reading keys. `dropBytes` takes them. */
  peekBytes(): Uint8Array {
    this.#splitter.returnUntakenLines();
    return this.#splitter.dropRestOfLastLine(this.#input.queue.view().length, this.#input.ended);
  }

  dropBytes(length: number): void {
    this.#splitter.dropBytes(length);
  }

  hasEnded(): boolean {
    return this.#input.ended;
  }

  /** Drops all that has arrived. On a terminal that includes the end of input, so the next read waits. */
  discard(): void {
    this.dropBytes(this.peekBytes().length);
    this.#input.queue.shrink();
    if (this.#isTerminal) this.#input.ended = false;
  }

  #encodingUnder(settings: InputSettings): string {
    return this.#input.encoding ?? settings.encoding ?? "utf-8";
  }

  /** Looks at the start of the input, and throws if it cannot be read. False means that it takes more bytes. */
  #findEncoding(settings: InputSettings, mustDecide = false): boolean {
    const outcome = this.#input.findEncoding(mayGuess(settings), mustDecide);
    if (typeof outcome === "string") throw refusedInput(this.#name, outcome);
    if (this.#encodingUnder(this.settings) !== this.#splitter.encoding) this.configure(this.settings);
    return outcome;
  }

  #takeFromBytes(): string | null | undefined {
    if (this.#isRefused) return null;
    const { settings } = this;
    const input = this.#input;
    const splitter = this.#splitter;
    const isExact = !settings.readAhead && !this.#isTerminal && !input.ended;
    // With `readAhead: false`, a line that was delivered at its CR would leave its LF to the next process.
    const usableLength = (): number => (isExact ? splitter.lengthBeforeLastCR() : input.queue.view().length);
    const earlyLength = mayGuess(settings) ? input.earlyLength() : 0;
    const earlyLine = earlyLength > 0 ? splitter.takeWithin(Math.min(earlyLength, usableLength()), false) : undefined;
    if (earlyLine !== undefined) return earlyLine;
    // With `readAhead: false`, the bytes after a line end belong to the next process, so the guess cannot have them.
    const mustDecide = isExact && input.queue.view().at(-1) === (settings.separator?.charCodeAt(0) ?? LF);
    try {
      if (!this.#findEncoding(settings, mustDecide)) return undefined;
    } catch (refusal) {
      this.#isRefused = true;
      throw refusal;
    }
    input.settle();
    const line = splitter.takeWithin(usableLength(), input.ended);
    // On a terminal, Ctrl+D ends the input for only one read.
    if (line === null && this.#isTerminal) input.ended = false;
    return line;
  }

  #decodeText(bytes: Uint8Array, settings: InputSettings): string {
    const encoding = this.#encodingUnder(settings);
    const decode = createDecode(encoding, settings.invalid === "throw", this.#splitter.decode);
    try {
      return decode(bytes);
    } catch (failure) {
      // A decoder does not say where it failed, so go through the lines to name the first bad one.
      const ends = new LineEnds(encoding, settings);
      for (let start = 0, number = this.#splitter.linesTaken() + 1; start < bytes.length; number++) {
        const end = ends.afterFirst(bytes, start);
        const line = end === 0 ? bytes.subarray(start) : ends.content(bytes.subarray(start, end));
        try {
          decode(line);
        } catch (cause) {
          throw undecodable(this.#name, number, line, encoding, cause);
        }
        start = end || bytes.length;
      }
      throw readFailure(this.#name, failure);
    }
  }
}
