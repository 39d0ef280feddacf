import loadStringWidth from "lazy:string-width";
import { columnsOf, propertyTable, WIDENS_AS_EMOJI } from "./code-points.js";

const CACHE_ENTRIES = 8192;
const LONGEST_CACHED = 32;
const EMOJI_SELECTOR = 0xfe0f;

const measured = /* @__PURE__ */ new Map<string, number>();
let stringWidth: ((text: string) => number) | undefined;

function measure(cluster: string): number {
  stringWidth ??= loadStringWidth().default;
  let columns = 0;
  // Thai and Lao AM join a cluster but take a column of their own, which string-width leaves out.
  for (const part of cluster.split(/(?=[\u0e33\u0eb3])/)) columns += stringWidth(part);
  return columns;
}

function measureOnce(cluster: string): number {
  if (cluster.length > LONGEST_CACHED) return measure(cluster);
  let columns = measured.get(cluster);
  if (columns === undefined) {
    columns = measure(cluster);
    if (measured.size >= CACHE_ENTRIES) measured.clear();
    // A slice can keep its whole parent alive, so the key is a copy.
    measured.set([...cluster].join(""), columns);
  }
  return columns;
}

/** Whether a code point adds no width and cannot make an emoji of what comes before it. */
function isPlainMark(point: number, table: Uint8Array): boolean {
  const formsEmoji = point === 0x200d || point === 0x20e3 || point === EMOJI_SELECTOR || point >= 0xe0000;
  return !formsEmoji && columnsOf(table[point] as number) === 0;
}

/** The columns of the grapheme cluster from `start` to `end`. */
export function clusterWidth(text: string, start: number, end: number): number {
  const table = propertyTable();
  const first = text.codePointAt(start) as number;
  const properties = table[first] as number;
  let index = start + (first > 0xffff ? 2 : 1);
  // Accents and symbols such as a warning sign are common, and should not pay for loading string-width.
  if (index + 1 === end && properties & WIDENS_AS_EMOJI && text.charCodeAt(index) === EMOJI_SELECTOR) return 2;
  while (index < end) {
    const point = text.codePointAt(index) as number;
    if (!isPlainMark(point, table)) return measureOnce(text.slice(start, end));
    index += point > 0xffff ? 2 : 1;
  }
  return columnsOf(properties);
}
