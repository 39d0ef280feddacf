import { expect, test } from "vitest";
import * as strings from "../../src/strings/index.js";
import { thrownBy } from "../support/errors.js";
import { seeded } from "../support/random.js";

test("replace is literal, replaces all and never rescans", () => {
  expect(strings.replace("a.b.c", ".", "$&")).toBe("a$&b$&c");
  expect(strings.replace("aaa", "aa", "a")).toBe("aa");
  expect(strings.replace("abc", "", "x")).toBe("abc");
});

test("split keeps empty pieces and never gives none", () => {
  expect(strings.split(",a,,", ",")).toEqual(["", "a", "", ""]);
  expect(strings.split("", ",")).toEqual([""]);
  expect(strings.split("", "")).toEqual([""]);
  expect(strings.split("abc", "")).toEqual(["abc"]);
});

test("lazySplit equals split, and join undoes both", () => {
  const random = seeded(1);
  const word = (longest: number) => random.list(0, longest, () => random.pick([..."ab,😀"])).join("");
  for (let round = 0; round < 2000; round++) {
    const [text, delimiter] = [word(10), word(2)];
    expect([...strings.lazySplit(text, delimiter)]).toEqual(strings.split(text, delimiter));
    expect(strings.join(strings.lazySplit(text, delimiter), delimiter)).toBe(text);
  }
  expect(strings.join(new Set([1, null]), "+")).toBe("1+null");
});

test("strip works on code points", () => {
  expect(strings.strip("😀😁x😁😀", "😀")).toBe("😁x😁");
  expect([strings.lstrip("\u3000a\x85"), strings.rstrip("\u3000a\x85"), strings.strip("  ")]).toEqual([
    "a\x85",
    "\u3000a",
    "",
  ]);
  const points = Array.from({ length: 0x10000 }, (_, point) => String.fromCharCode(point));
  expect(points.filter((it) => strings.strip(it) === "")).toEqual(points.filter((it) => /\p{White_Space}/u.test(it)));
});

test("trim works on ASCII only", () => {
  expect(strings.trim("\t\xa0a \n")).toBe("\xa0a");
  expect([strings.ltrim("-a-", "-"), strings.rtrim("-a-", "-")]).toEqual(["a-", "-a"]);
  expect(thrownBy(() => strings.ltrim("a", "«")).message).toBe(
    'ltrim needs ASCII characters (lstrip takes any), but got "«"',
  );
});

test("lower and upper cover Unicode", () => {
  expect([strings.lower("ÄΣ I"), strings.upper("größe i")]).toEqual(["äς i", "GRÖSSE I"]);
});

test("UTF-8 round-trips, mark included", () => {
  expect(strings.decodeUtf8(strings.encodeUtf8("\ufeffgröße 😀"))).toBe("\ufeffgröße 😀");
});

test("decodeUtf8 names the offset at which a replacing decoder first fails", () => {
  const random = seeded(2);
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5];
  for (let round = 0; round < 3000; round++) {
    const bytes = Uint8Array.from([...random.list(0, 6, () => random.pick(edges)), 0xff]);
    const offset = Buffer.byteLength(strings.decodeUtf8(bytes, { invalid: "replace" }).split("\ufffd")[0]);
    expect(thrownBy(() => strings.decodeUtf8(bytes)).message).toContain(`at offset ${offset}.`);
  }
});

test("a change of case leaves styles, links and other escapes as they are", () => {
  const around = (one, other) => `\x1b[2K\x1b[31m${one}\x1b]8;;https://a.test/Ab\x07${other}\x1b]8;;\x07\x1b[39m`;
  expect(strings.upper(`ß${around("größe", "a")}b`)).toBe(`SS${around("GRÖSSE", "A")}B`);
  expect(strings.lower(around("ΟΔΟΣ", "A"))).toBe(around("οδος", "a"));
});
