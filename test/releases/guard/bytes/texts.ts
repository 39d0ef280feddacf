// Texts as people and programs write them.
import type { Random } from "../../../support/random.js";

const WORDS = [
  ["a", "b", "ok", "no", "main", "hello", "README.md", "./src/a.ts", "x=1", "The quick fox"],
  ["1", "42", "12345", "3.14", "*", " ", "", "-", "?", "M"],
  ["größe", "café", "naïve", "Ærø", "año"],
  ["Привет", "мир", "да", "γειά", "שלום", "مرحبا", "नमस्ते", "สวัสดี"],
  ["你好", "世界", "第十条", "日本語", "です", "한국어", "一", "😀"],
];
/** First lines whose bytes in UTF-16 pass for ASCII. */
const HEADINGS = ["用户", "你好", "上海", "नाम", "भारत", "╔═══╗", "─".repeat(10), "━".repeat(10), "═".repeat(40)];
const CONTROLS = ["\x1b[31m", "\x1b[0m", "\x07", "\b", "\f", "\x01", "\x0f", "\x1e", "\x1f", "\x7f"];

/** Records of fields. Each text keeps to one way of parting them, as the output of one program does. */
export function someText(random: Random) {
  const longest = random.pick([2, 4, 20, 20]);
  const all = random.chance(0.5) ? [...WORDS[0], ...WORDS[1]] : [...random.pick(WORDS), ...random.pick(WORDS), "a"];
  const words = all.filter(({ length }) => length <= longest);
  const between = random.pick([" ", "\t", ",", "\0"]);
  // Some programs end every field, where others only part them.
  const afterLast = random.chance(0.3) ? between : "";
  const end = afterLast + random.pick(["\n", "\n", "\r\n", "\r\n", "\r", "\0"]);
  const hasControls = random.chance(0.1);
  const field = () => (hasControls && random.chance(0.3) ? random.pick(CONTROLS) : "") + random.pick(words);
  const fields = random.int(1, 3);
  const records = random.list(1, random.pick([1, 3, 3, 8, 120]), () =>
    random.list(fields, fields, field).join(between),
  );
  return records.join(end) + (random.chance(0.8) ? end : "");
}

export function someTextWithHeading(random: Random) {
  const text = someText(random);
  return random.pick(HEADINGS) + (text.includes("\r\n") ? "\r\n" : "\n") + text;
}

const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

export const ENCODERS = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": (text: string) => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string) => Buffer.from(text, "utf16le").swap16(),
  "utf-32le": utf32,
  latin1: (text: string) => Buffer.from(text.replace(/[^\0-\xff]/gu, "?"), "latin1"),
};

/** Cuts the bytes short, or changes one. */
export function damaged(random: Random, bytes: Buffer) {
  const at = random.int(0, bytes.length - 1);
  return random.chance(0.5)
    ? bytes.subarray(0, at)
    : bytes.map((byte, index) => (index === at ? random.int(128, 255) : byte));
}
