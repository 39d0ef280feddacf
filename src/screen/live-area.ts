// The bottom of the terminal, where the progress bars stand. Other output goes above it.
// The cursor stays visible: only a signal listener could bring it back, and that would make a synchronous loop deaf to
// Ctrl+C.
import { emit } from "../csconsole/emit.js";
import { session } from "../host/process/session.js";
import { shared } from "../host/shared.js";
import { isTerminal } from "../host/terminal/inspect.js";
import { trackTerminalChange } from "../host/terminal/restore.js";
import { Frame, frameSize, isLineOpen, startFreshLine } from "./frame.js";

type Line = (columns: number) => string;

class LiveArea {
  private readonly lines = new Set<Line>();
  private readonly frame = new Frame();
  private stopTracking: (() => void) | undefined;

  add(line: Line): void {
    if (this.lines.size === 0) {
      startFreshLine();
      const sharesScreen = isTerminal("stdout");
      session().beforeWrite = (stream) => {
        if (stream === "stderr" || sharesScreen) this.unobserved(() => this.frame.replace());
      };
      this.stopTracking = trackTerminalChange(() => this.close());
    }
    this.lines.add(line);
    this.draw();
  }

  /** Takes a line away, and leaves it on the screen above those that still change if it is `kept`. */
  finish(line: Line, kept: boolean): void {
    if (!this.lines.delete(line)) return;
    this.unobserved(() => this.frame.replace());
    if (kept) {
      startFreshLine();
      emit("stderr", `${line(frameSize().columns)}\n`);
    }
    if (this.lines.size === 0) this.stopTracking?.();
    else this.draw();
  }

  draw(): void {
    // Text that writeLines holds back is other output, so it goes first.
    session().flushBatch?.();
    if (this.lines.size === 0 || isLineOpen()) return;
    const { columns, rows } = frameSize();
    this.unobserved(() => this.frame.draw([...this.lines].slice(0, rows).map((line) => line(columns))));
  }

  /** The area's own writes do not count as other output. */
  private unobserved(draw: () => void): void {
    const current = session();
    const { isLineOpen, isStderrLineOpen, flushBatch, beforeWrite } = current;
    current.beforeWrite = undefined;
    current.flushBatch = undefined;
    try {
      draw();
    } finally {
      Object.assign(current, { isLineOpen, isStderrLineOpen, flushBatch, beforeWrite });
    }
  }

  /** At an exit or a crash, unfinished bars stay where they are. */
  private close(): void {
    for (const line of [...this.lines]) this.finish(line, true);
    session().beforeWrite = undefined;
  }
}

export function liveArea(): LiveArea {
  return shared("live-area.1", () => new LiveArea());
}
