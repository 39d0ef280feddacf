import { removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";
import { RESET } from "./sgr.js";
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
  /** The passed sequences that are neither styles nor hyperlinks, and that no piece has taken yet. */
  private others = "";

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

  /** Passes the sequences before `offset`. Gives those that may end a style from before the text, which must not be lost. */
  private passBefore(offset: number): string {
    let endings = "";
    while (this.next < this.offsets.length && (this.offsets[this.next] as number) < offset) {
      const sequence = this.sequences[this.next++] as string;
      this.passed += sequence.length;
      const ending = this.styles.apply(sequence);
      if (ending === undefined) this.others += sequence;
      else if (ending !== "") endings += ending;
    }
    return endings;
  }

  private takeOthers(): string {
    const { others } = this;
    this.others = "";
    return others;
  }

  /** Leaves out all that comes before `offset`, and gives the endings in it. */
  dropBefore(offset: number): string {
    const endings = this.passBefore(offset);
    this.others = "";
    return endings;
  }

  /** Closes the open styles, and passes the sequences before `offset`. */
  private closeBefore(offset: number): string {
    const closing = this.styles.close();
    const endings = this.passBefore(offset);
    // A reset does the work of the closing codes, though it ends no hyperlink.
    return endings.includes(RESET) && !closing.includes("]") ? endings : closing + endings;
  }

  /** The text from `start`, whose sequences have been passed, to `end`. */
  private copy(start: number, end: number): string {
    const from = start + this.passed;
    this.dropBefore(end);
    return this.text.slice(from, end + this.passed);
  }

  /** The plain text from `start` to `end` with its sequences. Its styles are opened before it and closed after it. */
  piece(start: number, end: number): string {
    if (this.offsets.length === 0) return this.plain.slice(start, end);
    const before = this.passBefore(start + 1) + this.takeOthers();
    return start >= end ? before : before + this.styles.open() + this.copy(start, end) + this.closeBefore(end + 1);
  }

  /** The sequences that no piece has taken, less the styles that would only be opened. */
  rest(): string {
    return this.passBefore(Infinity) + this.takeOthers();
  }

  /**
   * The whole text with `mark` in place of the part from `start` to `end`. The mark has the style of the first character
   * that it replaces, or of the last if it comes first.
   */
  replaced(start: number, end: number, mark: string): string {
    const { plain, styles } = this;
    if (this.offsets.length === 0) return plain.slice(0, start) + mark + plain.slice(end);
    const isFirst = start === 0 && end < plain.length;
    const endings = this.dropBefore(isFirst ? end : start + 1);
    const head = (start === 0 ? endings + styles.open() : this.text.slice(0, start + this.passed)) + mark;
    if (end === plain.length) return head + this.closeBefore(Infinity);
    const styleOfMark = styles.open();
    const closing = this.closeBefore(end + 1);
    const goesOn = styleOfMark === styles.open() && closing === styles.close() && !mark.includes("\x1b");
    return head + (goesOn ? "" : closing + styles.open()) + this.copy(end, plain.length) + this.closeBefore(Infinity);
  }
}
