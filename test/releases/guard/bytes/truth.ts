// How near a reading is to what was written, judged by the runtime's own decoder and the encoding that was used.
import type { Outcome } from "../part.js";
import type { ByteStream } from "./part.js";

export function trueText({ bytes, encoding }: ByteStream) {
  if (encoding !== "utf-32le") return new TextDecoder(encoding).decode(bytes);
  const points = Array.from({ length: bytes.length >> 2 }, (_, at) => Buffer.from(bytes).readUint32LE(at * 4));
  return String.fromCodePoint(...points.map((point) => (point > 0x10ffff ? 0xfffd : point)));
}

export function score(input: ByteStream, { result, delivered }: Outcome) {
  const text = trueText(input);
  const truth = input.isWhole ? [text] : text.split(input.options.keepLoneCR ? /\r?\n/ : /\r\n?|\n/);
  const lines: string[] = (result ?? delivered ?? []).filter((line: string) => line !== "");
  const right = lines.filter((line) => truth.includes(line)).length;
  return { right, isGarbled: right < lines.length, isPerfect: result !== undefined && right === lines.length };
}

/** Whether the bytes are text in an encoding, of which the last character may be cut off. */
export function isValid(bytes: Uint8Array, encoding: string) {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}
