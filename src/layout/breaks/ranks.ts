// How good a place is for a break: Annex 14, tailored for the output of programs. A line takes its last place of the
// best rank. Small kana never start a line, which is the annex's strict style. Beside the ranks, it departs from the
// annex in three ways:
// - Every kind of breaking space is dropped at a break, since it would overflow the line or indent the next.
// - No break falls inside a grapheme cluster, since a terminal draws that in one cell.
// - Only LF, CR and CRLF force a break, since programs that read the output know no other line ends.

import { KIND_MASK, PICTOGRAPH, propertyTable } from "../../cells/code-points.js";
import { allowsBreak, HANGUL } from "./annex-14.js";
import {
  type BreakClass,
  classAt,
  isAny,
  isCombining,
  isEastAsianAt,
  letterAfter,
  letterBefore,
  letterClassAt,
  pointBefore,
} from "./classes.js";
import type { DictionaryWords } from "./dictionary-words.js";

export const BETWEEN_WORDS = 5;
/** After a slash, a hyphen or a dash, and wherever else the annex lets a word part. */
const INSIDE_WORD = 4;
/** The annex would part any two syllables, but Korean has spaces between its words. */
const BETWEEN_KOREAN_SYLLABLES = 3;
// The annex forbids a break at the places below, so they serve only where a line has none of those above.
const AT_BINDING_SPACE = 2;
const BETWEEN_CLUSTERS = 1;
const BESIDE_BINDING_CHARACTER = 0;

/** Whether ASCII punctuation or a quotation mark at `index` leads a word, as in `.gitignore`, `../src` or `»Wort«`. */
function punctuationLeadsWord(text: string, index: number): boolean {
  if (text.charCodeAt(index) > 0x7f && classAt(text, index) !== "Pf") return false;
  let next = index;
  while (isAny(classAt(text, next), "CL CP EX IS SY Pf Pi QU OP HY IN PR PO")) next = letterAfter(text, next);
  return isAny(classAt(text, next), `AL HL NU ID SA AK AS ${HANGUL}`);
}

/** Whether a class is that of most letters and digits, which bind nothing across a space. */
function isOrdinary(name: BreakClass): boolean {
  return name === "AL" || name === "ID" || name === "NU" || name === "H3" || name === "SA";
}

/** The rank of the place at `index`, after spaces of any breaking kind that start at `firstSpace`. */
export function rankAfterSpaces(text: string, firstSpace: number, index: number): number {
  const after = classAt(text, index);
  if (isOrdinary(after) && isOrdinary(classAt(text, pointBefore(text, firstSpace)))) return BETWEEN_WORDS;
  // The annex keeps this punctuation off the start of a line even after a space, which is wrong if it leads a word.
  const startsWord = after === "ZW" || (isAny(after, "CL CP EX IS SY Pf") && punctuationLeadsWord(text, index));
  return allowsBreak(text, index, startsWord ? "AL" : after) ? BETWEEN_WORDS : AT_BINDING_SPACE;
}

function isChineseOrJapaneseAt(text: string, index: number): boolean {
  const kind = (propertyTable()[text.codePointAt(index) as number] as number) & KIND_MASK;
  return isEastAsianAt(text, index) && kind !== PICTOGRAPH && classAt(text, index) !== "EM";
}

/** The rank of a place that the annex allows, with no space before it. */
function rankOfAllowed(text: string, left: number, right: number, before: BreakClass, after: BreakClass): number {
  if (before === "ZW" || before === "BK") return BETWEEN_WORDS;
  if (isAny(before, HANGUL)) return after === "OP" ? INSIDE_WORD : BETWEEN_KOREAN_SYLLABLES;
  // A Korean particle belongs to the word before it, in whatever script that is.
  if (isAny(after, HANGUL)) {
    if (before === "CL" && /[、。，．]/.test(text.charAt(left))) return BETWEEN_WORDS;
    return isAny(before, "AL HL NU ID CL CP PO") ? BETWEEN_KOREAN_SYLLABLES : INSIDE_WORD;
  }
  if (isChineseOrJapaneseAt(text, left) || isChineseOrJapaneseAt(text, right)) return BETWEEN_WORDS;
  // Beyond Latin, these are what a script has for a space, such as the Ethiopic wordspace and the Tibetan tsheg.
  const isDivider = isAny(before, "BA EX") && text.charCodeAt(left) > 0xff;
  return isDivider || isAny(after, "AK AP AS") ? BETWEEN_WORDS : INSIDE_WORD;
}

function isAsciiLetter(code: number): boolean {
  return ((code | 0x20) - 0x61) >>> 0 < 26;
}

/** The rank of the place between two clusters, neither of which is a space. */
export function rankBetweenClusters(text: string, index: number, words: DictionaryWords): number {
  if (isAsciiLetter(text.charCodeAt(index)) && isAsciiLetter(text.charCodeAt(index - 1))) return BETWEEN_CLUSTERS;
  const after = classAt(text, index);
  // A control character is a cluster, but the annex counts it as a combining mark. In a long run of them, looking back
  // from each for its letter would take quadratic time.
  if (isCombining(after)) return BESIDE_BINDING_CHARACTER;
  const left = letterBefore(text, index);
  const before = letterClassAt(text, left);
  if (before === "AL" && after === "AL") return BETWEEN_CLUSTERS;
  if (before === "SA" && after === "SA") return words.startsWord(index) ? BETWEEN_WORDS : BETWEEN_CLUSTERS;
  // This place lies between two whole flags. The annex would count back to the first flag to find that out.
  if (before === "RI" && after === "RI") return INSIDE_WORD;
  if (allowsBreak(text, index, after)) return rankOfAllowed(text, left, index, before, after);
  const binds = isAny(after, "CL CP EX IS NS IN PO Pf GL WJ ZW") || isAny(before, "OP PR Pi GL WJ");
  return binds || classAt(text, pointBefore(text, index)) === "ZWJ" ? BESIDE_BINDING_CHARACTER : BETWEEN_CLUSTERS;
}
