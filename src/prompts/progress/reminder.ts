import { stripAnsi } from "../../cells/width.js";
import { ifPossible } from "../../host/attempt.js";
import { callInBackground } from "../../host/process/background-timers.js";
import { leadOf } from "../../screen/fit.js";
import { words } from "../../screen/messages.js";
import { durationText } from "./figures.js";

const FIRST_GAP_MS = 10_000;
/** A timer of more than 24 days would fire at once. */
const LONGEST_GAP_MS = 24 * 3_600_000;

/** The line of a reminder. `parts` say what the work is, and empty ones are left out. */
export function stillRunningLine(parts: readonly string[], seconds: number): string {
  const note = words().stillRunning(durationText(seconds));
  return stripAnsi(leadOf("pointer") + [...parts, note].filter(Boolean).join("  "));
}

/** Names long work in a log: after ten seconds, and then with gaps that double, so that the log is never flooded. */
export class Reminder {
  readonly #remind: () => void;
  #gap = FIRST_GAP_MS;
  #dueAt = 0;
  stop!: () => void;

  constructor(remind: () => void) {
    this.#remind = remind;
    this.#wait();
  }

  /** A synchronous loop lets no timer run, so it must call this. */
  remindIfDue(now: number): void {
    if (now >= this.#dueAt) this.#remindNow();
  }

  #remindNow(): void {
    this.stop();
    this.#gap = Math.min(2 * this.#gap, LONGEST_GAP_MS);
    this.#wait();
    this.#remind();
  }

  #wait(): void {
    this.#dueAt = performance.now() + this.#gap;
    // From a timer, a failed write would be a crash. The work's last line fails too, where the program can catch it.
    this.stop = callInBackground(() => ifPossible(() => this.#remindNow()), this.#gap);
  }
}
