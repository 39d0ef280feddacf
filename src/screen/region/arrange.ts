import { width } from "../../cells/width.js";
import { fitLine, moreLine, roomIn } from "../fit.js";
import type { Cursor, Size, View } from "../widget.js";

interface Viewable {
  view(size: Size): View;
}

/** What else uses the terminal, and so limits the shape of a frame. */
export interface OtherUses {
  /** A running child can write at any moment. */
  readonly hasChild: boolean;
  /** So can the programs that read stdout. */
  readonly hasPipeline: boolean;
  /** The program reads lines, whose echo needs a row. */
  readonly readsLines: boolean;
}

/** The views of the parts, one below the other. A last line counts the parts that have no room. */
function stack(parts: ReadonlySet<Viewable>, { columns, rows }: Size): string[] {
  const lines: string[] = [];
  let waiting = parts.size;
  for (const part of parts) {
    const left = rows - lines.length;
    if (left <= 0) break;
    if (left === 1 && waiting > 1 && rows > 1) return [...lines, moreLine(waiting)];
    // A tall part would leave no room for those after it, so a row is kept for each of them.
    const room = Math.max(1, left - --waiting);
    lines.push(...part.view({ columns, rows: room }).lines.slice(0, room));
  }
  return lines;
}

/** Lays out one frame: the bars and tasks, and below them the question, or else an empty row for the cursor. */
export function arrange(
  work: ReadonlySet<Viewable>,
  question: Viewable | undefined,
  terminal: Size,
  { hasChild, hasPipeline, readsLines }: OtherUses,
): View & { cursor: Cursor } {
  const { columns, rows } = roomIn(terminal);
  // Redrawing an upper row moves the cursor up, and would erase what another process has written since the last frame.
  // So beside such a process the work gets only the cursor's own row. Beside a child, a question takes that row too.
  const rowsAboveQuestion = hasChild ? 0 : Math.floor(rows / 3);
  const rowsAlone = hasChild || hasPipeline || rows < 2 ? 1 : rows - 1;
  const above = stack(work, { columns, rows: question ? rowsAboveQuestion : rowsAlone });
  if (!question && above.length === 1 && (!readsLines || rows < 2)) {
    // Some output passes no hook. The cursor stays on a single line, so that no redraw moves up and erases that output.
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
