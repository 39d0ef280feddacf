import { readFileSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { clusterEnd } from "../../src/cells/clusters.js";
import { width } from "../../src/index.js";
import { hasSharedData, sharedData } from "../support/files.js";
import { seeded } from "../support/random.js";
import { CLUSTERS, ESCAPES } from "../support/text.js";

const segmenter = new Intl.Segmenter();
const segments = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const hex = (text: string) => Array.from(text, (it) => it.codePointAt(0)?.toString(16)).join(" ");
const fromHex = (points: string) =>
  String.fromCodePoint(...(points.match(/[\dA-F]+/g) ?? []).map((it) => Number.parseInt(it, 16)));
// The one documented exception among the texts below.
const hasJoinedAm = (text: string) => /.[\u0e33\u0eb3]/su.test(text);
const disagreements = (texts: string[]) =>
  texts
    .filter((text) => !hasJoinedAm(text) && width(text) !== stringWidth(text))
    .map(hex)
    .slice(0, 10);

function clusters(text: string) {
  const found = [];
  for (let start = 0; start < text.length; start = clusterEnd(text, start))
    found.push(text.slice(start, clusterEnd(text, start)));
  return found;
}

function rows(file: string) {
  const lines = readFileSync(join(sharedData, "unicode-17", file), "utf8").split("\n");
  return lines.map((line) => line.split(/[#;]/)[0].trim()).filter(Boolean);
}

test.each([
  ["\u2600\ufe0e", 1],
  ["\u2600\ufe0f", 2],
  ["\u0e01\u0e35", 1],
  ["\u0e19\u0e33", 2],
  ["\u0e99\u0eb3", 2],
  ["\u0e19\u0e49\u0e33", 2],
  ["", 0],
  ["a\tb\n", 2],
  ["\x1b[31m日本\x1b[39m", 4],
  ["\x9d0;title\x07x", 1],
])("width of %j is %d", (text, columns) => expect(width(text)).toBe(columns));

test("a million combining marks are one column", () => expect(width(`a${"\u0301".repeat(1e6)}`)).toBe(1));

// string-width follows the Unicode version of the runtime, and the table is of version 17.
describe.skipIf(process.versions.unicode !== "17.0")("against string-width", () => {
  const everyPoint = Array.from({ length: 0x110000 }, (_, point) => String.fromCodePoint(point));
  const special = everyPoint.filter((it) => /[\p{M}\p{Cf}\p{Emoji}\u1100-\u11ff\uff9e\uff9f]/u.test(it));

  test("every code point", () => expect(disagreements(everyPoint)).toEqual([]), 200_000);

  test("every mark and emoji, before and after others", () => {
    const pairs = special.flatMap((it) => [`a${it}`, `${it}a`, `${it}\ufe0f`, `${it}\u0301`, `☀${it}`, `\u1100${it}`]);
    expect(disagreements(pairs)).toEqual([]);
  });

  test("seeded mixes with escapes, whole and broken", () => {
    const random = seeded(4);
    const joiners = [..."\u200d\u200c\ufe0f\ufe0e\u20e3\u094d\u0915\u0600\u1100\u1161\u11a8가각🇯😀🏽\r\n\t", "\ud83d"];
    const fragments = [..."\x1b\x1b\x9b[]P_k\\;0R m(\x07\x9c\x18", "\x1b]P1234567"];
    const pools = [CLUSTERS, ESCAPES, joiners, joiners, fragments, special];
    const texts = Array.from({ length: 30_000 }, () =>
      random.list(1, 10, () => random.pick(random.pick(pools))).join(""),
    );
    expect(disagreements(texts)).toEqual([]);
    expect(texts.filter((text) => clusters(text).join("|") !== segments(text).join("|")).map(hex)).toEqual([]);
  });

  test.skipIf(!hasSharedData).each(["emoji-test.txt", "GraphemeBreakTest.txt", "EastAsianWidth.txt"])(
    "every sequence of %s",
    (file) => {
      const texts = rows(file).map(fromHex);
      expect(texts.length).toBeGreaterThan(700);
      expect(disagreements(texts)).toEqual([]);
    },
  );
});

test.skipIf(!hasSharedData)("clusters break where GraphemeBreakTest.txt says", () => {
  for (const row of rows("GraphemeBreakTest.txt")) {
    expect(clusters(fromHex(row)), row).toEqual(row.split("÷").filter(Boolean).map(fromHex));
  }
});
