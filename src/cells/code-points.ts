import { UNICODE_RUNS } from "./unicode-table.js";

// A code point's properties are one byte: its part in a grapheme cluster in the low four bits, and its width above.
// scripts/generate-unicode-table.js uses the same numbers.

// Up to CONTROL, a code point starts a cluster unless the one before it reaches forward.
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

/** The width bits hold `columns ^ 1`, so the commonest byte is 0 and most of the table is never written. */
export function columnsOf(properties: number): number {
  return ((properties >> 4) & 3) ^ 1;
}

let table: Uint8Array | undefined;

function decodeTable(): Uint8Array {
  const decoded = new Uint8Array(0x110000);
  let index = 0;
  // Base 32, where a digit that is not the last is raised by 32. Base64 would need atob, which is slow on Node 20.
  const nextNumber = (): number => {
    let number = 0;
    for (let digit = 32; digit >= 32; number = number * 32 + (digit & 31))
      digit = UNICODE_RUNS.charCodeAt(index++) - 0x3f;
    return number;
  };
  for (let start = 0; index < UNICODE_RUNS.length; ) {
    const properties = nextNumber();
    const length = nextNumber();
    if (properties !== 0) decoded.fill(properties, start, start + length);
    start += length;
  }
  return decoded;
}

/** The properties of every code point. */
export function propertyTable(): Uint8Array {
  table ??= decodeTable();
  return table;
}
