import { harmlessToWrap } from "../../cells/harmless.js";
import { width } from "../../cells/width.js";
import { invalidArgument, optionsArgument } from "../../checks/arguments.js";
import { textArgument } from "../../checks/text-argument.js";
import { truncateLine } from "../cut.js";
import { marginOf } from "../indent.js";
import { checkColumns, checkResultLength } from "../limits.js";
import { wrapLines } from "../wrap.js";
import { borderOf, ruleOf, SIDES } from "./border.js";
import { type Cell, cellOf } from "./cell.js";
import { type Column, fitColumns } from "./fit.js";
import { borderedLines, drawRow } from "./rows.js";

/** Options of {@link box}. */
export interface BoxOptions {
  /** Stands in the top line, and is truncated if `maxWidth` leaves no room for it. */
  readonly title?: string | undefined;
  /** The text wraps so that no line is wider, border included. */
  readonly maxWidth?: number | undefined;
  /** `true`, the default, draws box lines, and `"ascii"` draws with `+`, `-` and `|`. */
  readonly border?: true | "ascii" | undefined;
}

/** The spaces at the two sides of a title. */
const TITLE_SPACES = 2;

/**
 * Draws a border around a text. The result has no final line break.
 *
 * @example box("saved", { border: "ascii" }) // "+-------+\n| saved |\n+-------+"
 */
export function box(text: string, options?: BoxOptions): string {
  const { title = "", maxWidth = Infinity, border = true } = optionsArgument("box", options);
  checkColumns('The option "maxWidth"', maxWidth, 1);
  if (border !== true && border !== "ascii") throw invalidArgument('The option "border"', 'true or "ascii"', border);
  const frame = borderOf(border === "ascii");

  const row = [cellOf(textArgument("box", text))];
  const column: Column = { align: "left", maxWidth: Infinity, overflow: "wrap", width: (row[0] as Cell).columns };
  fitColumns([row], [column], maxWidth - SIDES);
  const wholeTitle = wrapLines(harmlessToWrap(textArgument('The option "title"', title)), Infinity).join(" ");
  const label = truncateLine(wholeTitle, Math.max(0, maxWidth - SIDES - TITLE_SPACES));
  const labelWidth = width(label) && width(label) + TITLE_SPACES;
  // Wrapping may have left every line short of the limit.
  column.width = Math.max((row[0] as Cell).columns, labelWidth);
  checkResultLength("box", (column.width + SIDES) * ((row[0] as Cell).lines?.length ?? 1));

  const top = ruleOf(frame, frame.top, [column.width]);
  const lines = [top.slice(0, 2) + (labelWidth > 0 ? ` ${label} ` : label) + top.slice(2 + labelWidth)];
  drawRow(row, borderedLines([column], marginOf("", 0), frame), (line) => lines.push(line));
  lines.push(ruleOf(frame, frame.bottom, [column.width]));
  return lines.join("\n");
}
