import { escapeEnd, mayHaveEightBitSequence, nextEsc, removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";
import { RESET } from "./sgr.js";
import { isPrintableAscii, plainWidth } from "./width.js";

const ASCII_WITH_ESCAPES = /^[\x1b -~]*$/;

/**
 * A text with its escape sequences set apart, so that cuts are chosen on the plain text alone. Pieces must be taken
 * from left to right.
 *
 * The text may stand inside a style that was opened before it. A sequence that can end such a style is called an ending
 * here. It is kept even from a part that is cut out, or that style would run on.
 */
export class StyledText {
  /** The length of the plain text. */
  length: number;
  /** Whether each character of the plain text is one cluster of one column. */
  readonly isAscii: boolean;
  readonly #text: string;
  /** For each sequence, its offset in the plain text and its length. */
  readonly #spans: number[] = [];
  readonly #styles = new OpenStyles();
  #plain: string | undefined;
  /** The place in `#spans` of the first sequence that has not been passed. */
  #nextSpan = 0;
  /** The total length of the sequences that have been passed. */
  #passedLength = 0;
  /** The passed sequences that are neither styles nor hyperlinks, and that no piece has taken yet. */
  #others = "";

  constructor(text: string) {
    this.#text = text;
    this.length = text.length;
    const hasStrayEsc = this.#setApartAtEsc();
    this.isAscii = (!hasStrayEsc && ASCII_WITH_ESCAPES.test(text)) || isPrintableAscii(this.plain);
    // An eight-bit sequence can also end with `ESC \`, which starts none.
    if (this.isAscii || !(hasStrayEsc || mayHaveEightBitSequence(this.plain))) return;
    this.#spans.length = 0;
    this.#plain = removeEscapes(text, (sequence, offset) => this.#spans.push(offset, sequence.length));
    this.length = this.#plain.length;
  }

  /**
   * Finds the sequences that start with ESC, which is far quicker than looking for the eight-bit ones too. Tells
   * whether some ESC starts no sequence.
   */
  #setApartAtEsc(): boolean {
    const text = this.#text;
    const spans = this.#spans;
    let hasStrayEsc = false;
    for (let start = text.indexOf("\x1b"); start >= 0; ) {
      const end = escapeEnd(text, start);
      if (end === 0) hasStrayEsc = true;
      else {
        spans.push(start - (text.length - this.length), end - start);
        this.length -= end - start;
      }
      start = nextEsc(text, end || start + 1);
    }
    return hasStrayEsc;
  }

  /** The text without its sequences. It is made at first need, since ASCII can be cut by its length alone. */
  get plain(): string {
    if (this.#plain !== undefined) return this.#plain;
    const text = this.#text;
    const spans = this.#spans;
    let plain = "";
    let copied = 0;
    for (let index = 0; index < spans.length; index += 2) {
      const between = (spans[index] as number) - plain.length;
      if (between > 0) plain += text.slice(copied, copied + between);
      copied += between + (spans[index + 1] as number);
    }
    this.#plain = plain + text.slice(copied);
    return this.#plain;
  }

  get columns(): number {
    return this.isAscii ? this.length : plainWidth(this.plain);
  }

  /** Passes the sequences before `offset`, and gives the endings among them. */
  #passBefore(offset: number, keepsOthers = true): string {
    const text = this.#text;
    const spans = this.#spans;
    let endings = "";
    for (; this.#nextSpan < spans.length && (spans[this.#nextSpan] as number) < offset; this.#nextSpan += 2) {
      const start = (spans[this.#nextSpan] as number) + this.#passedLength;
      const length = spans[this.#nextSpan + 1] as number;
      this.#passedLength += length;
      const ending = this.#styles.apply(text, start, start + length);
      if (ending) endings += ending;
      else if (ending === undefined && keepsOthers) this.#others += text.slice(start, start + length);
    }
    return endings;
  }

  #takeOthers(): string {
    const others = this.#others;
    this.#others = "";
    return others;
  }

  /** Leaves out all that comes before `offset`, and gives the endings in it. */
  dropBefore(offset: number): string {
    this.#others = "";
    return this.#passBefore(offset, false);
  }

  /** Closes the open styles, and passes the sequences before `offset`. */
  #closeBefore(offset: number): string {
    const closing = this.#styles.close();
    const endings = this.#passBefore(offset);
    // A reset does the work of the closing codes, though it ends no hyperlink.
    return endings !== "" && endings.includes(RESET) && !closing.includes("]") ? endings : closing + endings;
  }

  /** Closes the open styles, and leaves out all that follows but its endings. */
  #finish(): string {
    // After a reset, only a hyperlink from before the text can still be open.
    return this.#styles.hasMetReset && !this.#text.includes("8;;") ? this.#styles.close() : this.#closeBefore(Infinity);
  }

  /** The text from `start`, whose sequences have been passed, to `end`. */
  #copy(start: number, end: number): string {
    const from = start + this.#passedLength;
    this.dropBefore(end);
    return this.#text.slice(from, end + this.#passedLength);
  }

  /** The plain text from `start` to `end` with its sequences. Its styles are opened before it and closed after it. */
  piece(start: number, end: number): string {
    if (this.#spans.length === 0) return this.#text.slice(start, end);
    const before = this.#passBefore(start + 1) + this.#takeOthers();
    return start >= end ? before : before + this.#styles.open() + this.#copy(start, end) + this.#closeBefore(end + 1);
  }

  /** The sequences that no piece has taken, less the styles that would only be opened. */
  rest(): string {
    return this.#passBefore(Infinity) + this.#takeOthers();
  }

  /** All of a text of one line, with its styles closed. */
  whole(): string {
    return this.#spans.length === 0 ? this.#text : this.piece(0, this.length) + this.rest();
  }

  /**
   * The whole text with `ellipsis` in place of the part from `start` to `end`. The ellipsis has the style of the first
   * character that it replaces, or of the last if the text starts with it.
   */
  replaced(start: number, end: number, ellipsis: string): string {
    const text = this.#text;
    const { length } = this;
    const styles = this.#styles;
    if (this.#spans.length === 0) return text.slice(0, start) + ellipsis + text.slice(end);
    if (ellipsis === "" && end === length) return this.piece(0, start) + this.dropBefore(Infinity);
    const isFirst = start === 0 && end < length;
    const endings = this.dropBefore(isFirst ? end : start + 1);
    const head = (start === 0 ? endings + styles.open() : text.slice(0, start + this.#passedLength)) + ellipsis;
    if (end === length) return head + this.#finish();
    const styleOfEllipsis = styles.open();
    const closing = this.#closeBefore(end + 1);
    const goesOn = styleOfEllipsis === styles.open() && closing === styles.close() && !ellipsis.includes("\x1b");
    return head + (goesOn ? "" : closing + styles.open()) + this.#copy(end, length) + this.#finish();
  }
}
