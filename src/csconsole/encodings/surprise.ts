// How unlikely some bytes are as text in each reading, in rough bits. Only the difference between readings counts.
import { CR, LF } from "../line-ends.js";

const CONTROL = 14;
const RARE = 26;

/** Whether a byte is a control character that text does not have. Tabs, line ends and escapes are at home in it. */
export function isOddControl(byte: number): boolean {
  return byte < 0x20 && byte !== 0x09 && byte !== LF && byte !== CR && byte !== 0x1b;
}

function asciiSurprise(code: number): number {
  if (isOddControl(code) || code === 0x7f) return CONTROL;
  const character = String.fromCharCode(code);
  if (/[a-z\d ./\r\n_-]/.test(character)) return 5;
  return /[A-Z]/.test(character) ? 6.5 : /[{|}~^`\\@]/.test(character) ? 11 : 8;
}

/** As UTF-8 in which NUL parts fields, and a few bytes may be in a code page. */
export function surpriseAsBytes(bytes: Uint8Array): number {
  let total = 0;
  let fieldLength = 0;
  let previous = 0;
  for (const character of new TextDecoder().decode(bytes, { stream: true })) {
    const point = character.codePointAt(0) as number;
    if (point === 0) total += previous === CR ? RARE : fieldLength > 1 ? 4 : 11;
    else if (point < 0x80) total += asciiSurprise(point);
    else total += point === 0xfffd ? 11 : point < 0x800 ? 9 : 15;
    fieldLength = point === 0 ? 0 : fieldLength + 1;
    previous = point;
  }
  return total;
}

function unitSurprise(unit: number, previous: number): number {
  const within = (first: number, last: number): boolean => unit >= first && unit <= last;
  // Binary data is full of small numbers.
  if (isOddControl(unit) || within(0x7f, 0x9f)) return RARE;
  if (unit < 0x80) return asciiSurprise(unit);
  // An alphabet keeps to one block of 256, and so do kana.
  if (unit < 0x2000 || within(0x3041, 0x30ff)) return unit >> 8 === previous >> 8 || unit < 0x250 ? 7 : 13;
  if (within(0x3000, 0x3011) || within(0xff01, 0xff9f) || within(0x2010, 0x201f)) return 10;
  if (within(0x4e00, 0x9fff) || within(0xac00, 0xd7a3)) return 14;
  // So do the lines of a box and the blocks of a bar.
  if (within(0x2500, 0x28ff)) return unit >> 8 === previous >> 8 ? 7 : 14;
  if (within(0x2000, 0x2bff) || within(0xfb00, 0xfeff)) return 17;
  if (within(0xdc00, 0xdfff) && previous >> 10 === 0xd800 >> 10) return 7;
  return within(0xd83c, 0xd83e) ? 9 : within(0xd840, 0xd87f) ? 14 : RARE;
}

/** As UTF-16. `isText` is false if so many units are no likely character that the bytes must be binary data. */
export function surpriseAsUtf16(bytes: Uint8Array, littleEndian: boolean): { total: number; isText: boolean } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let total = bytes.length % 2 === 0 ? 0 : RARE;
  let rareUnits = 0;
  let previous = 0;
  for (let offset = 0; offset + 1 < bytes.length; offset += 2) {
    const unit = view.getUint16(offset, littleEndian);
    const surprise = unitSurprise(unit, previous);
    total += surprise;
    if (surprise === RARE) rareUnits++;
    if (unit >= 0x80) previous = unit;
  }
  return { total, isText: rareUnits * 20 <= bytes.length };
}
