// Tells UTF-16 with no byte-order mark from UTF-8 by the way that the bytes are arranged.
import { LF } from "../lines/line-ends.js";

export type Verdict = "utf-8" | Order | "utf-32" | "unclear";
type Order = "utf-16le" | "utf-16be";

/**
 * Programs write NUL, 1 to 3 and 0x1C to 0x1F between fields, BEL to CR, Ctrl+Z and ESC in text, and SI after a style.
 * In Tibetan, every other byte is SI.
 */
const FOREIGN_CONTROLS = /[\x04-\x06\x0e\x10-\x19]|\x0f(?=.\x0f)/gs;
/** Two letters side by side, or a whole character beyond ASCII. The UTF-16 of an alphabet has neither. */
const WORD = /[\w./]{2}|[^\0-\x7f]/;
/** What text does not have: most controls, white space with its bytes swapped, private use and invalid units. */
const FLAWS = /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f\x7f-\x9f\u0900\u0a00\u0a0d\u0d00\u2000\ue000-\uf8ff\ufffd-\uffff]/g;
/** ASCII, most alphabets, and rules and boxes. In their UTF-16, every other byte is a control byte or `%`. */
const ALTERNATING = /[\0-\u1fff\u2500-\u25ff]/g;
/** A line after the first that has ASCII and alternates throughout, but not by a byte like 1 or LF that ends fields. */
const LATER_LINE = /[\r\n](?=.*[ -~])[\t -\xff\u0400-\u09ff\u2500-\u25ff]{2,}$/m;
/** After a Latin start, fewer characters than this are too few to rule UTF-16 out. */
const FEW_CHARACTERS = 10;
const ORDERS: readonly Order[] = ["utf-16le", "utf-16be"];

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** The text of bytes whose last character may be cut off. */
function decode(bytes: Uint8Array, encoding = "utf-8"): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });
}

/** Whether bytes that were read as UTF-8 are valid, and have no control bytes but those that programs write. */
function isPlain(narrow: string): boolean {
  return !narrow.includes("\ufffd") && count(narrow, FOREIGN_CONTROLS) === 0;
}

function startsLatin(wide: string): boolean {
  return /^[\x01-\xff]/.test(wide);
}

/** Whether an LF byte is not half of a line end in UTF-16. */
function hasBareLF(narrow: string, wide: string): boolean {
  return count(narrow, /\n/g) > count(wide, /\n/g);
}

function alternates(wide: string): boolean {
  // Small numbers in binary data alternate too, but they are no text.
  const isText = count(wide, FLAWS) * (startsLatin(wide) ? 3 : 10) <= wide.length;
  return isText && count(wide, ALTERNATING) * 2 >= wide.length;
}

/** Whether bytes have the shape of UTF-16. `narrow` is their text as UTF-8, and `wide` as UTF-16. */
function isUtf16(narrow: string, wide: string): boolean {
  // These are the line ends of the other byte order.
  if (/[\u0a00\u0d00]/.test(wide)) return false;
  const isFlawless = count(wide, FLAWS) === 0;
  if (startsLatin(wide) && alternates(wide) && !(isPlain(narrow) && WORD.test(narrow))) return true;
  // A NUL in the other half of a character speaks against the alternation, except in the rule `─`.
  const strays = count(narrow, /\0/g) - count(wide, /[\x01-\xff\u2500]/g);
  // A first line can pass for ASCII by chance, but no program writes records that go on like this.
  if (isFlawless && (wide.includes("\r\n") || (strays === 0 && LATER_LINE.test(wide)))) return true;
  const isRegular = alternates(wide) && (count(wide, ALTERNATING) - strays) * 2 >= wide.length;
  if (isPlain(narrow)) {
    if (!isRegular || !isFlawless) return false;
    // A few fields of one letter alternate as well, so any other start needs more proof.
    return startsLatin(wide) || (count(wide, ALTERNATING) > 4 && !WORD.test(narrow) && !hasBareLF(narrow, wide));
  }
  // Chinese, Japanese and Korean do not alternate. They differ from UTF-8 with a stray byte by having many.
  // A foreign control counts twice, since a byte of a code page is a far more common stray.
  const signs =
    count(narrow, /[^\0\t\n\r -\ufffc]/g) +
    count(narrow, FOREIGN_CONTROLS) +
    count(wide, /[\t -~\u3000-\u30ff\ud83c-\ud83e]/g);
  const isEnough = startsLatin(wide) || /[\r\n]$/.test(wide) ? signs * 3 >= wide.length : signs * 2 > wide.length;
  return isRegular || (isFlawless && isEnough);
}

