import { begin } from "../../endings/under-way.js";
import { repeatInBackground } from "../../host/process/program.js";
import { sessions } from "../../host/process/session.js";
import { shared } from "../../host/shared.js";
import { currentTerminalSize } from "../../host/terminal/inspect.js";
import { afterPendingEvents } from "../../host/terminal/pending-events.js";
import { type Cause, trackTerminalChange } from "../../host/terminal/restore.js";
import { onSignal } from "../../host/terminal/signals.js";
import { expectKeysAhead } from "../keys/keyboard.js";
import { TICK_MS } from "../marks.js";
import type { Size, View } from "../widget.js";
import { arrange, roomIn } from "./arrange.js";
import { adoptReleasedBars } from "./bars-of-0.1.js";
import { Display } from "./display.js";
import { OtherOutput } from "./other-output.js";

/** Something that stands in the region. */
export interface Part {
  view(size: Size): View;
  /** The program is ending, or its handler has failed. The part must remove itself. */
  abandon(cause: Cause): void;
}

/** A change is drawn at once, since the thread may block next. A flood of them gets a burst, then one in each gap. */
const BURST = 50;
const GAP_MS = 20;
/** A flood spends no more than one part in this many of its time on frames. */
const SLOW_FRAME_COST = 5;

/** The bottom of the terminal, where all that is live stands. While it is empty, nothing is hooked or timed. */
export class LiveRegion {
  private readonly work = new Set<Part>();
  private question: Part | undefined;
  private live: { display: Display; output: OtherOutput; close(): void } | undefined;
  private stopTimer: (() => void) | undefined;
  private pauses = 0;
  private wantsTick = false;
  private isDrawing = false;
  private drawnAt = 0;
  private credit = BURST;
  private creditAt = 0;

  /** Shows a bar or a task tree. */
  add(part: Part): void {
    // Keys that are pressed while work is shown are not meant for the question after it.
    if (!this.question) expectKeysAhead(false);
    this.work.add(part);
    this.open();
    this.changed();
  }

  /** Shows a question below the rest, once `setModes` has run. Its keys are being read, so nothing is echoed. */
  ask(part: Part, setModes: () => void): void {
    this.question = part;
    this.open();
    setModes();
    this.draw();
  }

  /** Takes a part away. Its `record` stays on the screen, above what is still live. */
  remove(part: Part, record?: (size: Size) => string): void {
    const { live } = this;
    if (!live || (part !== this.question && !this.work.has(part))) return;
    sessions.real.flushBatch?.();
    this.work.delete(part);
    if (part === this.question) this.question = undefined;
    const { display, output } = live;
    try {
      output.whenFree(() => {
        display.look();
        if (record) display.keep(record(roomIn(display.size)));
        else if (this.work.size === 0) display.erase();
      });
    } finally {
      this.settle();
    }
  }

  /** Draws a change that should be seen at once. */
  changed(): void {
    const now = performance.now();
    this.credit = Math.min(BURST, this.credit + Math.max(0, now - this.creditAt) / GAP_MS);
    this.creditAt = now;
    this.wantsTick = true;
    if (this.credit < 1) return;
    this.draw();
    // A slow frame costs more, or the time that it took would pay for the next.
    this.credit -= Math.max(1, ((performance.now() - now) * SLOW_FRAME_COST) / GAP_MS);
  }

  /** Draws if a tick is overdue. A synchronous loop lets no timer run, so it must call this. */
  tickIfDue(now: number): void {
    if (now - this.drawnAt >= TICK_MS) this.draw();
  }

  draw(): void {
    // Text that writeLines holds back is other output, so it goes first.
    if (!this.isDrawing) sessions.real.flushBatch?.();
    this.drawnAt = performance.now();
    const display = this.live?.display;
    // A view, or a listener for the new size, may write.
    if (!display || this.pauses > 0 || this.isDrawing) return;
    this.isDrawing = true;
    try {
      display.look();
      this.wantsTick = display.isTaken;
      if (this.wantsTick) {
        display.erase();
        return;
      }
      const { lines, cursor, isAnimated } = arrange(this.work, this.question, display.size, display.company);
      this.wantsTick = isAnimated === true;
      display.draw(lines, cursor);
    } finally {
      this.isDrawing = false;
    }
  }

  /** Release 0.2 calls this before each question, and may share the region. */
  look(): void {
    this.live?.display.look();
  }

  /** Sets a mode of the terminal. */
  send(sequence: string): void {
    this.live?.display.send(sequence);
  }

  /** Clears the region and holds other output back, until the returned function is called. */
  pause(): () => void {
    const live = this.open();
    live.display.makeWay();
    live.output.hold();
    this.pauses++;
    return () => {
      if (live !== this.live || --this.pauses > 0) return;
      live.display.lose();
      live.output.release();
      this.settle();
    };
  }

  private settle(): void {
    if (this.work.size === 0 && !this.question && this.pauses === 0) this.live?.close();
    else this.changed();
  }

  private tick(): void {
    const shown = this.live?.display.size;
    const { columns, rows } = currentTerminalSize();
    if (this.wantsTick || columns !== shown?.columns || rows !== shown.rows) this.draw();
  }

  private stopTicking(): void {
    this.stopTimer?.();
    this.stopTimer = undefined;
  }

  private open(): NonNullable<LiveRegion["live"]> {
    // After a stop, the overdue timer comes before SIGCONT, which must be heard first.
    this.stopTimer ??= repeatInBackground(() => afterPendingEvents(() => this.live && this.tick()), TICK_MS);
    if (this.live) return this.live;
    const display = new Display();
    const output = new OtherOutput(
      display,
      () => this.changed(),
      () => this.draw(),
    );
    // Under a top-level `await`, even a timer in the background keeps Bun from ending an interrupted program.
    const end = begin({ interrupt: () => this.stopTicking() });
    const stopListening = onSignal("SIGCONT", () => display.job.noteContinued());
    const close = trackTerminalChange((cause) => {
      this.pauses = 1;
      try {
        output.release();
        for (const part of [...this.work, this.question]) part?.abandon(cause);
      } finally {
        this.work.clear();
        this.question = this.live = undefined;
        this.pauses = 0;
        this.stopTicking();
        end();
        stopListening();
        display.erase();
        output.close();
      }
    });
    this.credit = BURST;
    this.live = { display, output, close: () => close() };
    return this.live;
  }
}

export function liveRegion(): LiveRegion {
  return shared("live-region.1", () => adoptReleasedBars(new LiveRegion()));
}
