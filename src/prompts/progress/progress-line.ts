import { width } from "../../cells/width.js";
import { truncate } from "../../layout/cut.js";
import { stderrColors } from "../../termcolor/colors.js";

/** Where a piece of work stands. */
export interface Tally {
  readonly label: string;
  readonly count: number;
  readonly total: number | undefined;
  readonly seconds: number;
  readonly isDone: boolean;
}

const SPINNER = "|/-\\";
const NARROWEST_BAR = 5;
const WIDEST_BAR = 30;
/** A label is cut down to this before the figures give way. */
const NARROWEST_LABEL = 16;

function compact(amount: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, Number(amount.toPrecision(3)))) / 3));
  return `${Number((amount / 1000 ** power).toPrecision(3))}${["", "k", "M", "G", "T"][power]}`;
}

function countText(count: number): string {
  return count < 100_000 ? `${Number(count.toFixed(2))}` : compact(count);
}

function duration(exactSeconds: number): string {
  const seconds = Math.round(exactSeconds);
  const pair = (larger: number, unit: string, smaller: number): string =>
    `${Math.floor(larger)}${unit}${`${Math.floor(smaller)}`.padStart(2, "0")}`;
  if (seconds < 60) return `${seconds}s`;
  return seconds < 3600
    ? `${pair(seconds / 60, "m", seconds % 60)}s`
    : `${pair(seconds / 3600, "h", (seconds / 60) % 60)}m`;
}

function shareOf(count: number, total: number): number {
  return total === 0 ? 1 : Math.min(1, count / total);
}

/** The most important comes first. */
function figuresOf({ count, total, seconds, isDone }: Tally): string[] {
  const rate = count / seconds;
  const isMoving = rate > 0 && Number.isFinite(rate);
  const speed = isMoving ? [`${compact(rate)}/s`] : [];
  if (total === undefined) return [...(count > 0 ? [countText(count)] : []), duration(seconds), ...speed];
  const time = isDone ? [duration(seconds)] : isMoving ? [`${duration(Math.max(0, total - count) / rate)} left`] : [];
  // Rounding down keeps 100% for the end, and the small term keeps 29 of 100 from showing as 28.
  const percent = `${Math.floor(shareOf(count, total) * 100 + 1e-9)}%`;
  return [percent, `${countText(count)}/${countText(total)}`, ...time, ...speed];
}

/** The line for a log, with no bar and no escapes but those of the label. */
export function plainProgressLine(tally: Tally): string {
  return [tally.label, ...figuresOf(tally)].filter(Boolean).join("  ");
}

/** The line for a terminal, at most `columns` wide. */
export function progressLine(tally: Tally, columns: number): string {
  const { count, total, seconds, isDone } = tally;
  const spinner =
    total === undefined && !isDone ? `${stderrColors.cyan(SPINNER[Math.floor(seconds * 10) % SPINNER.length])} ` : "";
  const figures = figuresOf(tally);
  const spare = (label: number, bar: number): number =>
    columns -
    width(spinner) -
    [label, bar].reduce((sum, part) => sum + (part > 0 ? part + 2 : 0), figures.join("  ").length);
  const leastBar = total === undefined ? 0 : NARROWEST_BAR;
  while (figures.length > 1 && spare(Math.min(NARROWEST_LABEL, width(tally.label)), leastBar) < 0) figures.pop();

  const label = truncate(tally.label, Math.max(0, spare(0, leastBar) - 2, Math.min(NARROWEST_LABEL, spare(0, 0) - 2)));
  const room = Math.min(WIDEST_BAR, spare(width(label), 0) - 2);
  const filled = Math.floor(room * shareOf(count, total ?? 0));
  const bar =
    total !== undefined && room >= NARROWEST_BAR
      ? stderrColors.cyan("█".repeat(filled)) + stderrColors.dim("░".repeat(room - filled))
      : "";
  return truncate(spinner + [label, bar, ...figures].filter(Boolean).join("  "), columns);
}
