// What views and the region use to keep within their room.

import { width } from "../cells/width.js";
import { truncate } from "../layout/cut.js";
import { stderrColors } from "../termcolor/colors.js";
import { glyph } from "./marks.js";
import type { Size } from "./widget.js";

/** The room on a terminal. Terminals differ in when they wrap a full row, so the last column stays empty. */
export function roomIn({ columns, rows }: Size): Size {
  return { columns: Math.max(1, columns - 1), rows };
}

/** The line, cut short with an ellipsis if it is wider than `columns`. */
export function fitLine(line: string, columns: number): string {
  return width(line) <= columns ? line : truncate(line, Math.max(0, columns), { ellipsis: glyph("ellipsis") });
}

/** The line that stands for `count` lines that have no room. */
export function moreLine(count: number): string {
  return stderrColors.dim(`${glyph("ellipsis")} ${count} more`);
}
