import { sliceColumns } from "../../cells/columns.js";
import { variable } from "../../host/process/environment.js";
import { ERASE_DOWN, ERASE_LINE, keepingCursor, moveRows, toColumn, withoutWrapping } from "../sequences.js";
import type { Cursor, Size } from "../widget.js";
import { wrapPoint } from "./wrap-point.js";

/**
 * Whether the terminal wraps its lines again when it is made narrower. Most do, but xterm and the Linux console cut
 * them.
 */
function rewraps(): boolean {
  const name = variable("TERM") ?? "";
  return name !== "linux" && !(name.startsWith("xterm") && variable("XTERM_VERSION") && !variable("TERM_PROGRAM"));
}

/**
 * Whether that includes the line of the cursor. xterm.js leaves that line alone and often does not name itself. A wrong
 * yes would erase other output, so only terminals that are known to do it count.
 */
function rewrapsCursorLine(): boolean {
  return (
    /^(tmux|screen|alacritty|foot|xterm-(kitty|ghostty))/.test(variable("TERM") ?? "") ||
    /^(iTerm|Apple_Terminal|WezTerm)/.test(variable("TERM_PROGRAM") ?? "") ||
    ["TMUX", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION"].some(variable)
  );
}

/** The live lines as they stand on the screen. `draw` and `erase` write nothing, but give the text to send. */
export class Frame {
  #lines: readonly string[] = [];
  #cursor: Cursor = { row: 0, column: 0 };
  #size: Size = { columns: 0, rows: 0 };

  get isShown(): boolean {
    return this.#lines.length > 0;
  }

  /** Whether it was drawn for this size. If not, the terminal may have moved its lines, so erase it before drawing. */
  wasDrawnAt({ columns, rows }: Size): boolean {
    return columns === this.#size.columns && rows === this.#size.rows;
  }

  /**
   * Draws the lines that changed, or with `isWhole` all. They must fit the terminal, and there must be at least one.
   */
  draw(lines: readonly string[], cursor: Cursor, size: Size, isWhole = false): string {
    const before = this.#lines;
    let output = "";
    let row = this.isShown ? this.#cursor.row : 0;
    const goTo = (target: number): void => {
      // Moving the cursor down does not scroll at the bottom of the screen, so new rows are made with line feeds.
      const lastRow = Math.max(row, before.length - 1);
      output += moveRows(Math.min(target, lastRow) - row) + "\r\n".repeat(Math.max(0, target - lastRow));
      row = target;
    };
    lines.forEach((line, index) => {
      // An empty row may hold the echo of what is being typed, so even a whole redraw leaves it alone.
      if (line === before[index] && (!isWhole || line === "")) return;
      goTo(index);
      // If only the rest of the line were erased, tmux would remember its old length and wrap it there after a resize.
      output += ERASE_LINE + line;
    });
    if (lines.length < before.length) {
      goTo(lines.length);
      output += ERASE_DOWN;
    }
    const staysPut =
      lines.length === before.length && cursor.row === this.#cursor.row && cursor.column === this.#cursor.column;
    this.#lines = lines;
    this.#cursor = cursor;
    this.#size = size;
    if (staysPut && output === "") return "";
    // The echo of typed text may have moved the cursor along its empty row, so the terminal is asked to put it back.
    if (staysPut && lines[cursor.row] === "") return withoutWrapping(keepingCursor(output));
    return withoutWrapping(output + moveRows(cursor.row - row) + toColumn(cursor.column));
  }

  /** Erases the lines, and leaves the cursor where they began. */
  erase(size: Size): string {
    const output = this.isShown ? moveRows(-this.#rowsAboveCursor(size)) + ERASE_DOWN : "";
    this.forget();
    return output;
  }

  /** Leaves the lines where they are. Once others have written below them, erasing would hit the wrong rows. */
  forget(): void {
    this.#lines = [];
  }

  /** How far up the frame begins, after a terminal that was made narrower has wrapped its lines. */
  #rowsAboveCursor({ columns }: Size): number {
    const { row, column } = this.#cursor;
    if (columns >= this.#size.columns || !rewraps()) return row;
    const above = this.#lines.slice(0, row).reduce((sum, line) => sum + wrapPoint(line, columns).row + 1, 0);
    if (!rewrapsCursorLine()) return above;
    // When a line is wrapped again, the cursor stays with the character under it, or at the end with the one before it.
    return above + wrapPoint(sliceColumns(this.#lines[row] ?? "", 0, column + 1), columns).row;
  }
}
