import stringWidth from "string-width";
import { describe, expect, onTestFinished, test } from "vitest";
import { clusterEnd } from "../../src/cells/clusters.js";
import { configureWidth, width } from "../../src/index.js";
import { hasSharedData } from "../support/files.js";
import { seeded } from "../support/random.js";
import { CLUSTERS, ESCAPES } from "../support/text.js";
import { fromHex, LANGUAGES, paragraphsOf, rowsOf } from "../support/unicode.js";

const segmenter = new Intl.Segmenter();
const segments = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const hex = (text: string) => Array.from(text, (it) => it.codePointAt(0)?.toString(16)).join(" ");
// The one documented exception among the texts below.
const hasJoinedAm = (text: string) => /.[\u0e33\u0eb3]/su.test(text);
const disagreements = (texts: string[], options = {}) =>
  texts
    .filter((text) => !hasJoinedAm(text) && width(text) !== stringWidth(text, options))
    .map(hex)
    .slice(0, 10);

function clusters(text: string) {
  const found = [];
  for (let start = 0; start < text.length; start = clusterEnd(text, start))
    found.push(text.slice(start, clusterEnd(text, start)));
  return found;
}

// string-width follows the Unicode version of the runtime, and the table is of version 17.
describe.skipIf(process.versions.unicode !== "17.0")("against string-width", () => {
  const everyPoint = Array.from({ length: 0x110000 }, (_, point) => String.fromCodePoint(point));
  const special = everyPoint.filter((it) => /[\p{M}\p{Cf}\p{Emoji}\u1100-\u11ff\uff9e\uff9f]/u.test(it));

  test("every code point", () => expect(disagreements(everyPoint)).toEqual([]), 200_000);

  test("every mark and emoji, before and after others", () => {
    const pairs = special.flatMap((it) => [`a${it}`, `${it}a`, `${it}\ufe0f`, `${it}\u0301`, `☀${it}`, `\u1100${it}`]);
    expect(disagreements(pairs)).toEqual([]);
  });

  test("every emoji with a tone or a keycap, joined to another, and every pair of regional indicators", () => {
    const emoji = special.filter((it) => /\p{Emoji}/u.test(it));
    const tails = ["🏻", "🏿", "\ufe0f🏽", "🏽\ufe0f", "\u20e3", "\ufe0f\u20e3", "\u200d", "\u200d♀", "\u093e"];
    const letters = emoji.filter((it) => /\p{Regional_Indicator}/u.test(it));
    const flags = letters.flatMap((first) => letters.flatMap((second) => [first + second, `${first}${second}\ufe0f`]));
    const longChains = [16, 17, 25, 26].flatMap((count) =>
      ["☀", "👨"].map((it) => Array(count).fill(it).join("\u200d")),
    );
    expect(disagreements([...emoji.flatMap((it) => tails.map((tail) => it + tail)), ...flags, ...longChains])).toEqual(
      [],
    );
  });

  test("every mark in a conjunct and on an emoji, and every jamo in a syllable", () => {
    const marks = special.filter((it) => /\p{M}|[\uff9e\uff9f]/u.test(it));
    const jamo = everyPoint.filter((it) => /[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/.test(it));
    const texts = [
      ...marks.flatMap((it) => [`क्${it}षि`, `☝${it}\u200d☀`, `한${it}`, `\u0301${it}`]),
      ...jamo.flatMap((it) => [
        `${it}\u1161`,
        `${it}\u1161\u11a8`,
        `\u1100${it}\u11a8`,
        `\u1100\u1161${it}`,
        `가${it}`,
      ]),
    ];
    expect(disagreements(texts)).toEqual([]);
  });

  test("ambiguous: 2 equals its option", () => {
    onTestFinished(() => configureWidth({ ambiguous: 1 }));
    configureWidth({ ambiguous: 2 });
    const random = seeded(5);
    const pools = [CLUSTERS, special, [..."я±…§°☀♀\u0600\u00ad\u200d\ufe0f\u0301\u093e🏽"]];
    const mixes = Array.from({ length: 10_000 }, () =>
      random.list(2, 6, () => random.pick(random.pick(pools))).join(""),
    );
    const assigned = everyPoint.filter((it, point) => point % 997 === 0 || !/[\p{Cn}\p{Co}\p{Ideographic}]/u.test(it));
    expect(disagreements([...assigned, ...mixes], { ambiguousIsNarrow: false })).toEqual([]);
  });

  test.skipIf(!hasSharedData)("every paragraph in 15 languages", () => {
    expect(disagreements(LANGUAGES.flatMap(paragraphsOf))).toEqual([]);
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
      const texts = rowsOf(file).map(fromHex);
      expect(texts.length).toBeGreaterThan(700);
      expect(disagreements(texts)).toEqual([]);
    },
  );
});

test.skipIf(!hasSharedData)("clusters break where GraphemeBreakTest.txt says", () => {
  for (const row of rowsOf("GraphemeBreakTest.txt")) {
    expect(clusters(fromHex(row)), row).toEqual(row.split("÷").filter(Boolean).map(fromHex));
  }
});
