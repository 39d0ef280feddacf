import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as t from "../../src/index.js";
import { thrownBy } from "../support/errors.js";

const { red, link } = t.createColors({ level: 1 });
const ONE_TEXT = "width stripAnsi sanitize box lower upper strip lstrip rstrip trim ltrim rtrim".split(" ");
const CALLS = {
  ...Object.fromEntries(Object.entries(t).filter(([name]) => ONE_TEXT.includes(name))),
  wrap: (text) => t.wrap(text, 3),
  truncate: (text) => t.truncate(text, 3),
  slice: (text) => t.slice(text, 1),
  pad: (text) => t.pad(text, 9, "right"),
  split: (text) => t.split(text, "3"),
  lazySplit: (text) => [...t.lazySplit(text, "3")],
  replace: (text) => t.replace(text, "3", "x"),
  link: (text) => link(text, "https://example.com"),
  "what replace puts": (text) => t.replace("a", "a", text),
  "the address of link": (text) => link("a", text),
  "the delimiter of split": (text) => t.split("a12345b", text),
  "the delimiter of lazySplit": (text) => [...t.lazySplit("a12345b", text)],
  "what replace finds": (text) => t.replace("a12345b", text, "x"),
  "the ellipsis": (ellipsis) => t.truncate("a".repeat(50), 30, { ellipsis }),
  "the title": (title) => t.box("a", { title }),
  "the delimiter of join": (delimiter) => t.join([1, 2], delimiter),
};

const SHOWS_ANYTHING = /^(width|pad|link|what .*|the (address|delimiter) .*)$/;
const WITH_NO_TEXT = [{}, ["a", "b"], Uint8Array.of(97), () => "a", Promise.resolve("a")];
const callsWhere = (isWanted: (name: string) => boolean) => Object.entries(CALLS).filter(([name]) => isWanted(name));

test.each(Object.entries(CALLS))("%s converts a value that has a text of its own", (_, call) => {
  const objects = [new URL("https://example.com"), new Error("no"), new Date(0), new String("abc"), Buffer.from("é")];
  for (const value of [12345, 0, 12n, false, ...objects, { toString: () => "own" }, "v12".match(/\d+/), []])
    expect(call(value)).toEqual(call(String(value)));
});

test.each(callsWhere((name) => SHOWS_ANYTHING.test(name)))("%s shows any other as a template does", (_, call) => {
  for (const value of WITH_NO_TEXT) expect(call(value)).toEqual(call(`${value}`));
});

test.each(callsWhere((name) => !SHOWS_ANYTHING.test(name) && name !== "stripAnsi"))(
  "%s refuses any other",
  (_, call) => {
    for (const value of [...WITH_NO_TEXT, Object.create(null), Symbol("a"), null])
      expect(thrownBy(() => call(value)).message).toContain("needs a string, but got");
  },
);

test("stripAnsi gives any other back", () => {
  for (const value of WITH_NO_TEXT) expect(t.stripAnsi(value)).toBe(value);
});

test.each(callsWhere((name) => /^(?!stripAnsi|link)\w+$/.test(name)))("%s refuses an absent text", (_, call) => {
  for (const value of [null, undefined])
    expect(thrownBy(() => call(value)).message).toContain("needs a string, but got");
});

test("what is absent stays absent, where that has a meaning", () => {
  expect([t.stripAnsi(null), t.stripAnsi(undefined)]).toEqual([null, undefined]);
  expect([link("a", undefined), link("a", null), link("a", "")]).toEqual(["a", "a", "a"]);
  expect([t.decodeUtf8(undefined), t.encodeUtf8(undefined).length, t.vprintf("a", null)]).toEqual(["", 0, "a"]);
  expect([t.split("a null"), t.split("a null", null), t.replace("a", undefined, "b")]).toEqual([
    ["a null"],
    ["a null"],
    "a",
  ]);
});

test("a delimiter can be a pattern", () => {
  for (const pattern of [/\s+/, runInNewContext("/\\s+/g")]) {
    expect([t.split("a \tb", pattern), [...t.lazySplit("a \tb", pattern)]]).toEqual([
      ["a", "b"],
      ["a", "b"],
    ]);
    expect(t.replace("a \tb c", pattern, "$&")).toBe("a$&b$&c");
  }
  expect([t.split("a,b", /(,)/), t.replace("a,b;c", /(,)|(;)/, "-")]).toEqual([["a", ",", "b"], "a-b-c"]);
});

test("replace puts in a list or null as a template does", () => {
  expect([t.replace("<x>", "x", [1, 2]), t.replace("<x>", "x", null)]).toEqual(["<1,2>", "<null>"]);
});

test.each([t.strip, t.trim])(
  "the characters to remove can be a list or a set, but no index or pattern (%#)",
  (remove) => {
    expect([remove("-a.", ["-", "."]), remove("-a.", new Set("-."))]).toEqual(["a", "a"]);
    expect([remove(" a", null), remove("1a", [1])]).toEqual([" a", "1a"]);
    for (const work of [() => ["0 a "].map(remove), () => remove("/a/", /a/)])
      expect(thrownBy(work).message).toContain("needs the characters to remove");
  },
);

test("options that are no object are none, such as the index from map", () => {
  expect([t.wrap("a b", 1, false), t.truncate("abc", 2, 0), t.table([[1]], null)]).toEqual(["a\nb", "a…", "1"]);
  expect([[[1]], [[2]]].map(t.table)).toEqual(["1", "2"]);
  expect([t.wrap("a b", 1, 2), t.truncate("abc", 2, "end"), t.table([[1]], 80)]).toEqual(["a\nb", "a…", "1"]);
  expect([t.table([[1]], { columns: 80 }), t.table([[1]], { columns: ["name"] })]).toEqual(["1", "1"]);
});

test("numbers are measured and padded", () => expect([t.width(12345), t.pad(42, 6, "right")]).toEqual([5, "    42"]));

test("a style with no argument gives nothing, and shows a value as a template would", () => {
  expect([red(), red(0), red(undefined)]).toEqual(["", red("0"), red("undefined")]);
});

test("a list can be anything that has a length", () => {
  expect([t.join({ length: 2, 0: "a", 1: "b" }, ","), t.join(5, ","), t.vprintf("%s", "abc")]).toEqual([
    "a,b",
    "",
    "a",
  ]);
  expect(thrownBy(() => t.join(null, ",")).code).toBe("INVALID_ARGUMENT");
});
