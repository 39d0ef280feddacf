import { sliceColumns } from "../../cells/columns.js";
import { variable } from "../../host/process/environment.js";
import { ERASE_DOWN, ERASE_LINE, keepingCursor, moveRows, toColumn, withoutWrapping } from "../sequences.js";
import type { Size, View } from "../widget.js";
import { wrapPoint } from "./wrap-point.js";

type Cursor = NonNullable<View["cursor"]>;

/** Most terminals wrap what they show again when they are made narrower. xterm and the Linux console cut it off. */
function rewraps(): boolean {
  const name = variable("TERM") ?? "";
  return name !== "linux" && !(name.startsWith("xterm") && variable("XTERM_VERSION") && !variable("TERM_PROGRAM"));
}

/** xterm.js spares the cursor's own line, and often does not name itself. A wrong yes would erase other output. */
function rewrapsCursorLine(): boolean {
  return (
    /^(tmux|screen|alacritty|foot|xterm-(kitty|ghostty))/.test(variable("TERM") ?? "") ||
    /^(iTerm|Apple_Terminal|WezTerm)/.test(variable("TERM_PROGRAM") ?? "") ||
    ["TMUX", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION"].some(variable)
  );
}

/** The lines that are on the screen. Each method gives the output that makes its change. */
export class Frame {
  private lines: readonly string[] = [];
  private cursor: Cursor = { row: 0, column: 0 };
  private size: Size = { columns: 0, rows: 0 };

  get isShown(): boolean {
    return this.lines.length > 0;
  }

  /** Whether {@link draw} can build on what is shown. If not, erase it first. */
  isIntact({ columns, rows }: Size): boolean {
    return columns === this.size.columns && rows === this.size.rows;
  }

  /** Sends the lines that differ, or with `isWhole` all. They must fit the terminal, and there must be at least one. */
  draw(lines: readonly string[], cursor: Cursor, size: Size, isWhole = false): string {
    const before = this.lines;
    let output = "";
    let row = this.isShown ? this.cursor.row : 0;
    const goTo = (target: number): void => {
      // Only a line feed makes a new row at the bottom of the screen.
      const lastRow = Math.max(row, before.length - 1);
      output += moveRows(Math.min(target, lastRow) - row) + "\r\n".repeat(Math.max(0, target - lastRow));
      row = target;
    };
    lines.forEach((line, index) => {
      // The row for the cursor stays as it is, with the echo of what is being typed.
      if (line === before[index] && (!isWhole || line === "")) return;
      goTo(index);
      // Erasing only the rest of the line would leave its old length, at which tmux wraps it again.
      output += ERASE_LINE + line;
    });
    if (lines.length < before.length) {
      goTo(lines.length);
      output += ERASE_DOWN;
    }
    const staysPut =
      lines.length === before.length && cursor.row === this.cursor.row && cursor.column === this.cursor.column;
    this.lines = lines;
    this.cursor = cursor;
    this.size = size;
    if (staysPut && output === "") return "";
    // The echo of a line that is being typed may have moved the cursor along its row.
    if (staysPut && lines[cursor.row] === "") return withoutWrapping(keepingCursor(output));
    return withoutWrapping(output + moveRows(cursor.row - row) + toColumn(cursor.column));
  }

  /** Leaves the cursor where the frame began. */
  erase(size: Size): string {
    const output = this.isShown ? moveRows(-this.rowsAboveCursor(size)) + ERASE_DOWN : "";
    this.forget();
    return output;
  }

  /** For when others have written below the frame, so that it cannot be found again. */
  forget(): void {
    this.lines = [];
  }

  private rowsAboveCursor({ columns }: Size): number {
    const { row, column } = this.cursor;
    if (columns >= this.size.columns || !rewraps()) return row;
    const above = this.lines.slice(0, row).reduce((sum, line) => sum + wrapPoint(line, columns).row + 1, 0);
    if (!rewrapsCursorLine()) return above;
    // The cursor moves with the character under it, and at the end of a line with the one before it.
    return above + wrapPoint(sliceColumns(this.lines[row] ?? "", 0, column + 1), columns).row;
  }
}
