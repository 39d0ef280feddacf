import { clusterWidth } from "../../cells/cluster-width.js";
import { clusterEnd } from "../../cells/clusters.js";
import { removeEscapes } from "../../cells/escapes.js";
import { harmlessToWrap } from "../../cells/harmless.js";
import { StyledText } from "../../cells/styled-text.js";
import { isPrintableAscii, plainWidth, widest } from "../../cells/width.js";
import { TAB_OR_LINE_END, truncateLine } from "../cut.js";
import { wrapLines } from "../wrap.js";

/** What a column does with a cell that is too wide for it. */
export type Overflow = "wrap" | "truncate";

/** A cell's text, measured once. */
export interface Cell {
  /** The first line, ready to be drawn. */
  readonly text: string;
  /** The columns of the widest line. */
  readonly columns: number;
  /** All the lines, where there are several. */
  readonly lines: readonly string[] | undefined;
}

const CONTROL_CHARACTER = /[\0-\x1f\x7f-\x9f]/;

function cellOfLines(lines: readonly string[]): Cell {
  return { text: lines[0] as string, columns: widest(lines), lines: lines.length > 1 ? lines : undefined };
}

export function cellOf(text: string): Cell {
  if (isPrintableAscii(text)) return { text, columns: text.length, lines: undefined };
  if (!CONTROL_CHARACTER.test(text)) return { text, columns: plainWidth(text), lines: undefined };
  const shown = harmlessToWrap(text);
  const styled = new StyledText(shown);
  if (!styled.isAscii && TAB_OR_LINE_END.test(shown)) return cellOfLines(wrapLines(shown, Infinity));
  return { text: styled.whole(), columns: styled.columns, lines: undefined };
}

/** The cell in no more than `columns`. */
export function narrowed(cell: Cell, columns: number, overflow: Overflow): Cell {
  const lines = cell.lines ?? [cell.text];
  if (overflow === "truncate") return cellOfLines(lines.map((line) => truncateLine(line, columns)));
  return cellOfLines(wrapLines(lines.join("\n"), columns));
}

/** The least that a cell can be wrapped to. */
export function widestCluster({ text, lines, columns }: Cell): number {
  const plain = removeEscapes(lines ? lines.join("\n") : text);
  if (isPrintableAscii(plain)) return Math.min(columns, 1);
  let most = 0;
  for (let start = 0, end = 0; start < plain.length; start = end) {
    end = clusterEnd(plain, start);
    most = Math.max(most, clusterWidth(plain, start, end));
  }
  return most;
}
