import { harmlessToWrap } from "../../cells/harmless.js";
import { width } from "../../cells/width.js";
import { checkLimit, checkOneOf, checkWholeNumber, invalidArgument, optionsArgument } from "../../checks/arguments.js";
import { textArgument } from "../../checks/text-argument.js";
import { ALIGNMENTS, type Alignment, truncateLine } from "../cut.js";
import { marginOf } from "../indent.js";
import { PADDING_LIMIT, ResultLines } from "../limits.js";
import { wrapLines } from "../wrap.js";
import { type BorderCharacters, type BorderName, borderOf, hasOwnCharacters, isBorderName } from "./border.js";
import { type Cell, cellOf } from "./cell.js";
import { type Column, fitColumns } from "./fit.js";
import { frameOf, ruleOf, titledRule, titleInset } from "./frame.js";
import { type LookOptions, paddingOf, painterOf } from "./look.js";
import { blankLines, borderedLines, drawRow } from "./rows.js";

/** Options of {@link box}. */
export interface BoxOptions extends LookOptions {
  /** Stands in the top line, and is truncated if `width` or `maxWidth` leaves no room for it. */
  readonly title?: string | undefined;
  /** The text wraps so that no line is wider, border included. */
  readonly maxWidth?: number | undefined;
  /** The width of every line, border included. A smaller `maxWidth` wins. By default the box fits its text. */
  readonly width?: number | undefined;
  /** Where each line of the text stands. The default is `"left"`. */
  readonly align?: Alignment | undefined;
  /** `true`, the default, draws box lines. It also takes the name of another border, or characters of your own. */
  readonly border?: true | BorderName | BorderCharacters | undefined;
}

/** The spaces at the two sides of a title. */
const TITLE_SPACES = 2;

function checkBorder(border: unknown): void {
  if (border === true || isBorderName(border) || hasOwnCharacters(border)) return;
  const expected = 'true, "ascii", "round", "double", "heavy" or an object of characters';
  throw invalidArgument('The option "border"', expected, border);
}

/** A title as one line in no more than `room`, its spaces included. */
function labelOf(title: string, room: number): Cell {
  const whole = wrapLines(harmlessToWrap(textArgument('The option "title"', title)), Infinity).join(" ");
  const label = truncateLine(whole, Math.max(0, room - TITLE_SPACES));
  const columns = width(label) && width(label) + TITLE_SPACES;
  return { text: columns > 0 ? ` ${label} ` : label, columns, lines: undefined };
}

/**
 * Draws a border around a text. The result has no final line break.
 *
 * @example box("saved", { border: "ascii" }) // "+-------+\n| saved |\n+-------+"
 */
export function box(text: string, options?: BoxOptions): string {
  const settings = optionsArgument("box", options);
  const { title = "", maxWidth = Infinity, border = true } = settings;
  const fixedWidth = settings.width ?? undefined;
  const align = settings.align ?? "left";
  checkLimit('The option "maxWidth"', maxWidth, 1);
  if (fixedWidth !== undefined) checkWholeNumber('The option "width"', fixedWidth, 1, PADDING_LIMIT);
  checkOneOf('The option "align"', align, ALIGNMENTS);
  checkBorder(border);
  const padding = paddingOf(settings.padding);
  const frame = frameOf(borderOf(border), painterOf(settings.borderColor));

  // A span is the width between the two sides, padding included.
  const widestSpan = Math.min(maxWidth, fixedWidth ?? Infinity) - frame.room.left - frame.room.right;
  const row = [cellOf(textArgument("box", text))];
  const column: Column = { align, maxWidth: Infinity, overflow: "wrap", width: (row[0] as Cell).columns };
  fitColumns([row], [column], widestSpan - 2 * padding.x);
  const label = labelOf(title, widestSpan - 2 * titleInset(frame));
  const span = Math.max(
    // The cell is measured and not its column, since wrapping may have left every line short of the limit.
    (row[0] as Cell).columns + 2 * padding.x,
    label.columns > 0 ? label.columns + 2 * titleInset(frame) : 0,
    fixedWidth === undefined ? 0 : widestSpan,
  );
  column.width = span - 2 * padding.x;

  const drawLine = borderedLines([column], marginOf("", 0), frame.sides, padding.x);
  const blank = blankLines("box", drawLine, padding.y);
  const result = new ResultLines("box");
  result.add(titledRule(frame, span, label));
  result.add(blank);
  drawRow(row, drawLine, result.add);
  result.add(blank);
  result.add(ruleOf(frame, frame.bottom, [span]));
  return result.text;
}
