import { escapeEnd, nextEsc, removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";
import { RESET } from "./sgr.js";
import { isPrintableAscii, plainWidth } from "./width.js";

const ASCII_WITH_ESCAPES = /^[\x1b -~]*$/;
const EIGHT_BIT_INTRODUCER = /[\x90\x98\x9b\x9d-\x9f]/;

/**
 * A text with its escape sequences set apart, so that cuts are chosen on the plain text alone.
 * Pieces must be taken from left to right.
 */
export class StyledText {
  /** The length of the plain text. */
  length: number;
  /** Whether each character of the plain text is one cluster of one column. */
  readonly isAscii: boolean;
  /** For each sequence, its offset in the plain text and its length. */
  readonly #spans: number[] = [];
  readonly #styles = new OpenStyles();
  #joined: string | undefined;
  #next = 0;
  /** The length of the sequences before `next`. */
  #passed = 0;
  /** The passed sequences that are neither styles nor hyperlinks, and that no piece has taken yet. */
  #others = "";
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.length = text.length;
    const hasStrayEsc = this.#setApartAtEsc();
    this.isAscii = (!hasStrayEsc && ASCII_WITH_ESCAPES.test(text)) || isPrintableAscii(this.plain);
    if (this.isAscii || !EIGHT_BIT_INTRODUCER.test(this.plain)) return;
    this.#spans.length = 0;
    this.#joined = removeEscapes(text, (sequence, offset) => this.#spans.push(offset, sequence.length));
    this.length = this.#joined.length;
  }

  /** A search for ESC alone is far quicker than one for everything that starts a sequence. Tells whether one started none. */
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
    if (this.#joined !== undefined) return this.#joined;
    const text = this.#text;
    const spans = this.#spans;
    let plain = "";
    let copied = 0;
    for (let index = 0; index < spans.length; index += 2) {
      const between = (spans[index] as number) - plain.length;
      if (between > 0) plain += text.slice(copied, copied + between);
      copied += between + (spans[index + 1] as number);
    }
    this.#joined = plain + text.slice(copied);
    return this.#joined;
  }

  get columns(): number {
    return this.isAscii ? this.length : plainWidth(this.plain);
  }

  /** Passes the sequences before `offset`. Gives those that may end a style from before the text, which must not be lost. */
  #passBefore(offset: number, keepsOthers = true): string {
    const text = this.#text;
    const spans = this.#spans;
    let endings = "";
    for (; this.#next < spans.length && (spans[this.#next] as number) < offset; this.#next += 2) {
      const start = (spans[this.#next] as number) + this.#passed;
      const length = spans[this.#next + 1] as number;
      this.#passed += length;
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
    const from = start + this.#passed;
    this.dropBefore(end);
    return this.#text.slice(from, end + this.#passed);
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
   * The whole text with `mark` in place of the part from `start` to `end`. The mark has the style of the first character
   * that it replaces, or of the last if it comes first.
   */
  replaced(start: number, end: number, mark: string): string {
    const text = this.#text;
    const length = this.length;
    const styles = this.#styles;
    if (this.#spans.length === 0) return text.slice(0, start) + mark + text.slice(end);
    if (mark === "" && end === length) return this.piece(0, start) + this.dropBefore(Infinity);
    const isFirst = start === 0 && end < length;
    const endings = this.dropBefore(isFirst ? end : start + 1);
    const head = (start === 0 ? endings + styles.open() : text.slice(0, start + this.#passed)) + mark;
    if (end === length) return head + this.#finish();
    const styleOfMark = styles.open();
    const closing = this.#closeBefore(end + 1);
    const goesOn = styleOfMark === styles.open() && closing === styles.close() && !mark.includes("\x1b");
    return head + (goesOn ? "" : closing + styles.open()) + this.#copy(end, length) + this.#finish();
  }
}
