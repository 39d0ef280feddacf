// Draws a table for a terminal, with a border or without.
import { spaces } from "../../cells/spaces.js";
import { type Margin, trimSpaces } from "../indent.js";
import type { Cell } from "./cell.js";
import { type Column, fitColumns } from "./fit.js";
import { type Frame, repeated, ruleOf } from "./frame.js";
import type { Padding } from "./look.js";
import { blankLines, borderedLines, borderlessLines, drawRow } from "./rows.js";

/** A measured table, with its checked options. */
export interface Grid {
  readonly rows: Cell[][];
  readonly columns: readonly Column[];
  readonly hasHeader: boolean;
  readonly rowLines: boolean;
  readonly margin: Margin;
  readonly padding: Padding;
  readonly frame: Frame;
  readonly maxWidth: number;
}

type AddLine = (line: string | undefined) => void;

export function drawBordered(grid: Grid, add: AddLine): void {
  const { rows, columns, hasHeader, rowLines, margin, padding, frame, maxWidth } = grid;
  const uprights = frame.room.left + frame.room.join * (columns.length - 1) + frame.room.right;
  fitColumns(rows, columns, maxWidth - margin.columns - uprights - 2 * padding.x * columns.length);
  const spans = columns.map(({ width }) => width + 2 * padding.x);
  const drawLine = borderedLines(columns, margin, frame.sides, padding.x);
  const blank = blankLines("table", drawLine, padding.y);
  const rule = hasHeader || rowLines ? margin.text + ruleOf(frame, frame.middle, spans) : undefined;
  add(margin.text + ruleOf(frame, frame.top, spans));
  rows.forEach((row, index) => {
    if (index === 1 || (rowLines && index > 1)) add(rule);
    add(blank);
    drawRow(row, drawLine, add);
    add(blank);
  });
  add(margin.text + ruleOf(frame, frame.bottom, spans));
}

/** A line under each column, which leaves the gaps open. */
function brokenRule({ columns, margin, frame }: Grid, gap: number): string {
  const line = columns.map(({ width }) => repeated(frame.middle.fill, width)).join(spaces(gap));
  return trimSpaces(margin.text + frame.paint(trimSpaces(line)));
}

/** With no border around it, a table has padding only between its cells. */
export function drawBorderless(grid: Grid, underlinesHeader: boolean, add: AddLine): void {
  const { rows, columns, hasHeader, rowLines, margin, padding, maxWidth } = grid;
  const gap = 2 * padding.x;
  fitColumns(rows, columns, maxWidth - margin.columns - gap * (columns.length - 1));
  const drawLine = borderlessLines(columns, margin, gap);
  const blank = blankLines("table", drawLine, padding.y);
  const hasHeaderRule = hasHeader && underlinesHeader;
  const rule = hasHeaderRule || rowLines ? brokenRule(grid, gap) : undefined;
  rows.forEach((row, index) => {
    if (index > 0) add(blank);
    drawRow(row, drawLine, add);
    const isLast = index === rows.length - 1;
    const isRuled = (index === 0 && hasHeaderRule) || (rowLines && !isLast);
    if (isRuled || !isLast) add(blank);
    if (isRuled) add(rule);
  });
}
