import { expect, test } from "vitest";
import { harmless, harmlessLines, harmlessToWrap } from "../../src/cells/harmless.js";
import { box, stripAnsi, table, width } from "../../src/index.js";
import { seeded } from "../support/random.js";
import { link } from "../support/text.js";

test.each([
  ["plain 日本", "plain 日本"],
  ["\x1b[31mred\x1b[39m", "\x1b[31mred\x1b[39m"],
  ["\x1b[1;38;5;208mopen", "\x1b[1;38;5;208mopen\x1b[39m\x1b[22m"],
  [link("manual"), link("manual")],
  [link("manual", "\x1b\\"), link("manual", "\x1b\\")],
  ["\x1b]8;;https://a.example\x07open", "\x1b]8;;https://a.example\x07open\x1b]8;;\x07"],
  ["\x1b[01;31m\x1b[Kgrep\x1b[m\x1b[K", "\x1b[01;31mgrep\x1b[m"],
  ["\x1b[1mtput\x1b(B\x1b[m \x1b[1mtmux\x1b[m\x0f", "\x1b[1mtput\x1b[m \x1b[1mtmux\x1b[m"],
  ["\x1b[31ma\x1b[2Jb\x1b[39m", "\x1b[31ma\\x1b[2Jb\x1b[39m"],
  ["\x1b]52;c;aGk=\x07", "\\x1b]52;c;aGk=\\x07"],
  ["\x1b[2K\x1b[>4;2m\x1b(0\x0e\b", "\\x1b[2K\\x1b[>4;2m\\x1b(0\\x0e\\x08"],
  ["\x9b31ma\x9b2J\x9d0;title\x9c", "\x9b31ma\\x9b2J\\x9d0;title\\x9c\x1b[39m"],
  ["\x1b]8;;cut \x1b[1mshort\x1b[3", "\\x1b]8;;cut \x1b[1mshort\\x1b[3\x1b[22m"],
  ["\x1b]8;;a\bb\x07text", "\\x1b]8;;a\\x08b\\x07text"],
  ["\x1b\x1b[K[2J", "\\x1b[2J"],
])("a label, a cell and a box show %j as %j", (text, shown) => {
  expect(harmless(text)).toBe(shown);
  const plain = stripAnsi(shown);
  expect(stripAnsi(table([[text, "|"]], { header: [text] }))).toBe(`${plain}\n${plain}  |`);
  const [top, middle] = stripAnsi(box(text, { title: text, border: "ascii" })).split("\n");
  expect([top, middle]).toEqual([`+- ${plain} -+`, `| ${plain}   |`]);
});

test("one line spells out tabs, line ends and marks of direction, and a cell lays them out", () => {
  expect(harmless("a\tb\r\n\x1b[1m\u202ec")).toBe("a\\tb\\r\\n\x1b[1m\\u202ec\x1b[22m");
  expect(table([["a\tb\r\n\u200e-1\x07"]])).toBe("a       b\n\u200e-1\\x07");
});

test("each of several lines opens and closes the style that runs through them", () => {
  expect(harmlessLines("\x1b[31ma\r\nb\rc\x1b[39m\nd")).toEqual(["\x1b[31ma\x1b[39m", "\x1b[31mb\\rc\x1b[39m", "d"]);
});

test("whatever the text, only styles and links are left, and a second pass changes nothing", () => {
  const random = seeded(18);
  const starts = ["\x1b[", "\x1b]", "\x1b]8;;", "\x9d8;;", "\x1b\\", "\x1b[K", "\x1b[1m", "\x1b(", "52;"];
  const parts = [..."\x1b\x07\x0f\x18\x90\x9b\x9c\x9d\t\r\n[]\\02;mJKBPa日", ...starts];
  const allowed = /(?:\x1b\[|\x9b)[\d;:]*m|(?:\x1b\]|\x9d)8;[ -~日]*(?:\x07|\x1b\\|\x9c)/g;
  for (let round = 0; round < 5000; round++) {
    const text = random.list(0, 12, () => random.pick(parts)).join("");
    const line = harmless(text);
    expect(line.replace(allowed, "")).toMatch(/^[ -~日]*$/);
    expect(harmless(line)).toBe(line);
    expect(harmlessToWrap(text).replace(allowed, "")).toMatch(/^[\t\r\n -~日]*$/);
    const lines = box(text, { title: text }).split("\n");
    expect(lines.join("").replace(allowed, "")).toMatch(/^[ -~日─-┘]*$/);
    expect(new Set(lines.map((each) => width(each))).size).toBe(1);
  }
});
