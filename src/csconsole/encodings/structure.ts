// The rules that tell UTF-16 with no byte-order mark from UTF-8. They look only at how the bytes are arranged.
//
// Most rules compare two readings of the same bytes: `asUtf8`, and `asUtf16` in one byte order. A text "alternates" if
// every other byte of its UTF-16 is NUL or a control byte, as in `h\0i\0`. That is true of ASCII and most alphabets.
// The rival of UTF-16 is the UTF-8 of programs that put NUL or a control byte between fields, such as `find -print0`.

export const LF = 0x0a;
export const CR = 0x0d;

type ByteOrder = "utf-16le" | "utf-16be";
/** The encoding that the bytes are in, or "unclear" if two readings are sound. */
export type GuessResult = "utf-8" | ByteOrder | "utf-32" | "unclear";

/**
 * The control bytes that programs do not write. They do write NUL, 1 to 3 and 0x1C to 0x1F between fields, 7 to 13,
 * Ctrl+Z and ESC in text, and 0x0F after a style. 0x0F counts only where it is every other byte, as in Tibetan UTF-16.
 */
const UNUSUAL_CONTROLS = /[\x04-\x06\x0e\x10-\x19]|\x0f(?=.\x0f)/gs;
/** A word in UTF-8: two letters side by side, or a character beyond ASCII. The UTF-16 of an alphabet has neither. */
const WORD = /[\w./]{2}|[^\0-\x7f]/;
/**
 * Characters that show a reading as UTF-16 to be wrong: most controls, white space with its two bytes swapped, private
 * use and invalid code units.
 */
const NOT_TEXT = /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f\x7f-\x9f\u0900\u0a00\u0a0d\u0d00\u2000\ue000-\uf8ff\ufffd-\uffff]/g;
/** The characters that alternate: ASCII, most alphabets, and box lines, in which every other byte is `%`. */
const ALTERNATING = /[\0-\u1fff\u2500-\u25ff]/g;
/**
 * A line after the first that has some ASCII and only characters that alternate. Alphabets whose upper byte is 1 to 3
 * or LF are left out, since programs end fields with those bytes.
 */
const LATER_ASCII_LINE = /[\r\n](?=.*[ -~])[\t -\xff\u0400-\u09ff\u2500-\u25ff]{2,}$/m;
/** A text that starts with a Latin character may still turn out to be UTF-16 while it is shorter than this. */
const FEW_CHARACTERS = 10;
const BYTE_ORDERS: readonly ByteOrder[] = ["utf-16le", "utf-16be"];

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Decodes the start of an input. A last character that is cut off is left out, or it would count as invalid. */
function decode(bytes: Uint8Array, encoding = "utf-8"): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });
}

/** Whether bytes that were read as UTF-8 are valid, and have no control bytes but those that programs write. */
function isOrdinaryUtf8(asUtf8: string): boolean {
  return !asUtf8.includes("\ufffd") && count(asUtf8, UNUSUAL_CONTROLS) === 0;
}

function startsLatin(asUtf16: string): boolean {
  return /^[\x01-\xff]/.test(asUtf16);
}

/** Whether some LF byte is not half of a UTF-16 line end. */
function hasBareLF(asUtf8: string, asUtf16: string): boolean {
  return count(asUtf8, /\n/g) > count(asUtf16, /\n/g);
}

/** Whether at least half of a text alternates. */
function alternates(asUtf16: string): boolean {
  // Small numbers in binary data alternate too, so only a few of the characters may be ones that text does not have.
  const isMostlyText = count(asUtf16, NOT_TEXT) * (startsLatin(asUtf16) ? 3 : 10) <= asUtf16.length;
  return isMostlyText && count(asUtf16, ALTERNATING) * 2 >= asUtf16.length;
}

