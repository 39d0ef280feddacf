import { removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";

/**
 * A text with its escape sequences set apart, so that cuts are chosen on the plain text alone.
 * Pieces must be taken from left to right.
 */
export class StyledText {
  readonly plain: string;
  private readonly sequences: string[] = [];
  private readonly offsets: number[] = [];
  private readonly styles = new OpenStyles();
  private next = 0;

  constructor(text: string) {
    this.plain = removeEscapes(text, (sequence, offset) => {
      this.sequences.push(sequence);
      this.offsets.push(offset);
    });
  }

  /** Passes the sequences before `offset`, and returns those that are neither styles nor hyperlinks. */
  skipBefore(offset: number): string {
    let others = "";
    while (this.next < this.offsets.length && (this.offsets[this.next] as number) < offset) {
      const sequence = this.sequences[this.next++] as string;
      if (!this.styles.apply(sequence)) others += sequence;
    }
    return others;
  }

  /** The plain text from `start` to `end` with its sequences. Its styles are opened before it and closed after it. */
  piece(start: number, end: number): string {
    if (this.offsets.length === 0) return this.plain.slice(start, end);
    const others = this.skipBefore(start + 1);
    if (start >= end) return others;
    let piece = others + this.styles.open();
    let copied = start;
    while (this.next < this.offsets.length && (this.offsets[this.next] as number) < end) {
      const offset = this.offsets[this.next] as number;
      const sequence = this.sequences[this.next++] as string;
      this.styles.apply(sequence);
      piece += this.plain.slice(copied, offset) + sequence;
      copied = offset;
    }
    return piece + this.plain.slice(copied, end) + this.styles.close();
  }
}
