import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { emit } from "../../csconsole/emit.js";
import { repeatInBackground } from "../../host/process/program.js";
import { canDraw, harmless } from "../../screen/frame.js";
import { liveArea } from "../../screen/live-area.js";
import { plainProgressLine, progressLine, type Tally } from "./progress-line.js";

/** Options of {@link progress}. */
export interface ProgressOptions {
  /** How much there is to do. Without it, a spinner is shown. */
  readonly total?: number | undefined;
  readonly label?: string | undefined;
}

/** A progress bar or spinner on stderr. */
export interface Progress {
  /** Adds to the work done, by default 1. It is cheap enough for an inner loop. */
  advance(amount?: number): void;
  /** Changes the label or the total. */
  update(options: ProgressOptions): void;
  /** Writes a line to stderr, above the bar. */
  log(line: string): void;
  /** Leaves the last state on the screen, or with `clear` nothing. Later calls do nothing. */
  done(options?: { readonly clear?: boolean | undefined }): void;
}

const FRAME_MS = 100;
const LOG_LINE_MS = 10_000;

function checkAmount(subject: string, amount: number): void {
  if (!(Number.isFinite(amount) && amount >= 0)) throw invalidArgument(subject, "a number of at least 0", amount);
}

/**
 * Shows how far some work has come. Off a terminal it writes a plain line every ten seconds, and one at the end.
 *
 * @example const bar = progress({ total: files.length, label: "Copying" }); bar.advance(); bar.done();
 */
export function progress(options: ProgressOptions = {}): Progress {
  const area = canDraw() ? liveArea() : undefined;
  const interval = area ? FRAME_MS : LOG_LINE_MS;
  const started = performance.now();
  let lastShown = started;
  let label = "";
  let total: number | undefined;
  let count = 0;
  let isDone = false;

  const tally = (): Tally => ({ label, count, total, isDone, seconds: (performance.now() - started) / 1000 });
  const line = (columns: number): string => progressLine(tally(), columns);
  const logLine = (): void => emit("stderr", `${stripAnsi(plainProgressLine(tally()))}\n`);
  // The clock is read here and not left to a timer, because a synchronous loop lets no timer run.
  const showIfDue = (): void => {
    if (isDone || performance.now() - lastShown < interval) return;
    if (area) area.draw();
    else logLine();
    lastShown = performance.now();
  };
  const update = (changes: ProgressOptions): void => {
    if (changes.total !== undefined) checkAmount('The option "total"', changes.total);
    total = changes.total ?? total;
    if (changes.label !== undefined) label = harmless(changes.label);
    showIfDue();
  };

  update(options);
  area?.add(line);
  const stopTimer = area && repeatInBackground(showIfDue, FRAME_MS / 2);
  return {
    advance(amount = 1) {
      checkAmount("advance", amount);
      count += amount;
      showIfDue();
    },
    update,
    log(text) {
      emit("stderr", `${text}\n`);
      area?.draw();
    },
    done({ clear = false } = {}) {
      if (isDone) return;
      isDone = true;
      stopTimer?.();
      if (area) area.finish(line, !clear);
      else if (!clear) logLine();
    },
  };
}
