export const LF = 0x0a;
export const CR = 0x0d;

/** Finds line ends in encoded bytes. In every supported encoding, CR and LF are never part of another character. */
export class LineEnds {
  /** The bytes in a code unit. */
  readonly unit: number;
  private readonly bigEndian: boolean;
  private readonly keepLoneCR: boolean;

  constructor(encoding: string, keepLoneCR: boolean) {
    this.unit = encoding.startsWith("utf-16") ? 2 : 1;
    this.bigEndian = encoding === "utf-16be";
    this.keepLoneCR = keepLoneCR;
  }

  /** The code unit at `offset`, or -1 if it is not all there. */
  unitAt(bytes: Uint8Array, offset: number): number {
    if (offset < 0 || offset + this.unit > bytes.length) return -1;
    const first = bytes[offset] as number;
    if (this.unit === 1) return first;
    const second = bytes[offset + 1] as number;
    return this.bigEndian ? (first << 8) | second : (second << 8) | first;
  }

  private endsLine(code: number): boolean {
    return code === LF || (code === CR && !this.keepLoneCR);
  }

  /** The offset after the first line end at or after `from`, or 0. */
  afterFirst(bytes: Uint8Array, from: number): number {
    for (let offset = from; offset < bytes.length; offset += this.unit) {
      const code = this.unitAt(bytes, offset);
      if (!this.endsLine(code)) continue;
      return offset + this.unit * (code === CR && this.unitAt(bytes, offset + this.unit) === LF ? 2 : 1);
    }
    return 0;
  }

  /** The offset after the last line end at or after `from`, or 0. */
  afterLast(bytes: Uint8Array, from: number): number {
    for (let offset = this.wholeUnits(bytes) - this.unit; offset >= from; offset -= this.unit) {
      if (this.endsLine(this.unitAt(bytes, offset))) return offset + this.unit;
    }
    return 0;
  }

  wholeUnits(bytes: Uint8Array): number {
    return bytes.length - (bytes.length % this.unit);
  }

  /** One line's bytes without its ending. */
  content(line: Uint8Array): Uint8Array {
    let end = line.length;
    if (this.unitAt(line, end - this.unit) === LF) end -= this.unit;
    if (this.unitAt(line, end - this.unit) === CR) end -= this.unit;
    return line.subarray(0, end);
  }

  /** The lines of a decoded text that ends with a line end. */
  split(text: string): string[] {
    const lines = text.includes("\r") ? text.split(this.keepLoneCR ? /\r?\n/ : /\r\n?|\n/) : text.split("\n");
    lines.pop();
    return lines;
  }
}
