import { closingCode, sgr, sgrAttributes, sgrCode } from "./sgr.js";

/** One colour or attribute of an SGR sequence, or one code that ends some. */
export interface Attribute {
  readonly code: number;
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

// A text uses a few sequences again and again, and parsing one costs more than all else that is done with it.
const byCode: (Attribute | undefined)[] = [];
const bySequence = /* @__PURE__ */ new Map<string, readonly Attribute[] | null>();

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

/** The attributes that a sequence sets, or null if it is not SGR. */
export function attributesOf(sequence: string): readonly Attribute[] | null {
  const known = bySequence.get(sequence);
  if (known !== undefined) return known;
  const isCached = sequence.length <= LONGEST_CACHED;
  // A copy is kept, since a slice would keep the whole of its text alive.
  const key = isCached ? sequence.split("").join("") : sequence;
  const parsed = sgrAttributes(key)?.map(parseAttribute);
  const attributes = parsed?.filter(({ code }) => code <= HIGHEST_CODE) ?? null;
  if (bySequence.size >= CACHE_ENTRIES) bySequence.clear();
  if (isCached) bySequence.set(key, attributes);
  return attributes;
}
