export const LF = 0x0a;
export const CR = 0x0d;

/** What ends a line. */
export interface Endings {
  readonly keepLoneCR: boolean;
  /** Takes the place of LF and CR. */
  readonly separator: string | undefined;
}

/**
 * Finds line ends without decoding. That is safe because CR, LF and the separators that are allowed are never part of
 * another character.
 */
export class LineEnds {
  /** The bytes in a code unit. */
  readonly unitBytes: number;
  readonly #bigEndian: boolean;
  readonly #terminator: number;
  readonly endings: Endings;

  constructor(encoding: string, endings: Endings) {
    this.unitBytes = encoding.startsWith("utf-16") ? 2 : 1;
    this.#bigEndian = encoding === "utf-16be";
    this.#terminator = endings.separator?.charCodeAt(0) ?? LF;
    this.endings = endings;
  }

  /** The code unit at `offset`, or -1 if it is not all there. */
  unitAt(bytes: Uint8Array, offset: number): number {
    if (offset < 0 || offset + this.unitBytes > bytes.length) return -1;
    const first = bytes[offset] as number;
    if (this.unitBytes === 1) return first;
    const second = bytes[offset + 1] as number;
    return this.#bigEndian ? (first << 8) | second : (second << 8) | first;
  }

  /** Whether the code unit at `offset` is a CR that can start a CRLF. With a separator, it is only text. */
  isCR(bytes: Uint8Array, offset: number): boolean {
    return this.endings.separator === undefined && this.unitAt(bytes, offset) === CR;
  }

  #endsLine(code: number): boolean {
    return code === this.#terminator || (code === CR && !this.endings.keepLoneCR && !this.endings.separator);
  }

  /** The offset after the first line end at or after `from`, or 0. */
  afterFirst(bytes: Uint8Array, from: number): number {
    for (let offset = from; offset < bytes.length; offset += this.unitBytes) {
      if (!this.#endsLine(this.unitAt(bytes, offset))) continue;
      const isCRLF = this.isCR(bytes, offset) && this.unitAt(bytes, offset + this.unitBytes) === LF;
      return offset + this.unitBytes * (isCRLF ? 2 : 1);
    }
    return 0;
  }

  /** The offset after the last line end at or after `from`, or 0. */
  afterLast(bytes: Uint8Array, from: number): number {
    for (let offset = this.wholeUnits(bytes) - this.unitBytes; offset >= from; offset -= this.unitBytes) {
      if (this.#endsLine(this.unitAt(bytes, offset))) return offset + this.unitBytes;
    }
    return 0;
  }

  /** The length of `bytes`, less half a code unit at their end. */
  wholeUnits(bytes: Uint8Array): number {
    return bytes.length - (bytes.length % this.unitBytes);
  }

  /** One line's bytes without its ending. */
  content(line: Uint8Array): Uint8Array {
    let end = line.length;
    if (this.unitAt(line, end - this.unitBytes) === this.#terminator) end -= this.unitBytes;
    if (this.isCR(line, end - this.unitBytes)) end -= this.unitBytes;
    return line.subarray(0, end);
  }

  /** The lines of a decoded text that ends with a line end. */
  split(text: string): string[] {
    const { separator, keepLoneCR } = this.endings;
    const lines = text.split(separator ?? (!text.includes("\r") ? "\n" : keepLoneCR ? /\r?\n/ : /\r\n?|\n/));
    lines.pop();
    return lines;
  }
}
