import type { Random } from "./random.js";

export const ESCAPES = [
  ...["31", "39", "1", "22", "0", "", "4", "24", "44", "49", "38;5;208", "0;1;32", "38;2;0;22;39"].map(
    (it) => `\x1b[${it}m`,
  ),
  "\x1b]8;;https://example.com/a\x07",
  "\x1b]8;id=1;https://example.com/b\x1b\\",
  "\x1b]8;;\x07",
];

export const CLUSTERS = [
  ..."abcxyz-.,日本語。」「한é",
  "e\u0301",
  "👍🏽",
  "👨‍👩‍👧",
  "🇯🇵",
  "⚠️",
  "1️⃣",
  "กี",
  "น้ำ",
  "क्षि",
  "ｶﾞ",
];

/** Words of mixed scripts, with styles and hyperlinks between their clusters. */
export function styledText(random: Random, separators = [" "], longest = 40) {
  const piece = () => random.pick(random.chance(0.15) ? ESCAPES : random.chance(0.2) ? separators : CLUSTERS);
  return random.list(0, longest, piece).join("");
}

export const link = (text: string, end = "\x07") => `\x1b]8;;https://example.com${end}${text}\x1b]8;;${end}`;
