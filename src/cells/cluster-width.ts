import loadStringWidth from "lazy:string-width";
import { columnsOf, propertyTable, WIDENS_AS_EMOJI } from "./code-points.js";

const CACHE_ENTRIES = 8192;
const LONGEST_CACHED = 32;
const EMOJI_SELECTOR = 0xfe0f;

/** By a hash of the cluster, because cutting it out to make a key would cost more than all the rest. */
const measured = /* @__PURE__ */ new Map<number, { units: number[]; columns: number }>();
let stringWidth: ((text: string) => number) | undefined;

function measure(cluster: string): number {
  stringWidth ??= loadStringWidth();
  let columns = 0;
  // Thai and Lao AM join a cluster but take a column of their own, which string-width leaves out.
  for (const part of cluster.split(/(?=[\u0e33\u0eb3])/)) columns += stringWidth(part);
  return columns;
}

function standsAt(units: readonly number[], text: string, start: number, end: number): boolean {
  if (units.length !== end - start) return false;
  for (let offset = 0; offset < units.length; offset++)
    if (units[offset] !== text.charCodeAt(start + offset)) return false;
  return true;
}

function remember(hash: number, cluster: string): number {
  if (measured.size >= CACHE_ENTRIES) measured.clear();
  const columns = measure(cluster);
  measured.set(hash, { units: cluster.split("").map((unit) => unit.charCodeAt(0)), columns });
  return columns;
}

function measureOnce(text: string, start: number, end: number): number {
  if (end - start > LONGEST_CACHED) return measure(text.slice(start, end));
  let hash = 0;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1) >>> 2;
  const entry = measured.get(hash);
  return entry && standsAt(entry.units, text, start, end) ? entry.columns : remember(hash, text.slice(start, end));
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
    if (!isPlainMark(point, table)) return measureOnce(text, start, end);
    index += point > 0xffff ? 2 : 1;
  }
  return columnsOf(properties);
}
