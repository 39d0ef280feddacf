import { width } from "../../cells/width.js";
import { isWindows } from "../../host/runtime.js";
import { freshLine, moveRows, toColumn } from "../sequences.js";
import { wrapPoint } from "./wrap-point.js";

const MOVES_CURSOR = /\x1b\[[\d;]*[A-HJfu]|\x1b8|[\b\v\f]/;
/** A chunk of bytes can end inside a character or a sequence, which nothing may interrupt. */
const IS_CUT_SHORT = /(\ufffd|\x1b(\[[0-?]*)?)$/;
const LONGEST_KEPT = 4096;

/** The last line of the output above the live region. If it is half written, later output must go on with it. */
export class LastLine {
  /**
   * - `ended`: the cursor is at the start of an empty row.
   * - `open`: it is after `text`.
   * - `lost`: it is somewhere in a half-written line.
   * - `unknown`: it may be anywhere.
   * - `busy`: its writer is not done, and the place could not be found again.
   */
  private state: "ended" | "open" | "lost" | "unknown" | "busy" = "unknown";
  private text = "";
  /** Whether the cursor has gone from an open line to the row below it. */
  private isLeft = false;

  get isBusy(): boolean {
    return this.state === "busy";
  }

  get isUnfinished(): boolean {
    return this.state !== "ended" && this.state !== "unknown";
  }

  reset(state: "ended" | "lost" | "unknown" | "busy"): void {
    this.state = state;
    this.text = "";
    this.isLeft = false;
  }

  /** Takes account of text that was written, or with none of whole lines that may have been. */
  note(written: string | undefined, columns: number): void {
    if (written === undefined) {
      this.reset(this.state === "ended" ? "ended" : "unknown");
      return;
    }
    const lineStart = written.lastIndexOf("\n") + 1;
    if (lineStart > 0) this.reset("ended");
    const added = written.slice(lineStart).replace(/\x1b\[[01]?G/g, "\r");
    if (added === "") return;
    if (IS_CUT_SHORT.test(added.slice(-32))) this.reset("busy");
    else if ((this.state !== "ended" && this.state !== "open") || MOVES_CURSOR.test(added)) this.reset("lost");
    else if (this.state === "open" || width(added) > 0 || added.includes("\t")) {
      const text = this.text + added;
      this.state = "open";
      this.text = text.slice(text.lastIndexOf("\r") + 1);
      if (this.text.length > LONGEST_KEPT) this.text = " ".repeat(wrapPoint(this.text, columns).column);
    }
  }

  /** The output that brings the cursor to the start of an empty row. */
  leave(columns: number): string {
    if (this.state === "open") {
      this.isLeft = true;
      return "\r\n";
    }
    const { state } = this;
    this.reset("ended");
    if (state === "ended") return "";
    // Not every Windows console waits with wrapping a full row.
    return !isWindows() ? freshLine(columns) : state === "unknown" ? "" : "\r\n";
  }

  /** The output that undoes {@link leave}. */
  comeBack(columns: number): string {
    if (!this.isLeft) return "";
    this.isLeft = false;
    const { column, last } = wrapPoint(this.text, columns);
    // The cursor cannot be sent past the end of a full row, only written there.
    return moveRows(-1) + (column < columns ? toColumn(column) : toColumn(columns - width(last)) + last);
  }
}
