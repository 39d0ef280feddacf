import { expect, test } from "vitest";
import { StyledText } from "../../src/cells/styled-text.js";
import { sanitize, stripAnsi, width } from "../../src/index.js";
import { seeded } from "../support/random.js";
import { link } from "../support/text.js";

test.each([
  [link("manual"), "manual"],
  [link("manual", "\x1b\\"), "manual"],
  ["\x1b[38;2;1;2;3ma\x1b[0m\x1b[2K\x1b[?25lb\x1b(B\x1b7", "ab"],
  ["\x1bPpayload\x1b\\a\x9b31mb", "ab"],
  ["\x1b]8;;unterminated \x1b[1mtext", "\x1b]8;;unterminated text"],
  ["cut \x1b[3", "cut \x1b[3"],
])("stripAnsi(%j)", (text, plain) => expect(stripAnsi(text)).toBe(plain));

test("the quick ways past sequences find what the full pattern finds", () => {
  const random = seeded(16);
  const parts = [..."\x1b\x07\x90\x98\x9b\x9c\x9d\x9e\x9f[]\\01;:?/ @~\x7fmKP日", "\x1b[", "\x1b[", "\x1b]"];
  for (let round = 0; round < 5000; round++) {
    const text = random.list(0, 10, () => random.pick(parts)).join("");
    // A sequence in front sends the whole text through the pattern.
    const plain = stripAnsi(`\x1b[m${text}`);
    const styled = new StyledText(text);
    expect([stripAnsi(text), styled.plain, styled.length, styled.columns]).toEqual([
      plain,
      plain,
      plain.length,
      width(text),
    ]);
  }
});

test("many unterminated escapes are scanned to the end", () => {
  expect(width("\x1b]x".repeat(300_000))).toBe(600_000);
});

test("a payload of ten million characters is one sequence, and hides none after it if it has no end", () => {
  const start = `\x1b]52;${"x".repeat(1e7)}`;
  expect(stripAnsi(`a${start}\x07b`)).toBe("ab");
  expect(stripAnsi(`${start}\x1b[1mb`)).toHaveLength(start.length + 1);
});

test("sanitize spells out controls, escapes and overrides, and keeps other text", () => {
  expect(sanitize("a\x1b[2J\r\n\t\0\x7f\x9b\u202e\u2066")).toBe("a\\x1b[2J\\r\\n\\t\\x00\\x7f\\x9b\\u202e\\u2066");
  expect(sanitize("größe 👨‍👩‍👧 C:\\x")).toBe("größe 👨‍👩‍👧 C:\\x");
});
