import { removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";
import { plainWidth } from "./width.js";

/**
 * A text with its escape sequences set apart, so that cuts are chosen on the plain text alone.
 * Pieces must be taken from left to right.
 */
export class StyledText {
  plain: string;
  private readonly sequences: string[] = [];
  private readonly offsets: number[] = [];
  private readonly styles = new OpenStyles();
  private next = 0;
  /** The length of the sequences before `next`. */
  private passed = 0;

  constructor(private text: string) {
    this.plain = removeEscapes(text, (sequence, offset) => {
      this.sequences.push(sequence);
      this.offsets.push(offset);
    });
  }

  /** Turns each tab into spaces up to the next tab stop of its line. Call it before any piece is taken. */
  expandTabs(tabSize: number): void {
    if (!this.plain.includes("\t")) return;
    const { offsets } = this;
    let moved = 0;
    let growth = 0;
    const moveThrough = (offset: number): void => {
      for (; moved < offsets.length && (offsets[moved] as number) <= offset; moved++)
        offsets[moved] = (offsets[moved] as number) + growth;
    };
    this.plain = this.plain.replace(/[^\t\r\n]+\t?|\t/g, (run, start: number) => {
      if (!run.endsWith("\t")) return run;
      const spaces = tabSize - (plainWidth(run) % tabSize);
      moveThrough(start + run.length - 1);
      growth += spaces - 1;
      return run.slice(0, -1) + " ".repeat(spaces);
    });
    moveThrough(Infinity);
    const before = (index: number): string => this.plain.slice(offsets[index - 1] ?? 0, offsets[index]);
    this.text = this.sequences.map((sequence, index) => before(index) + sequence).join("") + before(offsets.length);
  }

  /** Passes the sequences before `offset`, and returns those that are neither styles nor hyperlinks. */
  skipBefore(offset: number): string {
    let others = "";
    while (this.next < this.offsets.length && (this.offsets[this.next] as number) < offset) {
      const sequence = this.sequences[this.next++] as string;
      this.passed += sequence.length;
      if (!this.styles.apply(sequence)) others += sequence;
    }
    return others;
  }

  /** The plain text from `start` to `end` with its sequences. Its styles are opened before it and closed after it. */
  piece(start: number, end: number): string {
    if (this.offsets.length === 0) return this.plain.slice(start, end);
    const others = this.skipBefore(start + 1);
    if (start >= end) return others;
    const opening = others + this.styles.open();
    const from = start + this.passed;
    this.skipBefore(end);
    return opening + this.text.slice(from, end + this.passed) + this.styles.close();
  }
}
