import { describe, expect, test } from "vitest";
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
  "the address of link": (text) => link("a", text),
  "the delimiter of split": (text) => t.split("a12345b", text),
  "the delimiter of lazySplit": (text) => [...t.lazySplit("a12345b", text)],
  "what replace finds": (text) => t.replace("a12345b", text, "x"),
  "what replace puts": (text) => t.replace("a", "a", text),
};
/** These have a default, which undefined asks for. */
const OPTIONAL = {
  "the ellipsis": (ellipsis) => t.truncate("a".repeat(50), 30, { ellipsis }),
  "the title": (title) => t.box("a", { title }),
  "the characters of strip": (characters) => t.strip("1a5", characters),
  "the characters of rtrim": (characters) => t.rtrim("1a5", characters),
  "the delimiter of join": (delimiter) => t.join([1, 2], delimiter),
};

describe.each(Object.entries({ ...CALLS, ...OPTIONAL }))("%s", (name, call) => {
  test("converts a value that has a text of its own", () => {
    for (const value of [12345, 0, 12n, false, new URL("https://example.com"), new String("abc")])
      expect(call(value)).toEqual(call(String(value)));
  });

  test("refuses any other", () => {
    const values = [
      {},
      Object.create(null),
      ["a"],
      Buffer.from("a"),
      /a/,
      Symbol("a"),
      () => "a",
      Promise.resolve("a"),
    ];
    for (const value of name in CALLS ? [...values, null, undefined] : values)
      expect(thrownBy(() => call(value)).message).toContain("needs a string, but got");
  });
});

test("numbers are measured and padded", () => expect([t.width(12345), t.pad(42, 6, "right")]).toEqual([5, "    42"]));

test("a style with no argument gives nothing, and shows a value as a template would", () => {
  expect([red(), red(0), red(undefined)]).toEqual(["", red("0"), red("undefined")]);
});

test.each([() => t.join(5, ","), () => t.vprintf("%s", "abc"), () => t.vprintf("%s", 5)])(
  "refuses what is no list (%#)",
  (work) => expect(thrownBy(work).code).toBe("INVALID_ARGUMENT"),
);
