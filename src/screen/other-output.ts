import { type OutputStream, sessions } from "../host/process/session.js";
import { isTerminal } from "../host/terminal/inspect.js";
import { type Interceptor, interceptOutput } from "../host/terminal/intercept.js";
import type { Display } from "./display.js";

/** Sends all other output above the frame, from its creation until `close`. */
export class OtherOutput {
  private held: (() => void)[] | undefined;
  private readonly streams: OutputStream[] = isTerminal("stdout") ? ["stdout", "stderr"] : ["stderr"];
  private readonly stopIntercepting: () => void;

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
      // A half-written line is then a question, and its answer is typed after it.
      if (display.lastLine.isUnfinished) display.makeWay();
      else drawNow();
    };
    current.afterRead = (chunk) => {
      display.keepEcho(chunk);
      if (!display.isRaw) redraw();
    };
    this.stopIntercepting = interceptOutput(this.streams, this.writeAbove);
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
    const hooks = { writeAbove: undefined, beforeWrite: undefined, beforeRead: undefined, afterRead: undefined };
    Object.assign(sessions.real, hooks);
    this.release();
  }

  private readonly writeAbove: Interceptor = (stream, text, write) => {
    const { display } = this;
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
