// string-width is the authority on width, but takes tens of milliseconds to load and microseconds for each answer. So
// it gets only rare clusters, and everyday ones are worked out from the table. Tests hold the two equal.
import loadStringWidth from "lazy:string-width";
import {
  CONSONANT,
  columnsOf,
  KIND_MASK,
  LEADING_JAMO,
  PICTOGRAPH,
  propertyTable,
  REGIONAL_INDICATOR,
  SPACING_MARK,
  TAKES_SKIN_TONE,
  TRAILING_JAMO,
  VOWEL_JAMO,
  WIDENS_AS_EMOJI,
} from "./code-points.js";
import { KNOWN_FLAGS } from "./unicode-table.js";
import { widthSettings } from "./width-settings.js";

const EMOJI_SELECTOR = 0xfe0f;
const KEYCAP = 0x20e3;
const REGIONAL_A = 0x1f1e6;
/** string-width does not count a longer cluster as an emoji. */
const LONGEST_EMOJI = 50;

const CACHE_ENTRIES = 8192;
const LONGEST_CACHED = 32;

const measured = /* @__PURE__ */ new Map<string, number>();
let stringWidth: ReturnType<typeof loadStringWidth> | undefined;

function askStringWidth(cluster: string): number {
  stringWidth ??= loadStringWidth({
    eastAsianWidth: (point) => (columnsOf(propertyTable()[point] as number) === 2 ? 2 : 1),
  });
  let columns = 0;
  // Thai and Lao AM join a cluster but take a column of their own, which string-width leaves out.
  for (const part of cluster.split(/(?=[\u0e33\u0eb3])/)) columns += stringWidth(part);
  return columns;
}

function rareClusterWidth(cluster: string): number {
  if (cluster.length > LONGEST_CACHED) return askStringWidth(cluster);
  const key = widthSettings.ambiguous + cluster;
  let columns = measured.get(key);
  if (columns === undefined) {
    if (measured.size >= CACHE_ENTRIES) measured.clear();
    columns = askStringWidth(cluster);
    measured.set(key, columns);
  }
  return columns;
}

function isSkinTone(point: number): boolean {
  return point >= 0x1f3fb && point <= 0x1f3ff;
}

function sumOfCodePoints(text: string, start: number, end: number, table: Uint8Array): number {
  let columns = 0;
  for (let index = start; index < end; ) {
    const point = text.codePointAt(index) as number;
    columns += columnsOf(table[point] as number);
    index += point > 0xffff ? 2 : 1;
  }
  return columns;
}

/** Whether what stands from `start` to `end` turns the narrow character before it into an emoji. */
function makesEmoji(base: number, properties: number, text: string, start: number, end: number): boolean {
  const mark = text.codePointAt(start) as number;
  const length = end - start;
  if (isSkinTone(mark)) return length === 2 && (properties & TAKES_SKIN_TONE) !== 0;
  if (length === 1 && mark === EMOJI_SELECTOR) return (properties & WIDENS_AS_EMOJI) !== 0;
  const isKeycap = text.charCodeAt(end - 1) === KEYCAP && length === (mark === EMOJI_SELECTOR ? 2 : 1);
  return isKeycap && "0123456789#*".includes(String.fromCodePoint(base));
}

function isKnownFlag(first: number, second: number): boolean {
  return (((KNOWN_FLAGS[first - REGIONAL_A] as number) >> (second - REGIONAL_A)) & 1) === 1;
}

/** Whether the cluster is one Korean syllable in its parts, as the names of files on macOS may be. */
function isDecomposedSyllable(text: string, start: number, end: number, table: Uint8Array): boolean {
  const isVisible = (offset: number, kind: number): boolean => {
    const properties = table[text.charCodeAt(start + offset)] as number;
    return (properties & KIND_MASK) === kind && columnsOf(properties) > 0;
  };
  const length = end - start;
  const hasVowel = isVisible(0, LEADING_JAMO) && isVisible(1, VOWEL_JAMO);
  return hasVowel && (length === 2 || (length === 3 && isVisible(2, TRAILING_JAMO)));
}

/** The columns of the grapheme cluster from `start` to `end`. */
export function clusterWidth(text: string, start: number, end: number): number {
  const table = propertyTable();
  const base = text.codePointAt(start) as number;
  const properties = table[base] as number;
  const baseColumns = columnsOf(properties);
  const afterBase = start + (base > 0xffff ? 2 : 1);
  if (afterBase === end) return baseColumns;
  if (widthSettings.method === "codePoints") return sumOfCodePoints(text, start, end, table);

  const baseKind = properties & KIND_MASK;
  let spacingColumns = 0;
  let isJoinedEmoji = false;
  let isRare = false;
  for (let index = afterBase; index < end; ) {
    const point = text.codePointAt(index) as number;
    const kind = (table[point] as number) & KIND_MASK;
    const columns = columnsOf(table[point] as number);
    index += point > 0xffff ? 2 : 1;
    if (baseColumns === 0) isRare ||= columns > 0;
    else if (isSkinTone(point)) isRare ||= baseKind !== PICTOGRAPH;
    else if (kind >= SPACING_MARK) spacingColumns += columns;
    else if (kind !== baseKind) isRare = true;
    else if (kind === PICTOGRAPH) isJoinedEmoji = true;
    else if (kind === REGIONAL_INDICATOR && end - start === 4 && isKnownFlag(base, point)) return 2;
    // The later consonants of a conjunct add nothing, nor does the second letter of an unknown flag.
    else isRare ||= kind !== CONSONANT && kind !== REGIONAL_INDICATOR;
  }
  if (isRare || (isJoinedEmoji && (spacingColumns > 0 || end - start > LONGEST_EMOJI)))
    return isDecomposedSyllable(text, start, end, table) ? 2 : rareClusterWidth(text.slice(start, end));
  if (isJoinedEmoji || (baseColumns === 1 && makesEmoji(base, properties, text, afterBase, end))) return 2;
  return baseColumns + spacingColumns;
}
