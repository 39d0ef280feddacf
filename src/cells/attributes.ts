import { ESC } from "./escapes.js";
import { closingCode, sgr, sgrAttributes, sgrCode } from "./sgr.js";

/** One colour or attribute of an SGR sequence, or one code that ends some. */
export interface Attribute {
  readonly code: number;
  /** The code that ends this attribute. */
  readonly closer: number;
  /** An attribute takes the place of an earlier one of its kind. */
  readonly kind: number;
  readonly open: string;
  readonly close: string;
}

/** Terminals know no attribute above this, so there is nothing to carry over a cut. */
const HIGHEST_CODE = 107;
const CACHE_ENTRIES = 512;
const LONGEST_CACHED = 48;
/** How many different characters the parameters can have: ten digits, the colon and the semicolon. */
const KEY_BASE = 12;
/** The length of `ESC[38;5;208m`. The key of a longer sequence would be no small integer. */
const LONGEST_KEYED = 11;

// A text uses a few sequences again and again, and parsing one costs more than all else that is done with it.
const parsed = /* @__PURE__ */ new Map<string | number, readonly Attribute[] | null>();
const byCode: (Attribute | undefined)[] = [];

function parseAttribute(parameters: string): Attribute {
  const code = sgrCode(parameters);
  const closer = closingCode(code);
  // Bold and dim share a closing code, but can be on together.
  const kind = closer === 22 || closer === 0 ? code : closer;
  return { code, closer, kind, open: sgr(parameters), close: sgr(closer) };
}

export function attributeOfCode(code: number): Attribute {
  byCode[code] ??= parseAttribute(`${code}`);
  return byCode[code];
}

/** A cache key for a short SGR sequence, or 0 for any other. A number is quicker to look up than a new string. */
function cacheKeyOf(text: string, start: number, end: number): number {
  if (end - start > LONGEST_KEYED || text.charCodeAt(start) !== ESC || text.charCodeAt(start + 1) !== 0x5b) return 0;
  let number = 1;
  for (let index = start + 2; index < end - 1; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >>> 0 >= KEY_BASE) return 0;
    number = number * KEY_BASE + digit;
  }
  return number;
}

/**
 * The attributes that the sequence from `start` to `end`, whose last character is `m`, sets, or null if it is not SGR.
 */
export function attributesOf(text: string, start: number, end: number): readonly Attribute[] | null {
  const number = cacheKeyOf(text, start, end);
  const known = parsed.get(number || text.slice(start, end));
  if (known !== undefined) return known;
  const isCached = end - start <= LONGEST_CACHED;
  // A copy is kept, since a slice would keep the whole of its text alive.
  const sequence = isCached ? text.slice(start, end).split("").join("") : text.slice(start, end);
  const all = sgrAttributes(sequence)?.map(parseAttribute);
  const attributes = all?.filter(({ code }) => code <= HIGHEST_CODE) ?? null;
  if (parsed.size >= CACHE_ENTRIES) parsed.clear();
  if (isCached) parsed.set(number || sequence, attributes);
  return attributes;
}