/** Whether bytes have the shape of UTF-16, in the byte order of `asUtf16`. */
function isUtf16(asUtf8: string, asUtf16: string): boolean {
  // LF and CR turn into these two characters when they are read in the wrong byte order.
  if (/[\u0a00\u0d00]/.test(asUtf16)) return false;
  const isAllText = count(asUtf16, NOT_TEXT) === 0;
  if (startsLatin(asUtf16) && alternates(asUtf16) && !(isOrdinaryUtf8(asUtf8) && WORD.test(asUtf8))) return true;
  // NULs in UTF-16 are normally the upper bytes of Latin characters, or the lower byte of the box line `─`. Any others
  // suggest fields.
  const strayNuls = count(asUtf8, /\0/g) - count(asUtf16, /[\x01-\xff\u2500]/g);
  // The first line can pass for ASCII by chance. A CRLF in UTF-16 or a later alternating line still settles it, since
  // no program writes fields that look like those.
  if (isAllText && (asUtf16.includes("\r\n") || (strayNuls === 0 && LATER_ASCII_LINE.test(asUtf16)))) return true;
  const alternatesWell = alternates(asUtf16) && (count(asUtf16, ALTERNATING) - strayNuls) * 2 >= asUtf16.length;
  if (isOrdinaryUtf8(asUtf8)) {
    if (!alternatesWell || !isAllText) return false;
    // A few fields of one letter alternate as well, so without a Latin first character it takes more proof.
    return (
      startsLatin(asUtf16) || (count(asUtf16, ALTERNATING) > 4 && !WORD.test(asUtf8) && !hasBareLF(asUtf8, asUtf16))
    );
  }
  // Chinese, Japanese and Korean do not alternate, so count the signs of them: bytes that make no sense as UTF-8, and
  // ASCII, kana, CJK punctuation and emoji in the UTF-16. An unusual control byte counts twice, since an invalid byte
  // may only mean a legacy encoding.
  const signs =
    count(asUtf8, /[^\0\t\n\r -\ufffc]/g) +
    count(asUtf8, UNUSUAL_CONTROLS) +
    count(asUtf16, /[\t -~\u3000-\u30ff\ud83c-\ud83e]/g);
  const hasEnoughSigns =
    startsLatin(asUtf16) || /[\r\n]$/.test(asUtf16) ? signs * 3 >= asUtf16.length : signs * 2 > asUtf16.length;
  return alternatesWell || (isAllText && hasEnoughSigns);
}

function isUtf32(bytes: Uint8Array, order: ByteOrder): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pointAt = (_: unknown, index: number): number => view.getUint32(index * 4, order === "utf-16le");
  const points = Array.from({ length: bytes.length >> 2 }, pointAt);
  if (bytes.length <= 4 || points.some((point) => point > 0x2ffff)) return false;
  // Fields padded with NUL look like UTF-32 too, so it takes a UTF-32 line end, or bytes that are no words in UTF-8.
  const [asUtf8, asUtf32] = [decode(bytes), String.fromCodePoint(...points)];
  return count(asUtf32, NOT_TEXT) === 0 && (asUtf32.includes("\n") || !(isOrdinaryUtf8(asUtf8) && WORD.test(asUtf8)));
}

/** Judges the start of an input, up to what is a line end in `order`. Undefined means that it can still be UTF-8. */
export function judgeLine(bytes: Uint8Array, order: ByteOrder): GuessResult | undefined {
  if (isUtf32(bytes, order)) return "utf-32";
  return isUtf16(decode(bytes), decode(bytes, order)) ? order : undefined;
}

export function hasWord(bytes: Uint8Array): boolean {
  return WORD.test(decode(bytes));
}

