import { fillRuns } from "./runs.js";
import { UNICODE_RUNS } from "./unicode-table.js";
import { widthSettings } from "./width-settings.js";
import { AMBIGUOUS_RUNS, WCWIDTH_RUNS } from "./width-settings-table.js";

// A code point's properties are one byte: its part in a grapheme cluster in the low four bits, and its width above.
// scripts/unicode/cell-properties.js uses the same numbers.

// The kinds up to CONTROL start a new cluster, unless the code point before joins them to itself.
export const OTHER = 0;
export const PICTOGRAPH = 1;
export const CONSONANT = 2;
export const SYLLABLE = 3;
export const CONTROL = 4;
export const PREPEND = 5;
export const REGIONAL_INDICATOR = 6;
export const LEADING_JAMO = 7;
export const VOWEL_JAMO = 8;
export const TRAILING_JAMO = 9;
// From SPACING_MARK on, a code point joins the cluster before it.
export const SPACING_MARK = 10;
export const JOINER = 11;
export const EXTEND = 12;
export const LINKER = 13;
export const NON_JOINER = 14;

export const KIND_MASK = 0x0f;
/** Set on a narrow character that U+FE0F turns into a wide emoji. */
export const WIDENS_AS_EMOJI = 0x40;
/** Set on a narrow character that a skin tone turns into a wide emoji. */
export const TAKES_SKIN_TONE = 0x80;

/** The width bits hold `columns ^ 1`, so the commonest byte is 0 and most of the table is never written. */
export function columnsOf(properties: number): number {
  return ((properties >> 4) & 3) ^ 1;
}

/** Whether a code unit is a whole character, of a kind that forms no cluster with a neighbour like it. */
export function standsAlone(code: number, properties: number): boolean {
  return (properties & KIND_MASK) < CONTROL && (code & 0xfc00) !== 0xd800;
}

let table: Uint8Array | undefined;
let tableRevision = -1;

function buildTable(): Uint8Array {
  table = fillRuns(new Uint8Array(0x110000), UNICODE_RUNS);
  tableRevision = widthSettings.revision;
  // A copy of 0.2 in the same program may have called its own `configureWidth`, so these tables must always be here.
  if (widthSettings.ambiguous === 2) fillRuns(table, AMBIGUOUS_RUNS);
  if (widthSettings.method === "codePoints") fillRuns(table, WCWIDTH_RUNS);
  return table;
}

/** The properties of every code point, with the widths that `configureWidth` has chosen. */
export function propertyTable(): Uint8Array {
  return tableRevision === widthSettings.revision ? (table as Uint8Array) : buildTable();
}
