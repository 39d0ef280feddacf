import { clusterEnd } from "../../cells/clusters.js";
import { TAB_SIZE } from "../../cells/tabs.js";
import { plainWidth, stripAnsi } from "../../cells/width.js";

/**
 * Where the cursor stands after a terminal has wrapped one line of text, and the last cluster of that text. A terminal
 * wraps only when the next character comes, so after a full row `column` equals `columns`.
 */
export function wrapPoint(line: string, columns: number): { row: number; column: number; last: string } {
  const text = stripAnsi(line);
  let row = 0;
  let column = 0;
  let last = "";
  for (let start = 0; start < text.length; start += last.length) {
    last = text.slice(start, clusterEnd(text, start));
    const cells = plainWidth(last);
    if (last === "\t") column = Math.max(column, Math.min(columns - 1, column + TAB_SIZE - (column % TAB_SIZE)));
    if (column + cells > columns) {
      row++;
      column = 0;
    }
    column += cells;
  }
  return { row, column, last };
}
