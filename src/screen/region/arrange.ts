import { width } from "../../cells/width.js";
import { truncate } from "../../layout/cut.js";
import { stderrColors } from "../../termcolor/colors.js";
import { glyph } from "../marks.js";
import type { Size, View } from "../widget.js";

interface Viewable {
  view(size: Size): View;
}

/** The last column stays empty, since terminals differ in when they wrap. */
export function roomIn({ columns, rows }: Size): Size {
  return { columns: Math.max(1, columns - 1), rows };
}

export function fitLine(line: string, columns: number): string {
  return width(line) <= columns ? line : truncate(line, columns, { ellipsis: glyph("ellipsis") });
}

/** The line that stands for those that have no room. */
export function moreLine(count: number): string {
  return stderrColors.dim(`${glyph("ellipsis")} ${count} more`);
}

function stack(parts: ReadonlySet<Viewable>, { columns, rows }: Size): string[] {
  const lines: string[] = [];
  let waiting = parts.size;
  for (const part of parts) {
    const left = rows - lines.length;
    if (left <= 0) break;
    if (left === 1 && waiting > 1 && rows > 1) return [...lines, moreLine(waiting)];
    // Each later part keeps a row.
    const room = Math.max(1, left - --waiting);
    lines.push(...part.view({ columns, rows: room }).lines.slice(0, room));
  }
  return lines;
}

/** Who else uses the terminal. */
export interface Company {
  /** Another process may write at any moment. */
  readonly isShared: boolean;
  /** That process is a child, so it is there only for a time. */
  readonly hasChild: boolean;
  /** The program reads lines, whose echo needs a row. */
  readonly isRead: boolean;
}

/** One frame: the work that is under way, and below it the question, or else an empty row for the cursor. */
export function arrange(
  work: ReadonlySet<Viewable>,
  question: Viewable | undefined,
  terminal: Size,
  { isShared, hasChild, isRead }: Company,
): View & { cursor: NonNullable<View["cursor"]> } {
  const { columns, rows } = roomIn(terminal);
  // Above a question, each tick would erase what the child has written since the last.
  const besideQuestion = hasChild ? 0 : Math.floor(rows / 3);
  const above = stack(work, { columns, rows: question ? besideQuestion : isShared || rows < 2 ? 1 : rows - 1 });
  if (!question && above.length === 1 && (!isRead || rows < 2)) {
    // With the cursor on the only line no redraw moves up, so none can erase a line that was written unseen.
    const text = fitLine(above[0] as string, columns);
    const line = width(text) < columns ? `${text} ` : text;
    return { lines: [line], cursor: { row: 0, column: width(line) }, isAnimated: true };
  }
  const room = rows - above.length;
  const view = question?.view({ columns, rows: room });
  const below = view?.lines.length ? view.lines.slice(0, room) : [""];
  const lastRow = below.length - 1;
  return {
    lines: [...above, ...below].map((line) => fitLine(line, columns)),
    cursor: { row: above.length + Math.min(lastRow, view?.cursor?.row ?? lastRow), column: view?.cursor?.column ?? 0 },
    isAnimated: work.size > 0 || view?.isAnimated,
  };
}
