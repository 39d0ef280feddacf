// Weighs the start of an input that has no byte-order mark and is not plainly UTF-8.
import { describeInvalidUtf8 } from "../../strings/utf8.js";
import { LF } from "../line-ends.js";
import { isOddControl, surpriseAsBytes, surpriseAsUtf16 } from "./surprise.js";

export type Verdict = "utf-8" | "utf-16le" | "utf-16be" | "utf-32" | "unclear";

/** The leads, in bits, that make a reading worth a thought, likely, and beyond doubt. */
const POSSIBLE = 5;
const LIKELY = 8;
const CERTAIN = 24;

/**
 * Whether a byte is a control character that programs do not write, but that Cyrillic, Arabic or Thai has in UTF-16.
 * They do write 1 to 3 and 0x1C to 0x1F between fields, BEL to CR, Ctrl+Z and ESC.
 */
function isForeignControl(byte: number): boolean {
  return (byte >= 0x04 && byte <= 0x06) || (byte >= 0x0e && byte <= 0x19);
}

/** Whether a byte raises the question of UTF-16. */
export function hintsAtUtf16(byte: number): boolean {
  return byte === 0 || isForeignControl(byte);
}

/** Whether the bytes are valid UTF-8, of which the last character may be cut off. */
function startsUtf8(bytes: Uint8Array): boolean {
  return !new TextDecoder().decode(bytes, { stream: true }).includes("\ufffd");
}

/** Whether a program could well have written the bytes as UTF-8. */
function isSensibleUtf8(bytes: Uint8Array): boolean {
  return !bytes.some(isForeignControl) && startsUtf8(bytes);
}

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

function isUtf32(bytes: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, littleEndian));
  const isCharacter = (point: number): boolean => point <= 0x2ffff && !isOddControl(point) && (point & 0xffff) !== 0;
  // Fields that are padded with NUL can pass for Chinese.
  return points.every(isCharacter) && (points.some((point) => point < 0x100) || !isSensibleUtf8(bytes));
}

/** The verdict if the bytes up to the last NUL make a list of names, as `find -print0` and `git ls-files -z` write. */
function judgeAsList(bytes: Uint8Array): Verdict | undefined {
  const whole = bytes.subarray(0, Math.max(0, bytes.lastIndexOf(0)));
  if (whole.some((byte) => byte !== 0 && isOddControl(byte)) || describeInvalidUtf8(whole)) return undefined;
  const names = String.fromCharCode(...whole).split("\0");
  if (names.length < 2 || names.some((name) => /^[\s,:;="[{<]?$/.test(name))) return undefined;
  // Latin text in UTF-16 is a list of one-letter names, but seldom a sorted one.
  const longer = names.filter((name) => name.length > 1).length;
  const isSorted = names.every((name, index) => name > (names[index - 1] ?? ""));
  if (isSorted) return longer > 0 ? "utf-8" : "unclear";
  return longer * 4 >= names.length ? "utf-8" : undefined;
}

/** Whether the bytes before a UTF-8 line end look so much like UTF-16 that the line has to wait for more evidence. */
export function isSuspect(bytes: Uint8Array): boolean {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return [true, false].some((order) => leadOf(units, order) > (startsLatin(bytes, order) ? -CERTAIN : POSSIBLE));
}

/** Judges bytes that end with what is a line end in UTF-16. Undefined means that later bytes have to decide. */
export function judgeLine(bytes: Uint8Array, littleEndian: boolean): Verdict | undefined {
  // In UTF-32LE, the other half of the line end is still to come.
  if (bytes.length > 4 && bytes.length % 4 === (littleEndian ? 2 : 0) && isUtf32(bytes, littleEndian)) return "utf-32";
  const lead = leadOf(bytes, littleEndian);
  if (lead <= -CERTAIN) return "utf-8";
  const isEnough = startsLatin(bytes, littleEndian) ? lead >= 0 || !isSensibleUtf8(bytes) : lead >= LIKELY;
  return isEnough ? utf16(littleEndian) : undefined;
}

/** A first character that is Latin in UTF-16 speaks for it, so only a good reading as UTF-8 stands against it. */
function judgeLatinStart(bytes: Uint8Array, littleEndian: boolean, isWhole: boolean): Verdict {
  const lead = leadOf(bytes, littleEndian);
  const mayBeList = !isWhole || bytes.at(-1) === 0;
  if (!mayBeList && bytes.length % 2 === 0 && !isSensibleUtf8(bytes) && lead > -CERTAIN) return utf16(littleEndian);
  if (lead <= 0) return "utf-8";
  const asList = mayBeList ? judgeAsList(bytes) : undefined;
  if (asList) return asList;
  // Names in a code page can pass for Chinese or Korean, but a list of them ends with NUL after a long field.
  const isList = isWhole && mayBeList && bytes.at(-3) !== 0 && lead < bytes.length * 2;
  return lead >= LIKELY && !isList ? utf16(littleEndian) : "unclear";
}

/** With any other start, UTF-16 has to prove itself. */
function judgeOtherStart(bytes: Uint8Array, littleEndian: boolean, isWhole: boolean): Verdict {
  const lead = leadOf(bytes, littleEndian);
  if (lead < POSSIBLE) return "utf-8";
  const text = new TextDecoder(utf16(littleEndian)).decode(bytes);
  if (isWhole && text.endsWith("\n")) return "unclear";
  const asList = !isWhole || bytes.at(-1) === 0 ? judgeAsList(bytes) : undefined;
  if (asList) return asList;
  if (lead < CERTAIN) return lead >= LIKELY * 2 && !isSensibleUtf8(bytes) ? "unclear" : "utf-8";
  const isOrderClear = lead - leadOf(bytes, !littleEndian) >= CERTAIN;
  // One Cyrillic word is also digits with a control character after each.
  const isOneWord = !text.includes(" ") && startsUtf8(bytes);
  return isOrderClear && lead >= bytes.length * 2 && !isOneWord ? utf16(littleEndian) : "unclear";
}

/** Judges bytes in which no line has decided: all of the input if `isWhole`, or else as much as is looked at. */
export function judgeSample(bytes: Uint8Array, isWhole: boolean): Verdict {
  if (bytes.length <= 2 || !bytes.some(hintsAtUtf16)) return "utf-8";
  if (bytes.length >= 8 && bytes.length % 4 === 0 && (isUtf32(bytes, true) || isUtf32(bytes, false))) return "utf-32";
  const endsLikeLines = isWhole && bytes.at(-1) === LF && bytes.at(-2) !== 0 && bytes[0] !== 0;
  if (endsLikeLines && isSensibleUtf8(bytes)) return "utf-8";
  // Lines of UTF-16 would have a NUL by now. These are fields parted by some other control character.
  const isLines = isWhole ? endsLikeLines : bytes.includes(LF);
  if (isLines && !bytes.includes(0) && startsUtf8(bytes)) return "utf-8";
  const weight = (order: boolean): number => leadOf(bytes, order) + (startsLatin(bytes, order) ? LIKELY : 0);
  const littleEndian = weight(true) >= weight(false);
  return (startsLatin(bytes, littleEndian) ? judgeLatinStart : judgeOtherStart)(bytes, littleEndian, isWhole);
}
