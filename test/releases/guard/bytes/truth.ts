// How near a reading is to what was written, judged by the runtime's own decoder and the encoding that was used.
import type { Outcome } from "../part.js";
import type { ByteStream } from "./part.js";

export function trueText({ bytes, encoding }: ByteStream) {
  return encoding === "utf-32le" ? "" : new TextDecoder(encoding).decode(bytes);
}

export function score(input: ByteStream, { result, delivered }: Outcome) {
  const text = trueText(input);
  const truth = input.isWhole ? [text] : text.split(input.options.keepLoneCR ? /\r?\n/ : /\r\n?|\n/);
  const lines: string[] = (result ?? delivered ?? []).filter((line: string) => line !== "");
  const right = lines.filter((line) => truth.includes(line)).length;
  return { right, isGarbled: right < lines.length, isPerfect: result !== undefined && right === lines.length };
}

export function isValid(bytes: Uint8Array, encoding: string) {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