/** Whether a CR or LF byte after these bytes may be half of a UTF-16 character, and so no line end in UTF-8. */
export function mayGoOnAsUtf16(bytes: Uint8Array): boolean {
  const asUtf8 = decode(bytes);
  if (isOrdinaryUtf8(asUtf8) && !asUtf8.includes("\0")) return false;
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return BYTE_ORDERS.some((order) => {
    const asUtf16 = decode(units, order);
    if (startsLatin(asUtf16) && asUtf16.length < FEW_CHARACTERS && !hasBareLF(asUtf8, asUtf16)) return true;
    // Any script can have CR or LF as a lower byte. As an upper byte they occur only in a few Indic alphabets, which
    // alternate, and an LF right after a CR is no letter of those.
    const isLowerByte = (order === "utf-16le") === (units.length === bytes.length);
    const ended = Uint8Array.of(...units, ...(order === "utf-16le" ? [LF, 0] : [0, LF]));
    return (isLowerByte || (alternates(asUtf16) && !asUtf16.endsWith("\r"))) && judgeLine(ended, order) !== undefined;
  });
}

/** Judges bytes as names that each end with NUL, as from `find -print0`. Undefined means that they are not. */
function judgeFileNames(asUtf8: string): GuessResult | undefined {
  const names = asUtf8.split("\0").slice(0, -1);
  if (!names.every((name) => /^[^\s,:;="[{<]$|^[^\x01-\x03]{2,}(?<!\n)$/.test(name))) return undefined;
  // One name in a legacy encoding must not turn the list into UTF-16, so it is enough that some part reads as a word.
  const isReadable = isOrdinaryUtf8(asUtf8) || (count(asUtf8, UNUSUAL_CONTROLS) === 0 && /[\w./]{4}/.test(asUtf8));
  if (names.some((name) => name.length > 1)) return isReadable ? "utf-8" : undefined;
  // A Latin word in UTF-16 is also a list of one-letter names. Lists come sorted, so only a sorted one is in doubt.
  return names.every((name, index) => name > (names[index - 1] ?? "")) ? "unclear" : undefined;
}

/** How strongly the bytes speak for one byte order, or -1 if they are not UTF-16 in it. */
function weightOf(asUtf8: string, asUtf16: string): number {
  if (!isUtf16(asUtf8, asUtf16)) return -1;
  // Latin characters and surrogate pairs seldom appear by chance, so each of their code units counts.
  return count(asUtf16, /[\x01-\xff\ud800-\udfff]/g) + (count(asUtf16, ALTERNATING) === asUtf16.length ? 1 : 0);
}

/** Judges the start of an input in which no line has settled the encoding. `isWhole` says that the input ends here. */
export function judgeSample(bytes: Uint8Array, isWhole: boolean): GuessResult {
  const asUtf8 = decode(bytes);
  const hasNul = asUtf8.includes("\0");
  const isValid = !asUtf8.includes("\ufffd");
  if (bytes.length <= 3 || (!hasNul && count(asUtf8, UNUSUAL_CONTROLS) === 0)) return "utf-8";
  if (bytes.length >= 8 && BYTE_ORDERS.some((order) => isUtf32(bytes, order))) return "utf-32";
  // UTF-16 has an even length. An odd one is taken for UTF-16 that was cut off only if UTF-8 explains the bytes badly.
  const looksLikeFields = isOrdinaryUtf8(asUtf8) && !/^\0?(?:[^\0]\0)+[^\0]?$/.test(asUtf8);
  if (bytes.length % 2 === 1 && (looksLikeFields || !isValid)) return "utf-8";
  // Lines in UTF-16 would have settled the encoding by now, so these are lines in UTF-8.
  if (isValid && (isWhole ? asUtf8.endsWith("\n") : asUtf8.includes("\n") && !hasNul)) return "utf-8";
  const asFileNames = hasNul && (!isWhole || asUtf8.endsWith("\0")) ? judgeFileNames(asUtf8) : undefined;
  if (asFileNames) return asFileNames;
  const little = weightOf(asUtf8, decode(bytes, "utf-16le"));
  const big = weightOf(asUtf8, decode(bytes, "utf-16be"));
  if (little < 0 && big < 0) return "utf-8";
  // With no NUL, both readings can be sound: a Cyrillic word in UTF-16 is also digits with a control byte after each.
  if (isValid && !hasNul) return WORD.test(asUtf8) ? "utf-8" : "unclear";
  return little === big ? "unclear" : little > big ? "utf-16le" : "utf-16be";
}
