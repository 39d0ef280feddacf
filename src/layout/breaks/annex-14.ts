// The rules of Unicode Standard Annex 14, untailored. The numbers in comments are its own.
// Wrapping needs them only near the end of each line, so they look around one place and keep no state.
import {
  type BreakClass,
  classAt,
  isAny,
  isCombining,
  isEastAsianAt,
  isFuturePictographAt,
  letterAfter,
  letterBefore,
  letterClassAt,
  pointBefore,
} from "./classes.js";

/** With no dictionary, the scripts of class SA are letters like any others. */
const LETTERS = "AL HL SA";
const QUOTES = "QU Pi Pf";
export const HANGUL = "JL JV JT H3";
const DOTTED_CIRCLE = 0x25cc;

/** A place in a text, between the letters at `left` and `right`. */
interface Place {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly before: BreakClass;
  readonly after: BreakClass;
}

function classBefore(text: string, index: number): BreakClass {
  return letterClassAt(text, letterBefore(text, index));
}

function classAfter(text: string, index: number): BreakClass {
  return letterClassAt(text, letterAfter(text, index));
}

function isEastAsianLetter(text: string, index: number): boolean {
  return isEastAsianAt(text, index) && !isCombining(classAt(text, index));
}

/** Rules 11 to 17, which hold across spaces. `last` is the letter before the spaces. */
function holdsAcrossSpaces({ text, right, before, after }: Place, last: number): boolean {
  const lastClass = letterClassAt(text, last);
  if (after === "WJ" || before === "WJ" || before === "GL") return true;
  if (after === "GL" && !isAny(before, "SP BA HY HH")) return true;
  if (isAny(after, "CL CP EX SY") || lastClass === "OP") return true;
  if (lastClass === "Pi" && (last === 0 || isAny(classBefore(text, last), "BK CR LF OP QU Pi Pf GL SP ZW")))
    return true;
  if (after === "Pf") {
    const next = classAfter(text, right);
    if (next === "" || isAny(next, "SP GL WJ CL QU Pi Pf CP EX IS SY BK CR LF ZW")) return true;
  }
  if (after === "IS") return before !== "SP" || classAfter(text, right) !== "NU";
  return (after === "NS" && isAny(lastClass, "CL CP")) || (after === "B2" && lastClass === "B2");
}

/** Rules 19 and 19a: only East Asian text breaks beside a quotation mark, and only outside it. */
function holdsAtQuote({ text, left, right, before, after }: Place): boolean {
  if (!isAny(before, QUOTES) && !isAny(after, QUOTES)) return false;
  if (after === "QU" || after === "Pf" || before === "QU" || before === "Pi") return true;
  const quote = after === "Pi" ? right : left;
  return !(isEastAsianLetter(text, letterBefore(text, quote)) && isEastAsianLetter(text, letterAfter(text, quote)));
}

/** Rules 20a to 22. */
function holdsAtHyphen({ text, left, before, after }: Place): boolean {
  if (isAny(after, "BA HH HY NS IN") || before === "BB" || (before === "SY" && after === "HL")) return true;
  if (before !== "HY" && before !== "HH") return false;
  const earlier = classBefore(text, left);
  if (earlier === "HL") return after !== "HL";
  return isAny(after, LETTERS) && (earlier === "" || isAny(earlier, "BK CR LF SP ZW CB GL"));
}

/** Whether digits, and perhaps separators after them, end with the letter at `index`. */
function endsNumber(text: string, index: number): boolean {
  let digit = index;
  while (isAny(classAt(text, digit), "SY IS")) digit = letterBefore(text, digit);
  return classAt(text, digit) === "NU";
}

/** Rules 23 to 25. */
function holdsInNumber({ text, left, right, before, after }: Place): boolean {
  if (isAny(before, "PR PO")) {
    if (after !== "OP") return after === "NU" || isAny(after, LETTERS) || (before === "PR" && isAny(after, "ID EB EM"));
    const next = letterAfter(text, right);
    return (classAt(text, next) === "IS" ? classAfter(text, next) : classAt(text, next)) === "NU";
  }
  if (isAny(after, "PR PO")) {
    if (isAny(before, LETTERS) || (after === "PO" && isAny(before, "ID EB EM"))) return true;
    return endsNumber(text, isAny(before, "CL CP") ? letterBefore(text, left) : left);
  }
  if (after === "NU") return isAny(before, LETTERS) || isAny(before, "HY IS") || endsNumber(text, left);
  return before === "NU" && isAny(after, LETTERS);
}

/** Rules 26 and 27. */
function holdsInKorean({ text, left, before, after }: Place): boolean {
  if (before === "PR") return isAny(after, HANGUL);
  if (!isAny(before, HANGUL)) return false;
  if (after === "PO") return true;
  if (before === "JL") return isAny(after, "JL JV H3");
  // Every 28th precomposed syllable has no final consonant.
  const endsInVowel = before === "JV" || (before === "H3" && (text.charCodeAt(left) - 0xac00) % 28 === 0);
  return after === "JT" || (after === "JV" && endsInVowel);
}

/** Rule 28a, for the syllables of Brahmic scripts. */
function holdsInAksara({ text, left, right, before, after }: Place): boolean {
  const isBase = (index: number, classes = "AK AS"): boolean =>
    isAny(classAt(text, index), classes) || text.codePointAt(index) === DOTTED_CIRCLE;
  if (before === "AP") return isBase(right);
  if (before === "VI") return isBase(letterBefore(text, left)) && isBase(right, "AK");
  return isBase(left) && (isAny(after, "VF VI") || (isBase(right) && classAfter(text, right) === "VF"));
}

/** Rules 28 and 29 to 30b. */
function holdsInWord({ text, left, right, before, after }: Place): boolean {
  if (isAny(after, LETTERS) && (isAny(before, LETTERS) || before === "IS")) return true;
  if (after === "OP") return (isAny(before, LETTERS) || before === "NU") && !isEastAsianAt(text, right);
  if (before === "CP") return (isAny(after, LETTERS) || after === "NU") && !isEastAsianAt(text, left);
  if (after === "EM") return before === "EB" || isFuturePictographAt(text, left);
  if (after !== "RI") return false;
  let indicators = 0;
  for (let index = left; classAt(text, index) === "RI"; index = letterBefore(text, index)) indicators++;
  return indicators % 2 === 1;
}

/** Whether a line may start at `index`, which lies inside the text. `given` stands in for the class found there. */
export function allowsBreak(text: string, index: number, given: BreakClass = classAt(text, index)): boolean {
  const adjacent = classAt(text, pointBefore(text, index));
  // 4 to 7
  if (isAny(adjacent, "BK CR LF")) return adjacent !== "CR" || given !== "LF";
  if (isAny(given, "BK CR LF SP ZW")) return false;
  // 8a and 9
  if (adjacent === "ZWJ" || (isCombining(given) && adjacent !== "SP" && adjacent !== "ZW")) return false;

  const left = letterBefore(text, index);
  const before = letterClassAt(text, left);
  const place: Place = { text, left, right: index, before, after: isCombining(given) ? "AL" : given };
  let last = left;
  while (classAt(text, last) === "SP") last = letterBefore(text, last);
  // 8
  if (classAt(text, last) === "ZW") return true;
  if (holdsAcrossSpaces(place, last)) return false;
  // 18
  if (before === "SP") return true;
  if (holdsAtQuote(place)) return false;
  // 20
  if (before === "CB" || given === "CB") return true;
  return !(
    holdsInWord(place) ||
    holdsAtHyphen(place) ||
    holdsInNumber(place) ||
    holdsInKorean(place) ||
    holdsInAksara(place)
  );
}
