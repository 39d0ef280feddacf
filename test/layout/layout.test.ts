import { describe, expect, test } from "vitest";
import { createColors, pad, printf, slice, stripAnsi, table, truncate, wrap } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { link } from "../support/text.js";

const { red, bold, bgBlue, tail } = createColors({ level: 1 });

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
    ["\x9b1maa bb\x9d0;a\tb\x07\tc", 2, "\x1b[1maa\x1b[22m\n\x1b[1mbb\x1b[22m\n\x9d0;a\tb\x07\x1b[1mc\x1b[22m"],
    ["aa \x1b[Kbb\x1b[K", 2, "aa\n\x1b[Kbb\x1b[K"],
  ])("%j at %d", (text, columns, wrapped) => expect(wrap(text, columns)).toBe(wrapped));

  test("an indent can be a text", () => {
    expect(wrap("aa bb\n\ncc\n", 6, { indent: "# ", hangingIndent: "> " })).toBe("# aa\n# > bb\n#\n# cc\n");
    expect(wrap("aa bb", 5, { indent: red("日") })).toBe(`${red("日")}aa\n${red("日")}bb`);
    expect(wrap("aa bb", 8, { indent: "\t", tabSize: 4 })).toBe("    aa\n    bb");
  });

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
  expect(truncate(red("abcdef\nab"), 3)).toBe(`${red("ab…")}\n${red("ab")}`);
});

test.each([
  ["✔ größer", "end", "✔ gr…"],
  ["✔ größer", "middle", "✔ …er"],
  ["✔ größer", "start", "…ößer"],
  ["✔ ab1\ufe0f\u20e3", "end", "✔ ab…"],
  ["✔ a1\ufe0f\u20e3", "end", "✔ a1\ufe0f\u20e3"],
  ["✔ ae\u0301cd", "end", "✔ ae\u0301…"],
  ["✔ 𝐚𝐛𝐜𝐝", "end", "✔ 𝐚𝐛…"],
  ["✔日本語", "middle", "✔…語"],
  ["✔ a\x9d0;title\x1b\\bc", "end", "✔ a\x9d0;title\x1b\\bc"],
] as const)("truncate counts the columns of %j, and cuts at its %s", (text, position, expected) =>
  expect(truncate(text, 5, { position })).toBe(expected),
);

test("truncate keeps every sequence of a text that fits", () => expect(truncate("50%\x1b[K", 9)).toBe("50%\x1b[K"));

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

test("the ellipsis has the style of the text that it replaces", () => {
  expect(truncate(bgBlue("selected row text"), 9)).toBe(bgBlue("selected…"));
  expect(truncate(bgBlue("selected row text"), 5, { position: "middle" })).toBe(bgBlue("se…xt"));
  expect(truncate(bgBlue("selected row text"), 5, { position: "start" })).toBe(bgBlue("…text"));
  expect(truncate(`${red("ab")}cdef`, 3)).toBe(`${red("ab")}…`);
  expect(truncate(`ab${red("cd")}ef${bold("gh")}`, 5, { position: "middle" })).toBe(`ab${red("…")}${bold("gh")}`);
  expect(truncate(`ab${red("cd")}ef`, 3, { position: "start" })).toBe(`${red("…")}ef`);
  expect([truncate(red("a"), 0), truncate(`ab${red("c")}`, 2, { ellipsis: "" })]).toEqual(["", "ab"]);
  expect(truncate(link("manual"), 4)).toBe(link("man…"));
  expect(truncate(bgBlue("abcdef"), 3, { position: "middle", ellipsis: red("…") })).toBe(
    bgBlue(`a${red("…")}`) + bgBlue("f"),
  );
});

describe.each([tail(), "\x1b[39m", "\x1b[22m", "\x1b]8;;\x07"])(
  "%j, which ends a style from before the text,",
  (end) => {
    test("is kept", () => {
      const text = `done${end}`;
      const results = [wrap(text, 9), truncate(text, 9), table([[text]]), slice(text, 0), pad(text, 4)];
      expect(results).toEqual(results.map(() => text));
      expect([wrap(end, 9), truncate(end, 9), slice(end, 0)]).toEqual([end, end, end]);
    });

    test("is kept where the text around it is cut away", () => {
      expect(truncate(`well done${end}!`, 3)).toBe(`we…${end}`);
      expect(truncate(`a${end}bcdef`, 3, { position: "start" })).toBe(`${end}…ef`);
      expect([slice(`a${end}bc`, 2), slice(`abc${end}`, 0, 1)]).toEqual([`${end}c`, `a${end}`]);
      expect(printf("%.2s", `done${end}`)).toBe(`do${end}`);
      expect(wrap(`aa${end} bb`, 2)).toBe(`aa${end}\nbb`);
      expect(wrap(`aa ${end}bb`, 2)).toBe(`aa\n${end}bb`);
      expect(table([[`a${end}\nb`, "c"]])).toBe(`a${end}  c\nb`);
    });
  },
);

test("a reset inside a longer sequence is kept, and one that closes the text's own style stands once", () => {
  expect(truncate("abcd\x1b[0;1me", 3)).toBe("ab…\x1b[0m");
  expect(wrap("\x1b[31mred\x1b[0m", 9)).toBe("\x1b[31mred\x1b[0m");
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
  () => pad("a", 1, "top"),
  () => wrap("a", 9, { indent: "\n" }),
])("refuses a bad argument (%#)", (work) => expect(thrownBy(work).code).toBe("INVALID_ARGUMENT"));
