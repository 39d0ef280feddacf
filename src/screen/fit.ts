// What views and the region use to keep within their room.

import { spaces } from "../cells/spaces.js";
import { width } from "../cells/width.js";
import { padLine, truncate } from "../layout/cut.js";
import { words } from "./messages.js";
import { columnFor, glyph, type MarkName, mark, styled } from "./theme.js";
import type { Size } from "./widget.js";

/** The room on a terminal. Terminals differ in when they wrap a full row, so the last column stays empty. */
export function roomIn({ columns, rows }: Size): Size {
  return { columns: Math.max(1, columns - 1), rows };
}

/** The line, cut short with an ellipsis if it is wider than `columns`. */
export function fitLine(line: string, columns: number): string {
  return width(line) <= columns ? line : truncate(line, Math.max(0, columns), { ellipsis: glyph("ellipsis") });
}

/** As many of the lines as have a row, with an ellipsis after the last if others follow it. */
export function firstRows(lines: string[], { columns, rows }: Size): string[] {
  if (lines.length <= rows) return lines;
  return rows < 1 ? [] : [...lines.slice(0, rows - 1), fitLine(lines[rows - 1] + glyph("ellipsis"), columns)];
}

/** The line that stands for `count` lines that have no room. */
export function moreLine(count: number): string {
  return styled("muted", `${glyph("ellipsis")} ${words().more(count)}`);
}

/** A mark, with the spaces that fill a column of this width. */
export function inColumn(shownMark: string, columns: number): string {
  return padLine(shownMark, columns, "left");
}

/** Puts `lead` before the first line, and lets the others hang under its text. */
export function hanging(lead: string, lines: readonly string[]): string {
  const indent = spaces(width(lead));
  return lines.map((line, row) => (row === 0 ? lead + line : line && indent + line)).join("\n");
}

/** What leads a line that stays. Its text starts where that of an open question does, unless the mark is wider. */
export function leadOf(name: MarkName): string {
  return inColumn(mark(name), columnFor(name, "rail"));
}
