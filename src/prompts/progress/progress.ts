import { harmless, harmlessBlock } from "../../cells/harmless.js";
import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import type { Part } from "../../screen/region/live-region.js";
import { sharedRegion } from "../../screen/region/shared-region.js";
import type { PromptDisplay } from "../settings/settings.js";
import { outletFor } from "./outlet.js";
import {
  type BarState,
  type EndMark,
  endedLine,
  plainProgressLine,
  progressLine,
  stalledLine,
} from "./progress-line.js";
import { Rate } from "./rate.js";
import { Reminder } from "./reminder.js";

/** Options of {@link progress}. */
export interface ProgressOptions {
  /** How much there is to do. Without it, a spinner is shown. */
  readonly total?: number | undefined;
  readonly label?: string | undefined;
  /** How much was done before, as in a download that resumes. It does not count toward the rate. */
  readonly initial?: number | undefined;
  /** What is counted. `"bytes"` is shown as kB, MB and so on, and any other word follows the count. */
  readonly unit?: "bytes" | (string & {}) | undefined;
  /** How it is shown. The default is what `configurePrompts` has set. */
  readonly display?: PromptDisplay | undefined;
}

/** A progress bar or spinner on stderr. Once it has ended, only `log` does anything. */
export interface Progress {
  /** Adds to the work done, by default 1. It is cheap enough for an inner loop. */
  advance(amount?: number): void;
  /** Changes the label, the total or the unit. `value` sets the count, also backwards. */
  update(options: Omit<ProgressOptions, "initial" | "display"> & { readonly value?: number | undefined }): void;
  /** Writes a line above the bar, or wherever the bar's `display` sends lines. */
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

function checkAmount(subject: string, amount: number): void {
  if (!(Number.isFinite(amount) && amount >= 0)) throw invalidArgument(subject, "a number of at least 0", amount);
}

/**
 * Starts a bar. `track` also ends one as cancelled, which {@link Progress} has no method for, so `endWith` takes any
 * mark.
 */
export function startBar(options: ProgressOptions): { bar: Progress; endWith(endMark: EndMark): void } {
  const { initial = 0 } = options;
  checkAmount('The option "initial"', initial);
  const outlet = outletFor(options.display);
  const region = outlet.form === "live" ? sharedRegion() : undefined;
  let label = "";
  let unit = "";
  let total: number | undefined;
  let count = initial;
  let isDone = false;

  const state = (): BarState => {
    const now = performance.now();
    const seconds = (now - startedAt) / 1000;
    const perSecond = isDone ? (count - initial) / seconds : rate.perSecond(now);
    return { label, count, total, unit, isDone, seconds, rate: perSecond };
  };
  const part: Part = {
    view: ({ columns }) => ({ lines: [progressLine(state(), columns)] }),
    abandon: (cause) => endWith(cause ?? "cancelled"),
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
    reminder?.stop();
    const last = state();
    if (region) region.remove(part, line && (({ columns }) => line(last, columns)));
    else if (line) outlet.write(stripAnsi(line(last)));
  };
  const endWith = (endMark: EndMark, text?: string): void =>
    end((last) => endedLine(text === undefined ? last : { ...last, label: harmlessBlock(toText(text)) }, endMark));

  apply(options);
  const startedAt = performance.now();
  let loggedCount = count;
  const remind = (): void => {
    const line = count === loggedCount ? stalledLine(state()) : plainProgressLine(state());
    loggedCount = count;
    outlet.write(line);
  };
  const reminder = outlet.form === "lines" ? new Reminder(remind) : undefined;
  // A synchronous loop lets no timer run, so each step checks whether a frame or a line is due.
  const showIfDue = (now: number): void => (region ? region.tickIfDue(now) : reminder?.remindIfDue(now));
  let rate = new Rate(startedAt, initial);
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
      const { value = count } = changes;
      checkAmount('The option "value"', value);
      const before = { label, total, unit, count };
      apply(changes);
      if (isDone) return;
      const now = performance.now();
      // The pace before a step back says nothing of the work that follows it.
      if (value < count) rate = new Rate(now, value);
      else if (value > count) rate.note(now, value);
      count = value;
      const hasChanged =
        label !== before.label || total !== before.total || unit !== before.unit || count !== before.count;
      if (region && hasChanged) region.changed();
      else showIfDue(now);
    },
    log: (line) => outlet.append(`${line}`),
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
 * Shows how far some work has come. Off a terminal it writes a plain line now and then, and one at the end.
 *
 * @example const bar = progress({ total: files.length, label: "Copying" }); bar.advance(); bar.succeed("Copied");
 */
export function progress(options: ProgressOptions = {}): Progress {
  return startBar(options).bar;
}
