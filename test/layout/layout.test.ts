import { describe, expect, test } from "vitest";
import { createColors, pad, slice, stripAnsi, table, truncate, width, wrap } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { link } from "../support/text.js";

const { red, bold } = createColors({ level: 1 });

describe("wrap", () => {
  test.each([
    ["one two three", 7, "one two\nthree"],
    ["ab\tcdefgh", 10, "ab\ncdefgh"],
    ["a\tb\n\x1b[1m日\tc", 10, "a       b\n\x1b[1m日      c\x1b[22m"],
    ["a\r\n\r\n  b\rc\n", 5, "a\n\n  b\nc\n"],
    ["a   \nb", 2, "a\nb"],
    ["      word", 5, "word"],
    ["a abcdefg b", 3, "a\nabc\ndef\ng b"],
    ["see .gitignore", 11, "see\n.gitignore"],
    ["日本語。です", 6, "日本\n語。で\nす"],
    ["はい「設定」", 6, "はい\n「設\n定」"],
    ["abcd。", 5, "abc\nd。"],
    ["x ok👍🏽", 5, "x\nok👍🏽"],
    ["日本", 1, "日\n本"],
    ["", 5, ""],
    [red("aa bb"), 2, `${red("aa")}\n${red("bb")}`],
    [link("aa bb"), 2, `${link("aa")}\n${link("bb")}`],
    ["aa \x1b[Kbb\x1b[K", 2, "aa\n\x1b[Kbb\x1b[K"],
  ])("%j at %d", (text, columns, wrapped) => expect(wrap(text, columns)).toBe(wrapped));

  test("indents count toward the width, and give way", () => {
    expect(wrap("aa bb cc\n\ndd", 6, { indent: 1, hangingIndent: 2 })).toBe(" aa bb\n   cc\n\n dd");
    expect(wrap("日本", 4, { indent: 9 })).toBe("  日\n  本");
  });
});

test("truncate keeps the ellipsis inside the width", () => {
  expect(["end", "middle", "start"].map((position) => truncate("abcdefgh", 5, { position }))).toEqual([
    "abcd…",
    "ab…gh",
    "…efgh",
  ]);
  expect([
    truncate("日本語", 4),
    truncate("abc", 3),
    truncate("abcd", 2, { ellipsis: "..." }),
    truncate("a", 0),
  ]).toEqual(["日…", "abc", "..", ""]);
  expect(truncate(red("abcdef\nab"), 3)).toBe(`${red("ab")}…\n${red("ab")}`);
});

test("slice keeps styles and links, and drops half a character", () => {
  expect(slice(link("manual"), 0, 3)).toBe(link("man"));
  expect(slice(link("manual", "\x1b\\"), 3)).toBe(link("ual", "\x1b\\"));
  expect(slice(`a${bold("bc")}d`, 2, 4)).toBe(`${bold("c")}d`);
  expect([slice("日本語", 1, 5), slice("abc", 2, 1), slice(red("a"), 5)]).toEqual(["本", "", ""]);
});

test("pad counts columns", () => {
  expect([pad("日", 5), pad(red("a"), 3, "right"), pad("a", 4, "center"), pad("abc", 1)]).toEqual([
    "日   ",
    `  ${red("a")}`,
    " a  ",
    "abc",
  ]);
});

describe("table", () => {
  const rows = [["日本", 1], ["a\nb", 200, "x"], [null]];

  test("aligns, and leaves no trailing spaces", () => {
    expect(table(rows, { header: ["name", "n"], align: ["left", "right"], indent: 1 })).toBe(
      " name    n\n 日本    1\n a     200  x\n b\n",
    );
    expect(table([])).toBe("");
  });

  test("draws borders", () => {
    expect(table([["日本", 1]], { header: ["a", "b"], border: true })).toBe(
      "┌──────┬───┐\n│ a    │ b │\n├──────┼───┤\n│ 日本 │ 1 │\n└──────┴───┘",
    );
    expect(table([["a"]], { border: "ascii" })).toBe("+---+\n| a |\n+---+");
  });

  test("wraps two 60-column cells into 40", () => {
    const drawn = table([["a".repeat(60), "b".repeat(60)]], { maxWidth: 40 });
    expect(drawn.split("\n").map(width)).toEqual([40, 40, 40, 24]);
    expect([drawn.match(/a/g)?.length, drawn.match(/b/g)?.length]).toEqual([60, 60]);
  });

  test("narrows the widest column first, and overflows below its minimum", () => {
    expect(table([["id", "one two three"]], { maxWidth: 11 })).toBe("id  one two\n    three");
    expect(table([["日本", "語"]], { maxWidth: 3 })).toBe("日  語\n本");
  });
});

test("awkward inputs of a million characters finish whole", () => {
  expect(wrap("x".repeat(1e6), 80).replaceAll("\n", "")).toHaveLength(1e6);
  expect(wrap(`a${"\u0301".repeat(1e6)} b`, 1).split("\n")).toHaveLength(2);
  expect(stripAnsi(wrap("\x1b[1m\x1b[31mab ".repeat(80_000), 2))).toBe("ab\n".repeat(80_000).trim());
});

test.each([
  () => wrap("a", 0),
  () => wrap("a", NaN),
  () => pad("a", 1e9),
  () => slice("a", -1),
  () => table(["row"]),
  () => pad("a", 1, "top"),
])("refuses a bad argument (%#)", (work) => expect(thrownBy(work).code).toBe("INVALID_ARGUMENT"));
