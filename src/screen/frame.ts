import { width } from "../cells/width.js";
import { emit } from "../csconsole/emit.js";
import { variable } from "../host/process/environment.js";
import { session } from "../host/process/session.js";
import { isTerminal, terminalSize } from "../host/terminal/inspect.js";

/** Whether stderr is a terminal whose cursor can be moved. */
export function canDraw(): boolean {
  return isTerminal("stderr") && variable("TERM") !== "dumb" && !session().stderrSink;
}

/** Whether other output has left the terminal's line unfinished, so that a frame would erase it. */
export function isLineOpen(): boolean {
  const current = session();
  return isTerminal("stdout") ? current.isLineOpen : current.isStderrLineOpen;
}

export function startFreshLine(): void {
  if (isLineOpen()) emit("stderr", "\r\n");
}

/** The room for a frame. The last column stays empty, since terminals differ in when they wrap. */
export function frameSize(): { columns: number; rows: number } {
  const { columns, rows } = terminalSize("stderr");
  return { columns: Math.max(1, columns - 1), rows };
}

export { harmless } from "./harmless.js";

/** Lines on stderr that are replaced each time they are drawn. They must fit {@link frameSize}. */
export class Frame {
  /** The widths of the lines down to the cursor, the last only as far as the cursor. Empty while nothing is drawn. */
  private drawn: number[] = [];

  /** Leaves the cursor after the last line, or at a row and column. */
  draw(lines: readonly string[], cursor?: { row: number; column: number }): void {
    const move = cursor ? `${up(lines.length - 1 - cursor.row)}\x1b[${cursor.column + 1}G` : "";
    const text = this.erasure() + lines.join("\r\n") + move;
    this.drawn = cursor ? [...lines.slice(0, cursor.row).map(width), cursor.column] : lines.map(width);
    emit("stderr", text);
  }

  /** Erases the frame, and puts a text that stays in its place. */
  replace(text = ""): void {
    const erasure = this.erasure();
    this.drawn = [];
    emit("stderr", erasure + text);
  }

  private erasure(): string {
    if (this.drawn.length === 0) return "";
    // Most terminals wrap what they show again when they are made narrower.
    const { columns } = terminalSize("stderr");
    const rows = this.drawn.reduce((sum, lineWidth) => sum + Math.max(1, Math.ceil(lineWidth / columns)), 0);
    return `\r${up(rows - 1)}\x1b[J`;
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : "";
}
