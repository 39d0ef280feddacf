import { harmless, harmlessLines } from "../../cells/harmless.js";
import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import type { Part } from "../../screen/region/live-region.js";
import { sharedRegion } from "../../screen/region/shared-region.js";
import { logLine } from "./log-line.js";
import { type BarState, type EndMark, endedLine, plainProgressLine, progressLine } from "./progress-line.js";
import { Rate } from "./rate.js";

/** Options of {@link progress}. */
export interface ProgressOptions {
  /** How much there is to do. Without it, a spinner is shown. */
  readonly total?: number | undefined;
  readonly label?: string | undefined;
  /** How much was done before, as in a download that resumes. It does not count toward the rate. */
  readonly initial?: number | undefined;
  /** What is counted. `"bytes"` is shown as kB, MB and so on, and any other word follows the count. */
  readonly unit?: "bytes" | (string & {}) | undefined;
}

/** A progress bar or spinner on stderr. Once it has ended, only `log` does anything. */
export interface Progress {
  /** Adds to the work done, by default 1. It is cheap enough for an inner loop. */
  advance(amount?: number): void;
  /** Changes the label, the total or the unit. */
  update(options: Omit<ProgressOptions, "initial">): void;
  /** Writes a line to stderr, above the bar. */
  log(line: string): void;
  /** Leaves the last state on the screen, or with `clear` nothing. */
  done(options?: { readonly clear?: boolean | undefined }): void;
  /** Ends with a tick before `text`, by default the label. */
  succeed(text?: string): void;
  /** Ends with a cross before `text`, by default the label. */
  fail(text?: string): void;
  /** Ends with a warning sign before `text`, by default the label. */
  warn(text?: string): void;
}

const LOG_LINE_MS = 10_000;

function checkAmount(subject: string, amount: number): void {
  if (!(Number.isFinite(amount) && amount >= 0)) throw invalidArgument(subject, "a number of at least 0", amount);
}

/** The text that ends a bar may be an error's message of several lines, so later lines are indented under the first. */
function hangingLines(text: string): string {
  return harmlessLines(toText(text).trimEnd()).join("\n  ");
}

/**
 * Starts a bar. `track` also ends one as cancelled, which {@link Progress} has no method for, so `endWith` takes any
 * mark.
 */
export function startBar(options: ProgressOptions): { bar: Progress; endWith(endMark: EndMark): void } {
  const { initial = 0 } = options;
  checkAmount('The option "initial"', initial);
  const region = sharedRegion();
  let label = "";
  let unit = "";
  let total: number | undefined;
  let count = initial;
  let isDone = false;

  const state = (): BarState => {
    const now = performance.now();
    const seconds = (now - startedAt) / 1000;
    const perSecond = isDone ? (count - initial) / seconds : rate?.perSecond(now);
    return { label, count, total, unit, isDone, seconds, rate: perSecond ?? 0 };
  };
  const part: Part = {
    view: ({ columns }) => ({ lines: [progressLine(state(), columns)] }),
    abandon: (cause) => endWith(cause ?? "cancelled"),
  };
  // A synchronous loop lets no timer run, so each step checks whether a frame or a line is due.
  const showIfDue = (now: number): void => {
    if (region) region.tickIfDue(now);
    else if (now - loggedAt >= LOG_LINE_MS) {
      loggedAt = now;
      logLine(plainProgressLine(state()));
    }
  };
  const apply = (changes: ProgressOptions): void => {
    if (changes.total !== undefined) checkAmount('The option "total"', changes.total);
    total = changes.total ?? total;
    if (changes.label !== undefined) label = harmless(toText(changes.label));
    if (changes.unit !== undefined) unit = harmless(toText(changes.unit));
  };
  /** Ends the bar. `line` gives the line that stays, and gets the columns of the terminal if there is one. */
  const end = (line?: (last: BarState, columns?: number) => string): void => {
    if (isDone) return;
    isDone = true;
    const last = state();
    if (region) region.remove(part, line && (({ columns }) => line(last, columns)));
    else if (line) logLine(stripAnsi(line(last)));
  };
  const endWith = (endMark: EndMark, text?: string): void =>
    end((last) => endedLine(text === undefined ? last : { ...last, label: hangingLines(text) }, endMark));

  apply(options);
  const startedAt = performance.now();
  let loggedAt = startedAt;
  let rate: Rate | undefined;
  region?.add(part);
  // The first frame can take a while, which would lower the rate, so the rate is measured from after it.
  rate = new Rate(performance.now(), initial);
  const bar: Progress = {
    advance(amount = 1) {
      checkAmount("advance", amount);
      if (isDone) return;
      const now = performance.now();
      count += amount;
      rate.note(now, count);
      showIfDue(now);
    },
    update(changes) {
      const before = { label, total, unit };
      apply(changes);
      if (isDone) return;
      if (region && (label !== before.label || total !== before.total || unit !== before.unit)) region.changed();
      else showIfDue(performance.now());
    },
    log: logLine,
    done({ clear = false } = {}) {
      end(clear ? undefined : (last, columns) => (columns ? progressLine(last, columns) : plainProgressLine(last)));
    },
    succeed: (text) => endWith("done", text),
    fail: (text) => endWith("failed", text),
    warn: (text) => endWith("warning", text),
  };
  return { bar, endWith };
}

/**
 * Shows how far some work has come. Off a terminal it writes a plain line every ten seconds, and one at the end.
 *
 * @example const bar = progress({ total: files.length, label: "Copying" }); bar.advance(); bar.succeed("Copied");
 */
export function progress(options: ProgressOptions = {}): Progress {
  return startBar(options).bar;
}
