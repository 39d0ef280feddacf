import { removeEscapes } from "../cells/escapes.js";
import { toText } from "../cells/quote.js";
import { sanitize } from "../cells/sanitize.js";
import { sgrAttributes } from "../cells/sgr.js";
import { emit } from "../csconsole/emit.js";
import { variable } from "../host/environment.js";
import { session } from "../host/session.js";
import { isTerminal, terminalSize } from "../host/terminal.js";

/** Whether stderr is a terminal whose cursor can be moved. */
export function canDraw(): boolean {
  return isTerminal("stderr") && variable("TERM") !== "dumb" && !session().stderrSink;
}

/** The room for a frame. The last column stays empty, since terminals differ in when they wrap. */
export function frameSize(): { columns: number; rows: number } {
  const { columns, rows } = terminalSize("stderr");
  return { columns: Math.max(1, columns - 1), rows };
}

/** One line of text that may be a file's name: its styles stay, and all else that could drive a terminal is shown. */
export function harmless(value: unknown): string {
  const text = toText(value);
  let hasOnlyStyles = true;
  const plain = removeEscapes(text, (sequence) => {
    hasOnlyStyles &&= sgrAttributes(sequence) !== undefined;
  });
  return hasOnlyStyles && sanitize(plain) === plain ? text : sanitize(text);
}

/** Lines on stderr that are replaced each time they are drawn. They must fit {@link frameSize}. */
export class Frame {
  /** Undefined while nothing is drawn. */
  private cursorRow: number | undefined;

  /** Leaves the cursor after the last line, or at a row and column. */
  draw(lines: readonly string[], cursor?: { row: number; column: number }): void {
    const lastRow = lines.length - 1;
    const move = cursor ? `${up(lastRow - cursor.row)}\x1b[${cursor.column + 1}G` : "";
    const text = this.erasure() + lines.join("\r\n") + move;
    this.cursorRow = cursor?.row ?? lastRow;
    emit("stderr", text);
  }

  /** Erases the frame, and puts a text that stays in its place. */
  replace(text = ""): void {
    const erasure = this.erasure();
    this.cursorRow = undefined;
    emit("stderr", erasure + text);
  }

  private erasure(): string {
    return this.cursorRow === undefined ? "" : `\r${up(this.cursorRow)}\x1b[J`;
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : "";
}
