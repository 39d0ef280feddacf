import type { Alignment } from "../cut.js";
import { type Cell, narrowed, type Overflow, widestCluster } from "./cell.js";

/** A column's settings, and the width that it has so far. */
export interface Column {
  readonly align: Alignment;
  readonly maxWidth: number;
  readonly overflow: Overflow;
  width: number;
}

/** Room for the ellipsis and a wide character. A column that truncates keeps it for as long as others can wrap. */
const READABLE_STUB = 3;

function totalWidth(columns: readonly Column[]): number {
  return columns.reduce((total, column) => total + column.width, 0);
}

/** Narrows the widest columns first, until all fit in `room` or each is down to its floor. */
function narrowColumns(
  columns: readonly Column[],
  room: number,
  floorOf: (column: Column, index: number) => number,
): void {
  if (totalWidth(columns) <= room) return;
  const floors = columns.map(floorOf);
  const cappedAt = (cap: number): number[] =>
    columns.map(({ width }, index) => Math.min(width, Math.max(cap, floors[index] as number)));
  const sum = (widths: number[]): number => widths.reduce((total, each) => total + each, 0);
  let cap = 0;
  for (let tooWide = columns.reduce((most, { width }) => Math.max(most, width), 0); cap + 1 < tooWide; ) {
    const middle = (cap + tooWide) >>> 1;
    if (sum(cappedAt(middle)) <= room) cap = middle;
    else tooWide = middle;
  }
  const widths = cappedAt(cap);
  let spare = room - sum(widths);
  columns.forEach((column, index) => {
    const capped = widths[index] as number;
    column.width = capped < column.width && spare-- > 0 ? capped + 1 : capped;
  });
}

/** Calls `visit` for the cells that exist, since one long row among many short ones must not make all of them long. */
function forEachCell(rows: Cell[][], visit: (cell: Cell, index: number, row: Cell[]) => void): void {
  for (const row of rows) row.forEach(visit);
}

/** Brings the columns within their own limits and together within `room`, and wraps or truncates the cells to suit. */
export function fitColumns(rows: Cell[][], columns: readonly Column[], room: number): void {
  if (totalWidth(columns) <= room && columns.every(({ width, maxWidth }) => width <= maxWidth)) return;
  const truncates = (column: Column): boolean => column.overflow === "truncate";
  const least = columns.map(() => 1);
  forEachCell(rows, (cell, index) => {
    if (cell.columns > (least[index] as number) && !truncates(columns[index] as Column))
      least[index] = Math.max(least[index] as number, widestCluster(cell));
  });
  columns.forEach((column, index) => {
    column.width = Math.min(column.width, Math.max(column.maxWidth, least[index] as number));
  });
  narrowColumns(columns, room, (column) => (truncates(column) ? READABLE_STUB : column.width));
  narrowColumns(columns, room, (column, index) => (truncates(column) ? column.width : (least[index] as number)));
  narrowColumns(columns, room, (_, index) => least[index] as number);
  forEachCell(rows, (cell, index, row) => {
    const { width, overflow } = columns[index] as Column;
    if (cell.columns > width) row[index] = narrowed(cell, width, overflow);
  });
}
