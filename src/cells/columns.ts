import { clusterWidth } from "./cluster-width.js";
import { clusterEnd } from "./clusters.js";
import { columnsOf, propertyTable, standsAlone } from "./code-points.js";
import { StyledText } from "./styled-text.js";
import { isPrintableAscii } from "./width.js";

/** The length of a start of a plain text in which offsets are columns, since each character is a cluster of one. */
export function narrowLength(plain: string): number {
  const table = propertyTable();
  for (let index = 0; index < plain.length; index++) {
    const code = plain.charCodeAt(index);
    const properties = table[code] as number;
    const isNarrow = standsAlone(code, properties) && columnsOf(properties) === 1;
    // The character before is left out too, since this one may join it.
    if (!isNarrow) return Math.max(0, index - 1);
  }
  return plain.length;
}

/** The offsets in a plain text of the clusters that lie wholly between two columns. */
export function rangeOfColumns(plain: string, startColumn: number, endColumn: number): [start: number, end: number] {
  let start = 0;
  let end = 0;
  for (let column = 0; end < plain.length; ) {
    const next = clusterEnd(plain, end);
    const columns = clusterWidth(plain, end, next);
    // A cluster with no width goes with what follows it, so slices that meet share nothing.
    if (column + (columns || 1) > endColumn) break;
    if (column < startColumn) start = next;
    column += columns;
    end = next;
  }
  return [start, end];
}

/** The part of a text that lies wholly between two columns, with its styles. */
export function sliceColumns(text: string, startColumn: number, endColumn: number): string {
  if (isPrintableAscii(text)) return text.slice(startColumn, endColumn);
  const styled = new StyledText(text);
  const [start, end] = rangeOfColumns(styled.plain, startColumn, endColumn);
  if (start >= end) return styled.dropBefore(Infinity);
  return styled.dropBefore(start) + styled.piece(start, end) + styled.dropBefore(Infinity);
}
