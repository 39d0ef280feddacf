import { stripAnsi, width } from "../../cells/width.js";
import { fitLine, hanging, inColumn, leadOf } from "../../screen/fit.js";
import { words } from "../../screen/messages.js";
import { columnFor, glyph, spinner, styled } from "../../screen/theme.js";
import { countText, durationText, rateText } from "./figures.js";
import { stillRunningLine } from "./reminder.js";

/** The marks that a bar can end with. */
export type EndMark = "done" | "failed" | "warning" | "cancelled";

/** Where the work of a bar stands. */
export interface BarState {
  readonly label: string;
  readonly count: number;
  readonly total: number | undefined;
  readonly unit: string;
  readonly seconds: number;
  /** The count for each second: the recent rate, or the average once the work is done. */
  readonly rate: number;
  readonly isDone: boolean;
}

const NARROWEST_BAR = 5;
const WIDEST_BAR = 30;
/** On a narrow terminal, a label is cut down to this width before any figure is dropped. */
const NARROWEST_LABEL = 16;

function shareOf(count: number, total: number): number {
  return total === 0 ? 1 : Math.min(1, count / total);
}

/** The figures after the bar, the most important first, since a narrow terminal drops them from the end. */
function figuresOf({ count, total, unit, seconds, rate, isDone }: BarState): string[] {
  const isMoving = rate > 0 && Number.isFinite(rate);
  const speed = isMoving ? [rateText(rate, unit)] : [];
  const amount = countText(count, total, unit);
  if (total === undefined) return [...(count > 0 ? [amount] : []), durationText(seconds), ...speed];
  const left = isMoving ? [words().timeLeft(durationText(Math.max(0, total - count) / rate))] : [];
  // Rounding to the nearest would show 100% too early. In floating point 0.29 * 100 is just under 29, hence the 1e-9.
  const percent = `${Math.floor(shareOf(count, total) * 100 + 1e-9)}%`;
  return [percent, amount, ...(isDone ? [durationText(seconds)] : left), ...speed];
}

/** The line for a log, with no bar and no escapes. */
export function plainProgressLine(state: BarState): string {
  return stripAnsi([state.label, ...figuresOf(state)].filter(Boolean).join("  "));
}

/** The line for a log that names work which has not advanced since its last line. */
export function stalledLine({ label, count, total, unit, seconds }: BarState): string {
  return stillRunningLine([label, amountOf(count, total, unit)], seconds);
}

function amountOf(count: number, total: number | undefined, unit: string): string {
  return count > 0 || total !== undefined ? countText(count, total, unit) : "";
}

/** The line that stays of work that ended with a mark. It is never cut, since it may give a reason. */
export function endedLine({ label, count, total, unit, seconds }: BarState, endMark: EndMark): string {
  const figures = [amountOf(count, total, unit), seconds >= 1 ? durationText(seconds) : ""].filter(Boolean).join("  ");
  const text = [label, figures && styled("muted", figures)].filter(Boolean).join("  ");
  return hanging(leadOf(endMark), text.split("\n")).trimEnd();
}

/** The line for a terminal, at most `columns` wide. */
export function progressLine(state: BarState, columns: number): string {
  const { count, total, isDone } = state;
  const lead = total === undefined && !isDone ? inColumn(spinner(), columnFor("spinner")) : "";
  const figures = figuresOf(state);
  // The columns that are left beside a label and a bar of these widths. Two spaces follow each.
  const spare = (label: number, bar: number): number =>
    columns -
    width(lead) -
    [label, bar].reduce((sum, part) => sum + (part > 0 ? part + 2 : 0), width(figures.join("  ")));
  const leastBar = total === undefined ? 0 : NARROWEST_BAR;
  while (figures.length > 1 && spare(Math.min(NARROWEST_LABEL, width(state.label)), leastBar) < 0) figures.pop();

  const label = fitLine(state.label, Math.max(0, spare(0, leastBar) - 2, Math.min(NARROWEST_LABEL, spare(0, 0) - 2)));
  const room = Math.min(WIDEST_BAR, spare(width(label), 0) - 2);
  const bar = total !== undefined && room >= NARROWEST_BAR ? drawBar(shareOf(count, total), room) : "";
  return fitLine(lead + [label, bar, ...figures].filter(Boolean).join("  "), columns);
}

function drawBar(share: number, columns: number): string {
  // A theme's block can be wide, and so is the usual one where ambiguous characters are.
  const run = (name: "filled" | "unfilled", room: number): string => glyph(name).repeat(room / width(glyph(name)));
  const filled = run("filled", Math.floor(columns * share));
  return inColumn(styled("accent", filled) + styled("muted", run("unfilled", columns - width(filled))), columns);
}
