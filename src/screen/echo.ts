// While no question is open the terminal keeps its modes, so that Ctrl+C and Ctrl+Z work in code that never yields.
// It then echoes Enter, which moves the cursor. Reading the line is the only way to learn of that.
import type { Reader } from "../csconsole/reader.js";
import { stdinReader } from "../csconsole/stdin.js";
import { session } from "../host/process/session.js";
import { isBun, isWindows } from "../host/runtime.js";
import { isStdinInUse, openTypedInput } from "../host/terminal/controlling-terminal.js";
import { isPipe, isTerminal } from "../host/terminal/inspect.js";
import { wrapPoint } from "./wrap-point.js";

/** How far the echo of these bytes has moved the cursor down. */
export function echoedRows(typed: Uint8Array, columns: number): number {
  const lines = new TextDecoder().decode(typed).split("\n").slice(0, -1);
  // A control character is echoed as a caret and a letter.
  return lines.reduce((sum, line) => sum + wrapPoint(line.replace(/[\0-\b\v-\x1f]/g, "^^"), columns).row + 1, 0);
}

/** Watches for the lines that have been typed and not yet read. */
export class EchoWatch {
  // The other end of a pipe may be a pager, whose keys are its own.
  private readonly input = isTerminal("stdin") && !isPipe("stdout") ? openTypedInput() : undefined;

  /** Whether a line that is read now was echoed below the frame. A Windows console echoes only during a read. */
  get isCurrent(): boolean {
    return this.input !== undefined || isWindows();
  }

  /** Whether an asynchronous read waits for a line, which the runtime delivers only when the event loop runs. */
  get isAwaited(): boolean {
    const reader = session().input as Partial<Reader> | undefined;
    return reader?.readText !== undefined && stdinReader().waiters.size > 0;
  }

  /** Moves the new lines to stdin's buffer, where `readLine` finds them, and gives the rows of their echo. */
  collect(columns: number): number {
    const { isAwaited } = this;
    // Bun's stream may hold an earlier line that it has yet to deliver.
    if (!this.input || session().simulation || ((!isAwaited || isBun()) && isStdinInUse())) return 0;
    const pushes = isAwaited && stdinReader().buffer.pushes;
    // What the runtime has read ahead was typed first.
    const ahead = session().input ? stdinReader().takeReadAhead() : [];
    let rows = ahead.reduce((sum, typed) => sum + echoedRows(typed, columns), 0);
    for (let typed = this.input.read(); typed !== undefined; typed = this.input.read()) {
      stdinReader().buffer.push(typed);
      if (typed === null) break;
      rows += echoedRows(typed, columns);
    }
    if (isAwaited && stdinReader().buffer.pushes !== pushes) for (const wake of stdinReader().waiters) wake();
    return rows;
  }

  close(): void {
    this.input?.close();
  }
}
