import { begin } from "../../endings/under-way.js";
import { repeatInBackground } from "../../host/process/background-timers.js";
import { runIn, session } from "../../host/process/session.js";
import { currentTerminalSize } from "../../host/terminal/inspect.js";
import { type Cause, trackTerminalChange } from "../../host/terminal/restore.js";
import { onSignal } from "../../host/terminal/signals.js";
import { roomIn } from "../fit.js";
import { expectKeysAhead } from "../keys/keyboard.js";
import { TICK_MS } from "../theme.js";
import type { Size, View } from "../widget.js";
import { arrange } from "./arrange.js";
import { Display } from "./display.js";
import { hookOtherOutput, type OutputHooks } from "./other-output.js";

/** A bar, a task tree or a question, as the region sees it. */
export interface Part {
  view(size: Size): View;
  /** Called when the program ends or its handler fails. The part must remove itself. */
  abandon(cause: Cause): void;
}

/** What exists only while the region has something in it. */
interface Live {
  readonly display: Display;
  readonly output: OutputHooks;
  close(): void;
}

// The thread may block after any change, so each is drawn at once. But a flood of changes would spend all its time on
// frames. So a frame costs a credit, of which one is earned in each `CREDIT_MS` and at most `MOST_CREDITS` are saved.
const MOST_CREDITS = 50;
const CREDIT_MS = 20;
/** A slow frame would earn the credit for the next while it is drawn, so it costs this many times what it earned. */
const SLOW_FRAME_COST = 5;

/**
 * The bottom of the terminal, where the bars, the tasks and the open question stand. While it is empty, nothing is
 * hooked or timed. It is shared with any copy of 0.2, so the public methods must keep their names and parameters.
 */
export class LiveRegion {
  /** A fake timer can advance a bar from outside the command under test, whose terminal must still get the frame. */
  readonly #session = session();
  /** The bars and task trees. */
  readonly #work = new Set<Part>();
  #question: Part | undefined;
  #live: Live | undefined;
  #stopTimer: (() => void) | undefined;
  #pauses = 0;
  #suspensions = 0;
  /** Whether the next tick should draw: something moves, or a change has not been drawn. */
  #wantsTick = false;
  #isDrawing = false;
  #drawnAt = 0;
  #credits = MOST_CREDITS;
  #creditedAt = 0;

