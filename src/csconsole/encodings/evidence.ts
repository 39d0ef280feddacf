// Weighs the start of an input that has no byte-order mark and is not plainly UTF-8.
import { describeInvalidUtf8 } from "../../strings/utf8.js";
import { LF } from "../line-ends.js";
import { isOddControl, surpriseAsBytes, surpriseAsUtf16 } from "./surprise.js";

export type Verdict = "utf-8" | "utf-16le" | "utf-16be" | "utf-32" | "unclear";

/** The lead, in bits, that makes a reading the likely one, and the one that leaves no doubt. */
const LIKELY = 8;
const CERTAIN = 24;

/** How much better the bytes read as UTF-16 than as UTF-8. */
function leadOf(bytes: Uint8Array, littleEndian: boolean): number {
  const { total, isText } = surpriseAsUtf16(bytes, littleEndian);
  return isText || startsLatin(bytes, littleEndian) ? surpriseAsBytes(bytes) - total : -CERTAIN;
}

function utf16(littleEndian: boolean): Verdict {
  return littleEndian ? "utf-16le" : "utf-16be";
}

/** Whether the first character would be a Latin one in that byte order. */
function startsLatin(bytes: Uint8Array, littleEndian: boolean): boolean {
  return bytes[littleEndian ? 1 : 0] === 0 && bytes[littleEndian ? 0 : 1] !== 0;
}

function isUtf32(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const fits = (littleEndian: boolean): boolean => {
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
      const point = view.getUint32(offset, littleEndian);
      if (point > 0x2ffff || isOddControl(point) || (point & 0xffff) === 0) return false;
    }
    return true;
  };
  return bytes.length >= 6 && (fits(true) || fits(false));
}

/** The verdict if the bytes up to the last NUL make a list of names, as `find -print0` and `git ls-files -z` write. */
function judgeAsList(bytes: Uint8Array): Verdict | undefined {
  const whole = bytes.subarray(0, Math.max(0, bytes.lastIndexOf(0)));
  if (whole.some((byte) => byte !== 0 && isOddControl(byte)) || describeInvalidUtf8(whole)) return undefined;
  const names = String.fromCharCode(...whole).split("\0");
  if (names.length < 2 || names.some((name) => /^[ ,:;=]?$/.test(name))) return undefined;
  // Latin text in UTF-16 is a list of one-letter names, but seldom a sorted one.
  const longer = names.filter((name) => name.length > 1).length;
  const isSorted = names.every((name, index) => name > (names[index - 1] ?? ""));
  if (isSorted) return longer > 0 ? "utf-8" : "unclear";
  return longer * 4 >= names.length ? "utf-8" : undefined;
}

/** Whether the bytes before a UTF-8 line end look so much like UTF-16 that the line has to wait for more evidence. */
export function isSuspect(bytes: Uint8Array): boolean {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return [true, false].some((order) => leadOf(units, order) > (startsLatin(bytes, order) ? -CERTAIN : LIKELY / 2));
}

/** Judges bytes that end with what is a line end in UTF-16. */
export function judgeLine(bytes: Uint8Array, littleEndian: boolean): Verdict {
  if (isUtf32(bytes)) return "utf-32";
  const lead = leadOf(bytes, littleEndian);
  if (lead >= (startsLatin(bytes, littleEndian) ? 0 : LIKELY)) return utf16(littleEndian);
  return lead > (startsLatin(bytes, littleEndian) ? -LIKELY : 0) ? "unclear" : "utf-8";
}

/** Judges bytes that hold no UTF-16 line end: all of the input if `isWhole`, or else as much as is looked at. */
export function judgeSample(bytes: Uint8Array, isWhole: boolean): Verdict {
  if (bytes.length <= 2 || !bytes.some(isOddControl)) return "utf-8";
  if (isUtf32(bytes)) return "utf-32";
  // UTF-16 would have a NUL by now, in a space or a line end. These are fields parted by some other control character.
  const isLines = !isWhole || bytes.at(-1) === LF;
  if (isLines && !bytes.includes(0) && !describeInvalidUtf8(bytes.subarray(0, bytes.lastIndexOf(LF)))) return "utf-8";
  const littleEndian = leadOf(bytes, true) >= leadOf(bytes, false);
  const lead = leadOf(bytes, littleEndian);
  if (lead <= 0) return "utf-8";
  const endsLikeList = bytes.at(-1) === 0;
  const asList = endsLikeList || !isWhole ? judgeAsList(bytes) : undefined;
  if (asList) return asList;
  if (startsLatin(bytes, littleEndian)) {
    // Names in a code page can pass for Chinese or Korean, but a list of them ends with NUL after a long field.
    const isList = isWhole && endsLikeList && bytes.at(-3) !== 0 && lead < bytes.length * 2;
    return lead >= LIKELY && !isList ? utf16(littleEndian) : "unclear";
  }
  if (lead < CERTAIN) return lead >= LIKELY * 2 ? "unclear" : "utf-8";
  const isOrderClear = lead - leadOf(bytes, !littleEndian) >= CERTAIN;
  return isOrderClear && lead >= bytes.length * 2 ? utf16(littleEndian) : "unclear";
}