function isUtf32(bytes: Uint8Array, order: Order): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pointAt = (_: unknown, index: number): number => view.getUint32(index * 4, order === "utf-16le");
  const points = Array.from({ length: bytes.length >> 2 }, pointAt);
  if (bytes.length <= 4 || points.some((point) => point > 0x2ffff)) return false;
  // Fields that are padded with NUL have the same shape, but no padded line end.
  const [narrow, text] = [decode(bytes), String.fromCodePoint(...points)];
  return count(text, FLAWS) === 0 && (text.includes("\n") || !(isPlain(narrow) && WORD.test(narrow)));
}

/** Judges bytes that end with what is a line end in UTF-16. Undefined means that nothing speaks against UTF-8. */
export function judgeLine(bytes: Uint8Array, order: Order): Verdict | undefined {
  if (isUtf32(bytes, order)) return "utf-32";
  return isUtf16(decode(bytes), decode(bytes, order)) ? order : undefined;
}

export function hasWord(bytes: Uint8Array): boolean {
  return WORD.test(decode(bytes));
}

/** Whether a CR or LF byte after these bytes may be half of a UTF-16 character, so that its line has to wait. */
export function mayGoOnAsUtf16(bytes: Uint8Array): boolean {
  const narrow = decode(bytes);
  if (isPlain(narrow) && !narrow.includes("\0")) return false;
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return ORDERS.some((order) => {
    const wide = decode(units, order);
    if (startsLatin(wide) && wide.length < FEW_CHARACTERS && !hasBareLF(narrow, wide)) return true;
    // CR and LF are the upper bytes of a few Indic alphabets only, and an LF right after a CR is no such letter.
    const isLowerByte = (order === "utf-16le") === (units.length === bytes.length);
    const ended = Uint8Array.of(...units, ...(order === "utf-16le" ? [LF, 0] : [0, LF]));
    return (isLowerByte || (alternates(wide) && !wide.endsWith("\r"))) && judgeLine(ended, order) !== undefined;
  });
}

/** The verdict on names that each end with NUL, as `find -print0` and `git ls-files -z` write them, if these are such. */
function judgeList(narrow: string): Verdict | undefined {
  const names = narrow.split("\0").slice(0, -1);
  if (!names.every((name) => /^[^\s,:;="[{<]$|^[^\x01-\x03]{2,}(?<!\n)$/.test(name))) return undefined;
  // A name can be in a code page, but then other parts of the list have to read as words.
  const isReadable = isPlain(narrow) || (count(narrow, FOREIGN_CONTROLS) === 0 && /[\w./]{4}/.test(narrow));
  if (names.some((name) => name.length > 1)) return isReadable ? "utf-8" : undefined;
  // A Latin word in UTF-16 is a list of one-letter names too, but seldom a sorted one.
  return names.every((name, index) => name > (names[index - 1] ?? "")) ? "unclear" : undefined;
}

/** How strongly the bytes speak for one byte order, or -1 if they are not UTF-16 in it. */
function weightOf(narrow: string, wide: string): number {
  if (!isUtf16(narrow, wide)) return -1;
  // Both halves of a surrogate pair count, since they seldom meet by chance.
  return count(wide, /[\x01-\xff\ud800-\udfff]/g) + (count(wide, ALTERNATING) === wide.length ? 1 : 0);
}

/** Judges bytes in which no line has decided: all of the input if `isWhole`, or else as much as is looked at. */
export function judgeSample(bytes: Uint8Array, isWhole: boolean): Verdict {
  const narrow = decode(bytes);
  const hasNul = narrow.includes("\0");
  const isValid = !narrow.includes("\ufffd");
  if (bytes.length <= 3 || (!hasNul && count(narrow, FOREIGN_CONTROLS) === 0)) return "utf-8";
  if (bytes.length >= 8 && ORDERS.some((order) => isUtf32(bytes, order))) return "utf-32";
  // Half a character at the end is taken for damage only where no reading as UTF-8 comes close.
  const isFields = isPlain(narrow) && !/^\0?(?:[^\0]\0)+[^\0]?$/.test(narrow);
  if (bytes.length % 2 === 1 && (isFields || !isValid)) return "utf-8";
  // These are lines, and lines of UTF-16 would have decided.
  if (isValid && (isWhole ? narrow.endsWith("\n") : narrow.includes("\n") && !hasNul)) return "utf-8";
  const asList = hasNul && (!isWhole || narrow.endsWith("\0")) ? judgeList(narrow) : undefined;
  if (asList) return asList;
  const little = weightOf(narrow, decode(bytes, "utf-16le"));
  const big = weightOf(narrow, decode(bytes, "utf-16be"));
  if (little < 0 && big < 0) return "utf-8";
  // One Cyrillic word is also digits with a control character after each.
  if (isValid && !hasNul) return WORD.test(narrow) ? "utf-8" : "unclear";
  return little === big ? "unclear" : little > big ? "utf-16le" : "utf-16be";
}
