import { narrowLength, rangeOfColumns, sliceColumns } from "../cells/columns.js";
import { spaces } from "../cells/spaces.js";
import { StyledText } from "../cells/styled-text.js";
import { plainWidth, width } from "../cells/width.js";
import { widthSettings } from "../cells/width-settings.js";
import { checkLimit, checkOneOf, checkWholeNumber } from "../checks/arguments.js";
import { shownArgument, textArgument } from "../checks/text-argument.js";
import { PADDING_LIMIT } from "./limits.js";
import { wrapLines } from "./wrap.js";

/** Where text stands in a wider space. */
export type Alignment = "left" | "right" | "center";

/** Options of {@link truncate}. */
export interface TruncateOptions {
  /** Which part gives way. The default is `"end"`. */
  readonly position?: "end" | "middle" | "start" | undefined;
  /** The default is `"…"`. */
  readonly ellipsis?: string | undefined;
}

export const ALIGNMENTS = ["left", "right", "center"];
const POSITIONS = ["end", "middle", "start"];
/** Its width is `widthSettings.ambiguous`. Using that spares an ASCII text the building of the table of widths. */
const ELLIPSIS = "…";
export const TAB_OR_LINE_END = /[\t\r\n]/;

function mapLines(text: string, change: (line: string) => string): string {
  return TAB_OR_LINE_END.test(text) ? wrapLines(text, Infinity).map(change).join("\n") : change(text);
}

/**
 * The part of each line that lies wholly between two columns, with its styles and hyperlinks.
 *
 * @example slice("日本語", 2, 4) // "本"
 */
export function slice(text: string, startColumn: number, endColumn: number = Infinity): string {
  checkWholeNumber("slice", startColumn, 0);
  checkLimit("slice", endColumn, 0);
  return mapLines(textArgument("slice", text), (line) => sliceColumns(line, startColumn, endColumn));
}

function fitEllipsis(ellipsis: string, columns: number): string {
  // A wide ellipsis does not fit in one column, and without any, the first digit of a number would pass for all of it.
  if (ellipsis === ELLIPSIS && columns === 1 && widthSettings.ambiguous === 2) return ".";
  return sliceColumns(ellipsis, 0, columns);
}

function shorten(styled: StyledText, columns: number, position: string, ellipsis: string): string {
  const { length } = styled;
  const narrow = styled.isAscii ? length : narrowLength(styled.plain);
  const total = narrow === length ? length : narrow + plainWidth(styled.plain.slice(narrow));
  if (total <= columns) return styled.whole();
  const fitted = ellipsis === ELLIPSIS && columns >= 2 ? ellipsis : fitEllipsis(ellipsis, columns);
  const room = columns - (fitted === ELLIPSIS ? widthSettings.ambiguous : width(fitted));
  const headRoom = position === "end" ? room : position === "middle" ? Math.ceil(room / 2) : 0;
  const start = headRoom <= narrow ? headRoom : rangeOfColumns(styled.plain, 0, headRoom)[1];
  const tailRoom = position === "end" ? 0 : room - (start <= narrow ? start : plainWidth(styled.plain.slice(0, start)));
  if (tailRoom === 0) return styled.replaced(start, length, fitted);
  const end = narrow === length ? total - tailRoom : rangeOfColumns(styled.plain, total - tailRoom, Infinity)[0];
  return styled.replaced(start, end, fitted);
}

export function truncateLine(line: string, columns: number): string {
  return shorten(new StyledText(line), columns, "end", ELLIPSIS);
}

/**
 * Shortens each line to `columns`, the ellipsis included.
 *
 * @example truncate("src/args/index.ts", 10, { position: "start" }) // "…/index.ts"
 */
export function truncate(text: string, columns: number, options?: TruncateOptions): string {
  checkLimit("truncate", columns, 0);
  const { position = "end", ellipsis = ELLIPSIS } = options ?? {};
  checkOneOf('The option "position"', position, POSITIONS);
  const ellipsisText = textArgument('The option "ellipsis"', ellipsis);
  const whole = textArgument("truncate", text);
  const styled = new StyledText(whole);
  if (styled.isAscii || !TAB_OR_LINE_END.test(whole)) return shorten(styled, columns, position, ellipsisText);
  return mapLines(whole, (line) => shorten(new StyledText(line), columns, position, ellipsisText));
}

export function checkAlignment(align: Alignment): void {
  checkOneOf("An alignment", align, ALIGNMENTS);
}

/** How many of the `missing` columns go before the text. */
export function spaceBefore(missing: number, align: Alignment): number {
  return align === "left" ? 0 : align === "right" ? missing : missing >> 1;
}

export function padLine(line: string, columns: number, align: Alignment): string {
  const missing = Math.max(0, columns - width(line));
  const before = spaceBefore(missing, align);
  return spaces(before) + line + spaces(missing - before);
}

/**
 * Adds spaces until each line takes `columns`. A wider line is left as it is.
 *
 * @example pad("日本", 6, "right") // "  日本"
 */
export function pad(text: string, columns: number, align: Alignment = "left"): string {
  checkWholeNumber("pad", columns, 0, PADDING_LIMIT);
  checkAlignment(align);
  return mapLines(shownArgument("pad", text), (line) => padLine(line, columns, align));
}
