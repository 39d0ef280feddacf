import { width } from "../../cells/width.js";
import { hasWindowsConsole } from "../../host/terminal/inspect.js";
import { freshLine, moveRows, toColumn } from "../sequences.js";
import { wrapPoint } from "./wrap-point.js";

const MOVES_CURSOR = /\x1b\[[\d;]*[A-HJfu]|\x1b8|[\b\v\f]/;
/** A chunk of bytes can end inside a character or an escape sequence, which a frame drawn next would break. */
const IS_CUT_SHORT = /(\ufffd|\x1b(\[[0-?]*)?)$/;
/** A line of dots can grow without end, so beyond this length only its last column is remembered. */
const LONGEST_KEPT = 4096;

/**
 * - `ended`: the cursor is at the start of an empty row.
 * - `open`: it is at the end of a half-written line whose text is known.
 * - `untracked`: it is somewhere in a half-written line.
 * - `fragile`: the same, and the line would be spoilt if anything were drawn before its writer goes on.
 * - `unknown`: it may be anywhere, since another process may have written.
 */
type State = "ended" | "open" | "untracked" | "fragile" | "unknown";

/**
 * The last line of other output, just above the frame. It is followed so that a half-written line can go on in its
 * place.
 */
export class LastLine {
  #state: State = "unknown";
  #text = "";
  /** Whether the cursor has gone from an open line to the row below it. */
  #isCursorBelow = false;

  get isFragile(): boolean {
    return this.#state === "fragile";
  }

  get isUnfinished(): boolean {
    return this.#state !== "ended" && this.#state !== "unknown";
  }

  reset(state: Exclude<State, "open">): void {
    this.#state = state;
    this.#text = "";
    this.#isCursorBelow = false;
  }

  /** Follows a write. Its text is undefined if all that is known is that it wrote whole lines or nothing. */
  note(written: string | undefined, columns: number): void {
    if (written === undefined) {
      this.reset(this.#state === "ended" ? "ended" : "unknown");
      return;
    }
    const lineStart = written.lastIndexOf("\n") + 1;
    if (lineStart > 0) this.reset("ended");
    const added = written.slice(lineStart).replace(/\x1b\[[01]?G/g, "\r");
    if (added === "") return;
    if (IS_CUT_SHORT.test(added.slice(-32))) this.reset("fragile");
    else if ((this.#state !== "ended" && this.#state !== "open") || MOVES_CURSOR.test(added)) this.reset("untracked");
    else if (this.#state === "open" || width(added) > 0 || added.includes("\t")) {
      const text = this.#text + added;
      this.#state = "open";
      this.#text = text.slice(text.lastIndexOf("\r") + 1);
      if (this.#text.length > LONGEST_KEPT) this.#text = " ".repeat(wrapPoint(this.#text, columns).column);
    }
  }

  /** The output that brings the cursor to the start of an empty row. */
  moveBelow(columns: number): string {
    if (this.#state === "open") {
      this.#isCursorBelow = true;
      return "\r\n";
    }
    const state = this.#state;
    this.reset("ended");
    if (state === "ended") return "";
    // Some Windows consoles wrap as soon as a row is full, so `freshLine` would leave an empty row there.
    return !hasWindowsConsole() ? freshLine(columns) : state === "unknown" ? "" : "\r\n";
  }

  /** The output that undoes {@link moveBelow}. */
  moveBack(columns: number): string {
    if (!this.#isCursorBelow) return "";
    this.#isCursorBelow = false;
    const { column, last } = wrapPoint(this.#text, columns);
    // No sequence moves the cursor past the end of a full row, so there the last character is written again.
    return moveRows(-1) + (column < columns ? toColumn(column) : toColumn(columns - width(last)) + last);
  }
}
