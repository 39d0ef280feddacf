import { checkIterable, checkLimit, checkOneOf, checkSwitch, invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import { type Alignment, checkAlignment } from "../cut.js";
import { indentText, marginOf } from "../indent.js";
import { ResultLines } from "../limits.js";
import { type BorderCharacters, type BorderName, borderOf } from "./border.js";
import { type Cell, cellOf } from "./cell.js";
import type { Column } from "./fit.js";
import { frameOf } from "./frame.js";
import { drawBordered, drawBorderless } from "./grid.js";
import { type LookOptions, paddingOf, painterOf } from "./look.js";
import { checkMarkdownIndent, drawMarkdown } from "./markdown.js";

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
export interface TableOptions extends LookOptions {
  /** A first row, with a rule under it if there is a border. */
  readonly header?: readonly unknown[] | undefined;
  /** One alignment for all columns, or one for each. */
  readonly align?: Alignment | readonly (Alignment | undefined)[] | undefined;
  /** The settings of each column, from the left. */
  readonly columns?: readonly (ColumnOptions | undefined)[] | undefined;
  /** Cells give way so that no line is wider, indent and border included. */
  readonly maxWidth?: number | undefined;
  /**
   * `true` draws box lines. It also takes the name of another border, or characters of your own. `"rule"` draws only a
   * line under the header, and `"markdown"` writes a table for a document.
   */
  readonly border?: boolean | BorderName | "rule" | "markdown" | BorderCharacters | undefined;
  /** Draws a line between every two rows. */
  readonly rowLines?: boolean | undefined;
  /** A number of spaces, or a text, before every line. */
  readonly indent?: number | string | undefined;
}

function columnAt(index: number, { align = "left", columns }: TableOptions): Column {
  const own = columns?.[index] ?? {};
  const { maxWidth = Infinity, overflow = "wrap" } = own;
  const alignment = own.align ?? (typeof align === "string" ? align : align?.[index]) ?? "left";
  checkAlignment(alignment);
  checkLimit('The option "maxWidth" of a column', maxWidth, 1);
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
  checkLimit('The option "maxWidth"', maxWidth, 1);
  if (header && !Array.isArray(header)) throw invalidArgument('The option "header"', "an array of cells", header);
  const margin = marginOf(indentText('The option "indent"', indent), Infinity);
  if (border === "markdown") checkMarkdownIndent(margin);
  const rowLines = options.rowLines ?? false;
  checkSwitch('The option "rowLines"', rowLines);
  const padding = paddingOf(options.padding);
  const frame = frameOf(borderOf(border), painterOf(options.borderColor));

  const columns: Column[] = [];
  const cells = header ? [measureRow(header, columns, options)] : [];
  for (const row of rows) cells.push(measureRow(row, columns, options));
  if (columns.length === 0) return "";

  const result = new ResultLines("table");
  const grid = { rows: cells, columns, hasHeader: Boolean(header), rowLines, margin, padding, frame, maxWidth };
  // Markdown has no table without a header, so an empty one stands in.
  if (border === "markdown") drawMarkdown(header ? cells : [[], ...cells], columns, margin, result.add);
  else if (border && border !== "rule") drawBordered(grid, result.add);
  else drawBorderless(grid, border === "rule", result.add);
  return result.text;
}