  /** Shows a bar or a task tree. */
  add(part: Part): void {
    // Keys that are pressed while work is shown are not meant for the question after it.
    if (!this.#question) expectKeysAhead(false);
    this.#work.add(part);
    this.#open();
    this.changed();
  }

  /** Shows a question below the other parts. `setModes` runs first, as soon as {@link send} works. */
  ask(part: Part, setModes: () => void): void {
    this.#question = part;
    this.#open();
    setModes();
    this.draw();
  }

  /** Takes a part away. Its `record` stays on the screen, above what is still live. */
  remove(part: Part, record?: (size: Size) => string): void {
    runIn(this.#session, () => this.#remove(part, record));
  }

  #remove(part: Part, record: ((size: Size) => string) | undefined): void {
    const live = this.#live;
    if (!live || (part !== this.#question && !this.#work.has(part))) return;
    this.#session.flushBatch?.();
    this.#work.delete(part);
    if (part === this.#question) this.#question = undefined;
    const { display, output } = live;
    try {
      output.writeInTurn(() => {
        display.catchUp();
        if (record) display.print(record(roomIn(display.size)));
        else if (this.#work.size === 0) display.erase();
      });
    } finally {
      this.#redrawOrClose();
    }
  }

  /** Draws a change at once, or in a flood of changes at the next tick. */
  changed(): void {
    const now = performance.now();
    this.#credits = Math.min(MOST_CREDITS, this.#credits + Math.max(0, now - this.#creditedAt) / CREDIT_MS);
    this.#creditedAt = now;
    this.#wantsTick = true;
    if (this.#credits < 1) return;
    this.draw();
    this.#credits -= Math.max(1, ((performance.now() - now) * SLOW_FRAME_COST) / CREDIT_MS);
  }

  /** Draws if a tick is overdue. A synchronous loop lets no timer run, so it must call this. */
  tickIfDue(now: number): void {
    if (now - this.#drawnAt >= TICK_MS) this.draw();
  }

  draw(): void {
    runIn(this.#session, () => this.#draw());
  }

  #draw(): void {
    // Lines that `writeLines` holds back were written before this frame, so they must appear first.
    if (!this.#isDrawing) this.#session.flushBatch?.();
    this.#drawnAt = performance.now();
    const display = this.#live?.display;
    // A view or a listener for the new size may write, which would start a frame inside this one.
    if (!display || this.#pauses > 0 || this.#isDrawing) return;
    this.#isDrawing = true;
    try {
      display.catchUp();
      if (display.mustStayClear) {
        this.#wantsTick = true;
        display.erase();
        return;
      }
      const { lines, cursor, isAnimated } = arrange(this.#work, this.#question, display.size, display.otherUses);
      this.#wantsTick = isAnimated === true;
      display.draw(lines, cursor);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** Only for a copy of 0.2, which calls it by this name before each question. */
  look(): void {
    this.#live?.display.catchUp();
  }

  /** Writes to the terminal without erasing the frame, as to set a mode. It does nothing while the region is empty. */
  send(sequence: string): void {
    this.#live?.display.send(sequence);
  }

  /**
   * Takes the bars and tasks away until the returned function is called. Other output and questions still show. A
   * region that 0.2 has made lacks this method.
   */
  suspend(): () => void {
    const live = this.#open();
    const takeBack = live.output.beforeChild("takes");
    this.#suspensions++;
    return () => {
      if (live !== this.#live) return;
      this.#suspensions--;
      takeBack();
      this.#redrawOrClose();
    };
  }

  /** Clears the region, and by default holds other output back, until the returned function is called. */
  pause(holdsOutput = true): () => void {
    const live = this.#open();
    live.display.clearForOutput();
    if (holdsOutput) live.output.hold();
    this.#pauses++;
    return () => {
      if (live !== this.#live || --this.#pauses > 0) return;
      live.display.forgetFrame();
      live.output.release();
      this.#redrawOrClose();
    };
  }

  #redrawOrClose(): void {
    if (this.#work.size === 0 && !this.#question && this.#pauses + this.#suspensions === 0) this.#live?.close();
    else this.changed();
  }

  #tick(): void {
    const shown = this.#live?.display.size;
    const { columns, rows } = currentTerminalSize();
    if (this.#wantsTick || columns !== shown?.columns || rows !== shown.rows) this.draw();
  }

  #stopTicking(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
  }

  #open(): Live {
    // After Ctrl+Z and `fg`, the overdue timer fires before SIGCONT is heard, and its frame would erase the shell's
    // lines. So each tick lets pending events go first.
    this.#stopTimer ??= repeatInBackground(() => this.#live && this.#tick(), TICK_MS);
    if (this.#live) return this.#live;
    const display = new Display();
    const output = hookOtherOutput(
      display,
      () => this.changed(),
      () => this.draw(),
    );
    // Under a top-level `await`, even a timer in the background keeps Bun alive. So Ctrl+C stops the timer.
    const end = begin({ interrupt: () => this.#stopTicking() });
    const stopListening = onSignal("SIGCONT", () => display.job.noteContinued());
    const close = trackTerminalChange((cause) => {
      // Each part that removes itself would otherwise draw the rest again.
      this.#pauses = 1;
      try {
        output.release();
        for (const part of [...this.#work, this.#question]) part?.abandon(cause);
      } finally {
        this.#work.clear();
        this.#question = this.#live = undefined;
        this.#pauses = this.#suspensions = 0;
        this.#stopTicking();
        end();
        stopListening();
        display.erase();
        output.remove();
      }
    });
    this.#credits = MOST_CREDITS;
    this.#live = { display, output, close };
    return this.#live;
  }
}
