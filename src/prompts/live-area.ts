// The bottom of the terminal, where the progress bars stand. Other output goes above it.
// The cursor stays visible: only a signal listener could bring it back, and that would make a synchronous loop deaf to
// Ctrl+C.
import { emit } from "../csconsole/emit.js";
import { trackTerminalChange } from "../host/restore.js";
import { type OutputStream, session } from "../host/session.js";
import { shared } from "../host/shared.js";
import { isTerminal } from "../host/terminal.js";
import { Frame, frameSize } from "./screen.js";

type Line = (columns: number) => string;

class LiveArea {
  private readonly lines = new Set<Line>();
  private readonly frame = new Frame();
  private stopTracking: (() => void) | undefined;
  private isDrawn = false;
  private isDrawing = false;
  /** Other output has left a line unfinished, as a question does, and a frame would erase it. */
  private isLineOpen = false;

  add(line: Line): void {
    if (this.lines.size === 0) {
      const sharesScreen = isTerminal("stdout");
      session().beforeWrite = (stream, text) => this.giveWay(stream, text, sharesScreen);
      this.stopTracking = trackTerminalChange(() => this.close());
    }
    this.lines.add(line);
    this.draw();
  }

  /** Leaves a line on the screen for good, above those that still change. */
  finish(line: Line): void {
    if (!this.lines.delete(line)) return;
    emit("stderr", `${this.isLineOpen ? "\n" : ""}${line(frameSize().columns)}\n`);
    if (this.lines.size === 0) this.stopTracking?.();
    else this.draw();
  }

  draw(): void {
    if (this.isLineOpen || this.lines.size === 0) return;
    const { columns, rows } = frameSize();
    this.unobserved(() => this.frame.draw([...this.lines].slice(0, rows).map((line) => line(columns))));
    this.isDrawn = true;
  }

  private unobserved(draw: () => void): void {
    // Text that writeLines holds back is other output, so it goes first.
    session().flushBatch?.();
    this.isDrawing = true;
    try {
      draw();
    } finally {
      this.isDrawing = false;
    }
  }

  private giveWay(stream: OutputStream, text: string, sharesScreen: boolean): void {
    if (this.isDrawing || (stream === "stdout" && !sharesScreen)) return;
    if (this.isDrawn) this.unobserved(() => this.frame.replace());
    this.isDrawn = false;
    this.isLineOpen = !text.endsWith("\n");
  }

  /** At an exit or a crash, unfinished bars stay where they are. */
  private close(): void {
    for (const line of [...this.lines]) this.finish(line);
    session().beforeWrite = undefined;
    this.isLineOpen = false;
  }
}

export function liveArea(): LiveArea {
  return shared("live-area.1", () => new LiveArea());
}
