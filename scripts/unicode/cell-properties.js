// Widths come from string-width. No regular expression exposes the grapheme break property, so it is found by asking
// Intl.Segmenter what each code point joins.
import stringWidth from "string-width";

// In the order of the constants in src/cells/code-points.ts.
const KINDS =
  "other pictograph consonant syllable control prepend regional leading vowel trailing spacing joiner extend linker nonJoiner".split(
    " ",
  );
const WIDENS_AS_EMOJI = 0x40;
const TAKES_SKIN_TONE = 0x80;
const WIDTH_BITS = 0x30;
const [KA, VIRAMA, SMILE, ZWJ, ACUTE] = ["\u0915", "\u094d", "\u{1f600}", "\u200d", "\u0301"];
const [LEADING, VOWEL, TRAILING] = ["\u1100", "\u1161", "\u11a8"];

const segmenter = new Intl.Segmenter();
const joins = (text) => segmenter.segment(text).containing(0).segment.length === text.length;

function kindOfMark(character) {
  if (character === ZWJ) return "joiner";
  if (!joins(SMILE + character + ZWJ + SMILE)) return "spacing";
  if (joins(KA + character + KA)) return "linker";
  return joins(KA + VIRAMA + character + KA) ? "extend" : "nonJoiner";
}

function kindOf(character) {
  if (/\p{Extended_Pictographic}/u.test(character)) return "pictograph";
  if (/[\p{Unassigned}\p{Private_Use}]/u.test(character) && !/\p{Default_Ignorable_Code_Point}/u.test(character))
    return "other";
  if (!joins(character + ACUTE)) return "control";
  if (joins(`a${character}`)) return kindOfMark(character);
  if (joins(`${character}a`)) return "prepend";
  if (/\p{Regional_Indicator}/u.test(character)) return "regional";
  if (joins(character + LEADING)) return "leading";
  if (joins(TRAILING + character)) return "trailing";
  if (joins(VOWEL + character)) return "vowel";
  if (joins(LEADING + character)) return "syllable";
  return joins(KA + VIRAMA + character) ? "consonant" : "other";
}

const withColumns = (properties, columns) => (properties & ~WIDTH_BITS) | ((columns ^ 1) << 4);

/** The byte that src/cells/code-points.ts describes. */
export function propertiesOf(character) {
  const columns = stringWidth(character);
  const widensWith = (mark) => columns === 1 && /\p{Emoji}/u.test(character) && stringWidth(character + mark) === 2;
  const flags = (widensWith("\ufe0f") ? WIDENS_AS_EMOJI : 0) | (widensWith("\u{1f3fd}") ? TAKES_SKIN_TONE : 0);
  return withColumns(KINDS.indexOf(kindOf(character)) | flags, columns);
}

/** The byte that takes the place of `properties` under a setting, or 0 where it stays. */
function replacement(properties, columns) {
  const changed = withColumns(properties, columns);
  if (changed === properties) return 0;
  if (changed === 0) throw new Error("A replacement of 0 would be taken for no change");
  return changed;
}

export function ambiguousReplacement(character, properties) {
  return replacement(properties, stringWidth(character, { ambiguousIsNarrow: false }));
}

/** Where wcwidth departs from string-width on a code point that stands alone. */
export function wcwidthReplacement(character, properties) {
  const kind = KINDS[properties & 0x0f];
  // These are drawn inside the two columns of the leading consonant, or of the filler that stands for it.
  if (/\p{Script=Hangul}/u.test(character) && (kind === "vowel" || kind === "trailing"))
    return replacement(properties, 0);
  if (kind === "leading") return replacement(properties, 2);
  // The soft hyphen and signs such as the Arabic number sign are format characters that can be seen.
  const isVisibleFormat = character === "\u00ad" || (kind === "prepend" && /\p{Format}/u.test(character));
  return isVisibleFormat ? replacement(properties, 1) : 0;
}

/** For each first letter of a flag, a bit for each second letter that makes a known one. */
export function knownFlags() {
  const letters = Array.from({ length: 26 }, (_, index) => String.fromCodePoint(0x1f1e6 + index));
  return letters.map((first) =>
    letters.reduce((bits, second, index) => (stringWidth(first + second) === 2 ? bits | (1 << index) : bits), 0),
  );
}
