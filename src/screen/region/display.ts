import type { Reader } from "../../csconsole/read/reader.js";
import { variable } from "../../host/process/environment.js";
import { session, sessions } from "../../host/process/session.js";
import { writeToStream } from "../../host/streams/output.js";
import { EarlierChildren, type Use } from "../../host/terminal/children.js";
import { isStdinInUse } from "../../host/terminal/controlling-terminal.js";
import { prepareExitWithoutTerminal } from "../../host/terminal/hang-up.js";
import { currentTerminalSize, isTerminal } from "../../host/terminal/inspect.js";
import { Job, type Place } from "../../host/terminal/job-control.js";
import { currentKeyModes } from "../keys/key-modes.js";
import type { Size, View } from "../widget.js";
import type { Company } from "./arrange.js";
import { Frame } from "./frame.js";
import { LastLine } from "./last-line.js";
import { Pipeline } from "./pipeline.js";

/** The echo of Enter moves the cursor unseen, and later changes land a row too low. So all rows are sent this often. */
const REPAINT_MS = 1000;

/** Whether stderr is a terminal whose cursor can be moved. */
export function canDraw(): boolean {
  return isTerminal("stderr") && variable("TERM") !== "dumb" && !session().stderrSink;
}

/** Whether the program waits for a line from the terminal, through ttykit or through `process.stdin`. */
function isBeingRead(): boolean {
  const reader = session().input as Partial<Reader> | undefined;
  return isTerminal("stdin") && (Boolean(reader?.waiters?.size) || isStdinInUse());
}

/** The bottom of stderr's terminal: a frame, and what may have happened around it since it was drawn. */
export class Display {
  readonly job = new Job();
  readonly lastLine = new LastLine();
  readonly pipeline = Pipeline.find();
  /** How many running children use the terminal in each way. */
  readonly children: Record<Use, number> = { takes: 0, shares: 0 };
  /** Whether the program has read the terminal since the display was opened. It is then likely to again. */
  isRead = false;
  size: Size = currentTerminalSize();
  /** Whether a write is under way. What it writes in turn, through a hooked stream, is part of it. */
  isWriting = false;
  hasClosed = false;
  private readonly frame = new Frame();
  private readonly earlierChildren = new EarlierChildren();
  private place: Place = "unknown";
  private paintedAt = 0;
  /** Whether a released copy has written. It tells only the session whether it ended its line. */
  private awaitsSession = false;

  constructor() {
    if (this.isLineOpenInSession()) this.lastLine.reset("lost");
  }

  /** Whether a question has the keyboard, so that the terminal echoes nothing. */
  get isRaw(): boolean {
    return currentKeyModes() !== undefined;
  }

  /** Catches up with the terminal's size, the shell and other processes. Each change of the screen starts with it. */
  look(): void {
    this.size = currentTerminalSize();
    if (this.awaitsSession) this.lastLine.reset(this.isLineOpenInSession() ? "busy" : "ended");
    this.awaitsSession = false;
    this.place = this.job.place();
    if (this.job.wasInterrupted() || this.place === "background") this.lose();
    this.pipeline?.look();
    const hasChild = this.children.takes > 0;
    if (hasChild && !this.frame.isShown) this.lastLine.reset("unknown");
    if (!this.isRaw && !hasChild) this.isRead ||= isBeingRead();
  }

  /** Gives up the frame, because others have had the terminal. */
  lose(): void {
    this.frame.forget();
    this.lastLine.reset("unknown");
  }

  get company(): Company {
    const hasChild = this.children.takes + this.children.shares > 0 || this.earlierChildren.areRunning();
    return { isShared: hasChild || this.pipeline !== undefined, hasChild, isRead: this.isRead };
  }

  /** Whether a frame would be in the way: of another process, of a half-written line, or of the answer to one. */
  get isTaken(): boolean {
    if (this.hasClosed || this.place === "background" || this.pipeline?.isAboutToPrint(this.isRaw)) return true;
    if (this.isRaw) return false;
    if (this.children.takes > 0 || this.lastLine.isBusy) return true;
    return this.lastLine.isUnfinished && isBeingRead();
  }

  draw(lines: readonly string[], cursor: NonNullable<View["cursor"]>): void {
    const { frame, size } = this;
    const erasure = frame.isIntact(size) ? "" : this.erasure();
    const start = frame.isShown ? "" : this.lastLine.leave(size.columns);
    const now = performance.now();
    const isWhole = !this.isRaw && now - this.paintedAt >= REPAINT_MS;
    if (isWhole) this.paintedAt = now;
    this.send(erasure + start + frame.draw(lines, cursor, size, isWhole));
  }

  /** Erases the frame, and puts the cursor back where other output left it. */
  erase(): void {
    this.send(this.erasure());
  }

  /** {@link erase} for other output, which must stay cheap while nothing is shown. */
  makeWay(): void {
    if (!this.frame.isShown && !this.awaitsSession) return;
    this.look();
    this.erase();
  }

  /** {@link makeWay} for another process, which leaves the cursor anywhere. */
  stepAside(): void {
    this.makeWay();
    this.lastLine.reset("unknown");
  }

  makeWayForReleasedCopy(): void {
    this.makeWay();
    this.awaitsSession = true;
  }

  /** Puts lines that stay in the place of the frame. */
  keep(text: string): void {
    const start = this.place === "background" ? "" : this.erasure() + this.lastLine.leave(this.size.columns);
    this.send(`${start}${text.replaceAll("\n", "\r\n")}\r\n`);
    this.lastLine.reset("ended");
    Object.assign(sessions.real, { isLineOpen: false, isStderrLineOpen: false });
  }

  /** The program has read a line. It may have been typed below the frame or long before, so the frame's place is lost. */
  noteLineRead(): void {
    if (this.isRaw) return;
    this.isRead = true;
    this.lose();
  }

  send(output: string): void {
    if (output === "" || this.hasClosed) return;
    try {
      this.write(() => writeToStream("stderr", output));
    } catch {
      // The terminal has closed, and whether that ends the program is for SIGHUP to say.
      this.hasClosed = true;
      prepareExitWithoutTerminal();
    }
  }

  write(work: () => void): void {
    const { isWriting } = this;
    this.isWriting = true;
    try {
      work();
    } finally {
      this.isWriting = isWriting;
    }
  }

  private erasure(): string {
    return this.frame.erase(this.size) + this.lastLine.comeBack(this.size.columns);
  }

  private isLineOpenInSession(): boolean {
    return isTerminal("stdout") ? sessions.real.isLineOpen : sessions.real.isStderrLineOpen;
  }
}
