import { type OutputStream, sessions } from "../../host/process/session.js";
import { type ChildListener, watchChildren } from "../../host/terminal/children.js";
import { isTerminal, isTerminalDescriptor } from "../../host/terminal/inspect.js";
import { type Interceptor, interceptOutput } from "../../host/terminal/intercept.js";
import type { Display } from "./display.js";

/** Sends all other output above the frame, from its creation until `close`. */
export class OtherOutput {
  private held: (() => void)[] | undefined;
  /** The streams that write to the terminal themselves. */
  private readonly streams: OutputStream[] = isTerminal("stdout") ? ["stdout", "stderr"] : ["stderr"];
  private readonly stopIntercepting: () => void;
  private readonly stopWatchingChildren: () => void;

  /** `redraw` brings the frame back after a write, and `drawNow` does so with no delay. */
  constructor(
    private readonly display: Display,
    private readonly redraw: () => void,
    drawNow: () => void,
  ) {
    const current = sessions.real;
    current.writeAbove = this.writeAbove;
    current.beforeWrite = (stream) => {
      if (!this.streams.includes(stream)) return;
      display.makeWayForReleasedCopy();
      queueMicrotask(redraw);
    };
    current.beforeRead = () => {
      display.isRead = true;
      // A half-written line is then a question, and its answer is typed after it.
      if (display.lastLine.isUnfinished) display.makeWay();
      else drawNow();
    };
    current.afterRead = () => {
      display.noteLineRead();
      if (!display.isRaw) redraw();
    };
    this.stopIntercepting = interceptOutput(display.pipeline ? ["stdout", "stderr"] : this.streams, this.writeAbove);
    this.stopWatchingChildren = watchChildren(
      (descriptor) => isTerminalDescriptor(descriptor) || (descriptor === 1 && display.pipeline !== undefined),
      this.makeWayForChild,
    );
  }

  /** Keeps output back until `release`. */
  hold(): void {
    this.held ??= [];
  }

  /** Runs `write` now, or in its turn if output is being held. */
  whenFree(write: () => void): void {
    if (this.held) this.held.push(write);
    else write();
  }

  release(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const write of held) write();
  }

  close(): void {
    this.stopIntercepting();
    this.stopWatchingChildren();
    const hooks = { writeAbove: undefined, beforeWrite: undefined, beforeRead: undefined, afterRead: undefined };
    Object.assign(sessions.real, hooks);
    this.release();
  }

  private readonly makeWayForChild: ChildListener = (use) => {
    const { display } = this;
    display.stepAside();
    display.children[use]++;
    // A question comes back at once, and must not stand in the way of a child that blocks the program.
    queueMicrotask(this.redraw);
    return () => {
      display.children[use]--;
      if (use === "takes") display.pipeline?.noteWrite();
      display.stepAside();
      this.redraw();
    };
  };

  private readonly writeAbove: Interceptor = (stream, text, write) => {
    const { display } = this;
    if (stream === "stdout" && display.pipeline && !display.isWriting) {
      display.pipeline.noteWrite();
      if (display.pipeline.isAboutToPrint(display.isRaw)) {
        display.stepAside();
        this.redraw();
      }
    }
    if (display.isWriting || !this.streams.includes(stream)) return write();
    this.whenFree(() => {
      display.makeWay();
      try {
        display.write(write);
      } catch (error) {
        // With the terminal gone, a line above a bar is no more a fault than the bar is.
        if (isTerminal(stream)) throw error;
      }
      display.lastLine.note(text, display.size.columns);
      // A half-written line may be a question, which the code after this write goes on to read the answer to.
      if (display.lastLine.isUnfinished) queueMicrotask(this.redraw);
      else this.redraw();
    });
  };
}
