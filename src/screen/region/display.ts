import type { Reader } from "../../csconsole/read/reader.js";
import { isLineOpen } from "../../csconsole/write/emit.js";
import { session } from "../../host/process/session.js";
import { writeToStream } from "../../host/streams/output.js";
import { EarlierChildren, type Use } from "../../host/terminal/children.js";
import { isStdinInUse } from "../../host/terminal/controlling-terminal.js";
import { prepareExitWithoutTerminal } from "../../host/terminal/hang-up.js";
import { currentTerminalSize, isTerminal } from "../../host/terminal/inspect.js";
import { Job } from "../../host/terminal/job-control.js";
import { keyboardOwner } from "../keys/keyboard.js";
import type { Cursor, Size } from "../widget.js";
import type { OtherUses } from "./arrange.js";
import { Frame } from "./frame.js";
import { LastLine } from "./last-line.js";
import { findPipeline, type Pipeline } from "./pipeline.js";

/**
 * The echo of Enter moves the cursor down unseen, and the changed lines would then land a row too low for good. So the
 * whole frame is drawn this often.
 */
const REPAINT_MS = 1000;

/** Whether the program waits for a line from the terminal, through ttykit or through `process.stdin`. */
function isWaitingForLine(): boolean {
  const reader = session().input as Partial<Reader> | undefined;
  return isTerminal("stdin") && (Boolean(reader?.waiters?.size) || isStdinInUse());
}

/** Whether a question has the terminal in raw mode, where it echoes nothing. */
export function isAsking(): boolean {
  return keyboardOwner().current !== undefined;
}

/** Writes frames to stderr's terminal, and keeps track of what else has happened there since the last one. */
export class Display {
  readonly job = new Job();
  readonly lastLine = new LastLine();
  readonly pipeline: Pipeline | undefined = findPipeline();
  /** How many running children use the terminal in each way. */
  readonly children: Record<Use, number> = { takes: 0, shares: 0 };
  /** Whether the program has read a line since the display was opened. It is then likely to read more. */
  readsLines = false;
  size: Size = currentTerminalSize();
  /** Whether a write is under way. It can pass through a hooked stream, and must not be intercepted again there. */
  isWriting = false;
  readonly #frame = new Frame();
  readonly #earlierChildren = new EarlierChildren();
  #hasTerminalClosed = false;
  #isInBackground = false;
  #paintedAt = 0;
  /**
   * A copy of 0.1 does not pass on what it writes, so only the session can tell afterwards whether it ended its line.
   */
  #has01Written = false;

  constructor() {
    if (isLineOpen()) this.lastLine.reset("untracked");
  }

  /** Finds out what the window, the shell and other processes have done. Call it before each change of the screen. */
  catchUp(): void {
    this.size = currentTerminalSize();
    if (this.#has01Written) this.lastLine.reset(isLineOpen() ? "fragile" : "ended");
    this.#has01Written = false;
    const { place, wasInterrupted } = this.job.look();
    this.#isInBackground = place === "background";
    if (wasInterrupted || this.#isInBackground) this.forgetFrame();
    this.pipeline?.catchUp();
    const childHasTerminal = this.children.takes > 0;
    if (childHasTerminal && !this.#frame.isShown) this.lastLine.reset("unknown");
    if (!isAsking() && !childHasTerminal) this.readsLines ||= isWaitingForLine();
  }

  /** Call it when others have moved the cursor. Erasing would hit their lines, so the next frame starts below them. */
  forgetFrame(): void {
    this.#frame.forget();
    this.lastLine.reset("unknown");
  }

  get otherUses(): OtherUses {
    const hasChild = this.children.takes + this.children.shares > 0 || this.#earlierChildren.areRunning();
    return { hasChild, hasPipeline: this.pipeline !== undefined, readsLines: this.readsLines };
  }

  /**
   * Whether a frame would be in the way: of another process, of a half-written line, or of the answer typed after one.
   */
  get mustStayClear(): boolean {
    if (this.#hasTerminalClosed || this.#isInBackground || this.pipeline?.isAboutToPrint(isAsking())) return true;
    if (isAsking()) return false;
    return this.children.takes > 0 || this.lastLine.isFragile || (this.lastLine.isUnfinished && isWaitingForLine());
  }

  draw(lines: readonly string[], cursor: Cursor): void {
    const { size } = this;
    const erasure = this.#frame.wasDrawnAt(size) ? "" : this.#erasure();
    const start = this.#frame.isShown ? "" : this.lastLine.moveBelow(size.columns);
    const now = performance.now();
    const isWhole = !isAsking() && now - this.#paintedAt >= REPAINT_MS;
    if (isWhole) this.#paintedAt = now;
    this.send(erasure + start + this.#frame.draw(lines, cursor, size, isWhole));
  }

  /** Erases the frame, and puts the cursor back where other output left it. */
  erase(): void {
    this.send(this.#erasure());
  }

  /**
   * Erases the frame before other output. A flood of writes would be slow if each caught up, so only the first does.
   */
  clearForOutput(): void {
    if (!this.#frame.isShown && !this.#has01Written) return;
    this.catchUp();
    this.erase();
  }

  /** The same before the output of another process, which can leave the cursor anywhere. */
  clearForProcess(): void {
    this.clearForOutput();
    this.lastLine.reset("unknown");
  }

  /** The same before a write by a copy of 0.1. */
  clearFor01(): void {
    this.clearForOutput();
    this.#has01Written = true;
  }

  /** Replaces the frame with text that stays on the screen. */
  print(text: string): void {
    const start = this.#isInBackground ? "" : this.#erasure() + this.lastLine.moveBelow(this.size.columns);
    this.send(`${start}${text.replaceAll("\n", "\r\n")}\r\n`);
    this.lastLine.reset("ended");
    session().isLineOpen = session().isStderrLineOpen = false;
  }

  send(output: string): void {
    if (output === "" || this.#hasTerminalClosed) return;
    try {
      this.writeUnhooked(() => writeToStream("stderr", output));
    } catch {
      // The terminal has closed. SIGHUP decides whether that ends the program, so only the drawing stops.
      this.#hasTerminalClosed = true;
      prepareExitWithoutTerminal();
    }
  }

  /** Runs `write` with {@link isWriting} set. */
  writeUnhooked(write: () => void): void {
    const { isWriting } = this;
    this.isWriting = true;
    try {
      write();
    } finally {
      this.isWriting = isWriting;
    }
  }

  #erasure(): string {
    return this.#frame.erase(this.size) + this.lastLine.moveBack(this.size.columns);
  }
}
