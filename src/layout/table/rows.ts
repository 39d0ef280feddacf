import { spaces } from "../../cells/spaces.js";
import { width } from "../../cells/width.js";
import { spaceBefore } from "../cut.js";
import { type Margin, trimSpaces } from "../indent.js";
import { checkResultLength } from "../limits.js";
import type { Cell } from "./cell.js";
import type { Column } from "./fit.js";
import type { Uprights } from "./frame.js";

/** Draws one line of a row. The cells from `count` on have nothing on this line. */
type LineDrawer = (row: readonly Cell[], line: number, count: number) => string;

function textOn(cell: Cell | undefined, line: number): string {
  return (line === 0 ? cell?.text : cell?.lines?.[line]) ?? "";
}

function missingFrom(column: Column, cell: Cell | undefined, text: string): number {
  return text === "" ? column.width : Math.max(0, column.width - (cell?.lines ? width(text) : (cell as Cell).columns));
}

export function borderedLines(
  columns: readonly Column[],
  margin: Margin,
  { left, join, right }: Uprights<string>,
  padding: number,
): LineDrawer {
  const start = margin.text + left;
  const last = columns.length - 1;
  return (row, line) => {
    let drawn = start;
    for (let index = 0; index <= last; index++) {
      const column = columns[index] as Column;
      const text = textOn(row[index], line);
      const missing = missingFrom(column, row[index], text);
      const before = spaceBefore(missing, column.align);
      drawn += spaces(before + padding) + text + spaces(missing - before + padding) + (index < last ? join : right);
    }
    return drawn;
  };
}

export function borderlessLines(columns: readonly Column[], margin: Margin, gap: number): LineDrawer {
  return (row, line, count) => {
    let drawn = "";
    // Spaces are only counted until text follows them, so a wide last column costs the other rows nothing.
    let owed = 0;
    for (let index = 0; index < count; index++) {
      const column = columns[index] as Column;
      const text = textOn(row[index], line);
      const visible = trimSpaces(text);
      const missing = missingFrom(column, row[index], text);
      const before = spaceBefore(missing, column.align);
      owed += before;
      if (visible !== "") {
        drawn += spaces(owed) + visible;
        owed = 0;
      }
      owed += text.length - visible.length + missing - before + gap;
    }
    return drawn === "" ? margin.alone : margin.text + drawn;
  };
}

/** `count` lines with no text, as one string. It is undefined for none, since `""` can be one such line. */
export function blankLines(subject: string, drawLine: LineDrawer, count: number): string | undefined {
  if (count === 0) return undefined;
  const line = drawLine([], 0, 0);
  checkResultLength(subject, (line.length + 1) * count);
  return line + `\n${line}`.repeat(count - 1);
}

/** Hands each line of a row to `add`. */
export function drawRow(row: readonly Cell[], drawLine: LineDrawer, add: (line: string) => void): void {
  add(drawLine(row, 0, row.length));
  // For each further line, the last cell with text on it. The blank ones after it must cost nothing.
  const counts: number[] = [];
  row.forEach(({ lines }, index) => {
    for (let line = 1; lines && line < lines.length; line++)
      counts[line - 1] = trimSpaces(lines[line] as string) === "" ? (counts[line - 1] ?? 0) : index + 1;
  });
  counts.forEach((count, index) => void add(drawLine(row, index + 1, count)));
}
