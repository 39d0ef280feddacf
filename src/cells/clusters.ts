import {
  CONSONANT,
  CONTROL,
  EXTEND,
  JOINER,
  KIND_MASK,
  LEADING_JAMO,
  LINKER,
  NON_JOINER,
  OTHER,
  PICTOGRAPH,
  PREPEND,
  propertyTable,
  REGIONAL_INDICATOR,
  SPACING_MARK,
  SYLLABLE,
  TRAILING_JAMO,
  VOWEL_JAMO,
} from "./code-points.js";

function continuesSyllable(previousPoint: number, previous: number, next: number): boolean {
  if (previous === LEADING_JAMO) return next === LEADING_JAMO || next === VOWEL_JAMO || next === SYLLABLE;
  // Every 28th precomposed syllable has no final consonant.
  const endsInVowel = previous === VOWEL_JAMO || (previous === SYLLABLE && (previousPoint - 0xac00) % 28 === 0);
  if (next === VOWEL_JAMO) return endsInVowel;
  return next === TRAILING_JAMO && (endsInVowel || previous === SYLLABLE || previous === TRAILING_JAMO);
}

/**
 * The end of the grapheme cluster that starts at `start`, by the rules of Unicode Standard Annex 29.
 * Intl.Segmenter is far slower, takes quadratic time on Node 20, and follows each runtime's own Unicode version.
 */
export function clusterEnd(text: string, start: number): number {
  const table = propertyTable();
  let previousPoint = text.codePointAt(start) as number;
  let previous = (table[previousPoint] as number) & KIND_MASK;
  let end = start + (previousPoint > 0xffff ? 2 : 1);
  if (previous === CONTROL) return previousPoint === 0x0d && text.startsWith("\n", end) ? end + 1 : end;

  // The character that the marks since then belong to, while it can still join another of its kind.
  let base = previous;
  let linked = false;
  while (end < text.length) {
    const point = text.codePointAt(end) as number;
    const kind = (table[point] as number) & KIND_MASK;
    if (kind >= SPACING_MARK) {
      const interrupts =
        kind === SPACING_MARK ||
        (base === CONSONANT ? kind === NON_JOINER : base !== PICTOGRAPH || previous === JOINER);
      if (interrupts) base = EXTEND;
      if (kind === LINKER) linked = true;
    } else {
      // Most neighbours are of kinds that no rule below joins.
      if (kind <= CONTROL && previous < CONTROL) break;
      const joinsBase =
        kind === base &&
        (kind === REGIONAL_INDICATOR || (kind === PICTOGRAPH && previous === JOINER) || (kind === CONSONANT && linked));
      const joins =
        previous === PREPEND ? kind !== CONTROL : joinsBase || continuesSyllable(previousPoint, previous, kind);
      if (!joins) break;
      base = joinsBase && kind === REGIONAL_INDICATOR ? OTHER : kind;
      linked = false;
    }
    previous = kind;
    previousPoint = point;
    end += point > 0xffff ? 2 : 1;
  }
  return end;
}
