import { spaces } from "../../cells/spaces.js";
import { checkIterable, checkOneOf, invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import { type Alignment, checkAlignment } from "../cut.js";
import { indentText, marginOf, trimSpaces } from "../indent.js";
import { checkColumns, checkResultLength } from "../limits.js";
import { borderOf, ruleOf, SIDES } from "./border.js";
import { type Cell, cellOf } from "./cell.js";
import { type Column, fitColumns } from "./fit.js";
import { borderedLines, borderlessLines, drawRow, GAP } from "./rows.js";

/** The settings of one column of a {@link table}. */
export interface ColumnOptions {
  /** Takes the place of the table's `align`. */
  readonly align?: Alignment | undefined;
  /** The most columns that its cells take. */
  readonly maxWidth?: number | undefined;
  /**
   * What a cell does that is too wide. The default is `"wrap"`. A column that truncates gives way before others wrap.
   */
  readonly overflow?: "wrap" | "truncate" | undefined;
}

/** Options of {@link table}. */
export interface TableOptions {
  /** A first row, with a rule under it if there is a border. */
  readonly header?: readonly unknown[] | undefined;
  /** One alignment for all columns, or one for each. */
  readonly align?: Alignment | readonly (Alignment | undefined)[] | undefined;
  /** The settings of each column, from the left. */
  readonly columns?: readonly (ColumnOptions | undefined)[] | undefined;
  /** Cells give way so that no line is wider, indent and border included. */
  readonly maxWidth?: number | undefined;
  /** `true` draws box lines, `"ascii"` draws with `+`, `-` and `|`, and `"rule"` draws only a line under the header. */
  readonly border?: boolean | "ascii" | "rule" | undefined;
  /** A number of spaces, or a text, before every line. */
  readonly indent?: number | string | undefined;
}

function columnAt(index: number, { align = "left", columns }: TableOptions): Column {
  const own = columns?.[index] ?? {};
  const { maxWidth = Infinity, overflow = "wrap" } = own;
  const alignment = own.align ?? (typeof align === "string" ? align : align?.[index]) ?? "left";
  checkAlignment(alignment);
  checkColumns('The option "maxWidth" of a column', maxWidth, 1);
  checkOneOf('The option "overflow"', overflow, ["wrap", "truncate"]);
  return { align: alignment, maxWidth, overflow, width: 0 };
}

/** Measures a row, and adds to `columns` or widens them to hold it. */
function measureRow(row: readonly unknown[], columns: Column[], options: TableOptions): Cell[] {
  if (!Array.isArray(row)) throw invalidArgument("table", "each row as an array of cells", row);
  const cells: Cell[] = [];
  for (let index = 0; index < row.length; index++) {
    const value: unknown = row[index];
    const cell = cellOf(typeof value === "string" ? value : toText(value ?? ""));
    if (index === columns.length) columns.push(columnAt(index, options));
    const column = columns[index] as Column;
    column.width = Math.max(column.width, cell.columns);
    cells.push(cell);
  }
  return cells;
}

/**
 * Arranges rows in aligned columns. The result has no padding at the ends of lines, and no final line break.
 *
 * @example table([["a", 1], ["日本", 20]], { align: ["left", "right"] }) // "a      1\n日本  20"
 */
export function table(rows: Iterable<readonly unknown[]>, options?: TableOptions): string {
  checkIterable("table", "its rows", rows);
  options ??= {};
  const { header, maxWidth = Infinity, border = false, indent = 0 } = options;
  checkColumns('The option "maxWidth"', maxWidth, 1);
  if (header && !Array.isArray(header)) throw invalidArgument('The option "header"', "an array of cells", header);
  const margin = marginOf(indentText('The option "indent"', indent), Infinity);

  const columns: Column[] = [];
  const cells = header ? [measureRow(header, columns, options)] : [];
  for (const row of rows) cells.push(measureRow(row, columns, options));
  if (columns.length === 0) return "";
  const frame = border && border !== "rule" ? borderOf(border === "ascii") : undefined;
  const between = (frame ? GAP + 1 : GAP) * (columns.length - 1);
  fitColumns(cells, columns, maxWidth - margin.columns - between - (frame ? SIDES : 0));

  let drawn: string | undefined;
  const add = (line: string): void => {
    checkResultLength("table", (drawn?.length ?? 0) + line.length);
    drawn = drawn === undefined ? line : `${drawn}\n${line}`;
  };
  const widths = columns.map((column) => column.width);
  const drawLine = frame ? borderedLines(columns, margin, frame) : borderlessLines(columns, margin);
  if (frame) add(margin.text + ruleOf(frame, frame.top, widths));
  cells.forEach((row, index) => {
    drawRow(row, drawLine, add);
    if (index > 0 || !header) return;
    if (frame && cells.length > 1) add(margin.text + ruleOf(frame, frame.middle, widths));
    if (border !== "rule") return;
    const { horizontal } = borderOf(false);
    add(trimSpaces(margin.text + widths.map((each) => horizontal.repeat(each)).join(spaces(GAP))));
  });
  if (frame) add(margin.text + ruleOf(frame, frame.bottom, widths));
  return drawn as string;
}
