import { clusterWidth } from "../cells/cluster-width.js";
import { clusterEnd } from "../cells/clusters.js";
import { stripAnsi, width } from "../cells/width.js";
import { checkWholeNumber, invalidArgument } from "../checks/arguments.js";
import { toText } from "../checks/quote.js";
import { type Alignment, checkAlignment, padLine } from "./cut.js";
import { checkColumns, PADDING_LIMIT } from "./limits.js";
import { wrapLines } from "./wrap.js";

/** Options of {@link table}. */
export interface TableOptions {
  /** A first row, with a rule under it if there is a border. */
  readonly header?: readonly unknown[] | undefined;
  /** One alignment for all columns, or one for each. */
  readonly align?: Alignment | readonly (Alignment | undefined)[] | undefined;
  /** Cells wrap so that no line is wider, indent and border included. */
  readonly maxWidth?: number | undefined;
  /** `true` draws box lines, and `"ascii"` draws with `+`, `-` and `|`. */
  readonly border?: boolean | "ascii" | undefined;
  /** Spaces before every line. */
  readonly indent?: number | undefined;
}

// A rule is its left end, its crossing and its right end.
const BOX = { vertical: "│", horizontal: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" };
const ASCII = { vertical: "|", horizontal: "-", top: "+++", middle: "+++", bottom: "+++" };
const GAP = "  ";

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

function widestCluster(text: string): number {
  const plain = stripAnsi(text);
  let widest = text.includes("\t") ? 1 : 0;
  for (let start = 0, end = 0; start < plain.length; start = end) {
    end = clusterEnd(plain, start);
    widest = Math.max(widest, clusterWidth(plain, start, end));
  }
  return widest;
}

/** Narrows the widest columns first, and none below its widest cluster. */
function fitColumns(columns: readonly string[][], room: number): number[] {
  const natural = columns.map((cells) => largest(cells, (cell) => largest(wrapLines(cell, Infinity), width)));
  const sum = (widths: number[]): number => widths.reduce((total, each) => total + each, 0);
  if (sum(natural) <= room) return natural;

  const least = columns.map((cells) => largest(cells, widestCluster));
  const cappedAt = (cap: number): number[] =>
    natural.map((each, index) => Math.max(Math.min(each, cap), least[index] as number));
  let cap = 0;
  for (let tooWide = largest(natural, Number); cap + 1 < tooWide; ) {
    const middle = (cap + tooWide) >>> 1;
    if (sum(cappedAt(middle)) <= room) cap = middle;
    else tooWide = middle;
  }
  const widths = cappedAt(cap);
  let spare = room - sum(widths);
  return widths.map((each, index) => (each < (natural[index] as number) && spare-- > 0 ? each + 1 : each));
}

function trimSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  return line.slice(0, end);
}

function toCells(row: readonly unknown[]): string[] {
  if (!Array.isArray(row)) throw invalidArgument("table", "each row as an array of cells", row);
  return Array.from(row, (cell) => toText(cell ?? ""));
}

/**
 * Arranges rows in aligned columns. The result has no trailing spaces and no final line break.
 *
 * @example table([["a", 1], ["日本", 20]], { align: ["left", "right"] }) // "a      1\n日本  20"
 */
export function table(rows: Iterable<readonly unknown[]>, options: TableOptions = {}): string {
  const { header, align = "left", maxWidth = Infinity, border = false, indent = 0 } = options;
  checkColumns('The option "maxWidth"', maxWidth, 1);
  checkWholeNumber('The option "indent"', indent, 0, PADDING_LIMIT);
  const cells = [...(header ? [header] : []), ...rows].map(toCells);
  const columns = Array.from({ length: largest(cells, (row) => row.length) }, (_, index) =>
    cells.map((row) => row[index] ?? ""),
  );
  if (columns.length === 0) return "";
  const alignments = columns.map((_, index) => (typeof align === "string" ? align : (align[index] ?? "left")));
  alignments.forEach(checkAlignment);

  const box = border && (border === "ascii" ? ASCII : BOX);
  const between = box ? ` ${box.vertical} ` : GAP;
  const widths = fitColumns(columns, maxWidth - indent - between.length * (columns.length - 1) - (box ? 4 : 0));

  const drawRow = (row: string[]): string[] => {
    const wrapped = widths.map((columnWidth, index) => wrapLines(row[index] ?? "", columnWidth || 1));
    return Array.from({ length: largest(wrapped, (lines) => lines.length) }, (_, line) => {
      const padded = wrapped.map((lines, index) =>
        padLine(lines[line] ?? "", widths[index] as number, alignments[index] as Alignment),
      );
      return box ? `${box.vertical} ${padded.join(between)} ${box.vertical}` : padded.join(between);
    });
  };
  const drawn = cells.map(drawRow);
  if (box) {
    const rule = (joints: string): string[] => [
      joints[0] + widths.map((each) => box.horizontal.repeat(each + 2)).join(joints[1]) + joints[2],
    ];
    if (header && drawn.length > 1) drawn.splice(1, 0, rule(box.middle));
    drawn.unshift(rule(box.top));
    drawn.push(rule(box.bottom));
  }
  const margin = " ".repeat(indent);
  return drawn
    .flat()
    .map((line) => trimSpaces(margin + line))
    .join("\n");
}
