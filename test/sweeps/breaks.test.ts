import { describe, expect, test } from "vitest";
import { clusterEnd } from "../../src/cells/clusters.js";
import { width, wrap } from "../../src/index.js";
import { allowsBreak } from "../../src/layout/breaks/annex-14.js";
import { hasSharedData } from "../support/files.js";
import { seeded } from "../support/random.js";
import { fromHex, LANGUAGES, paragraphsOf, rowsOf } from "../support/unicode.js";

/** For each line but the last: where it starts and ends in `text`, and where the next one starts. */
function breaksOf(text: string, columns: number) {
  const lines = wrap(text, columns).split("\n");
  let start = 0;
  return lines.slice(0, -1).map((line, row) => {
    const found = { start, end: start + line.length, next: text.indexOf(lines[row + 1], start + line.length) };
    start = found.next;
    return found;
  });
}

function clusterStarts(text: string) {
  const starts = [];
  for (let index = clusterEnd(text, 0); index < text.length; index = clusterEnd(text, index)) starts.push(index);
  return starts;
}

describe.skipIf(!hasSharedData)("against public data", () => {
  const cases = () =>
    rowsOf("LineBreakTest.txt").map((row) => ({ row, pieces: row.split("÷").filter(Boolean).map(fromHex) }));

  test("the rules give every break of LineBreakTest.txt, and no other", () => {
    const piecesOf = (text: string) => {
      const pieces = [""];
      let index = 0;
      for (const character of text) {
        if (index > 0 && allowsBreak(text, index)) pieces.push("");
        pieces[pieces.length - 1] += character;
        index += character.length;
      }
      return pieces;
    };
    const all = cases();
    expect(all).toHaveLength(19_338);
    const wrong = all.filter(({ pieces }) => piecesOf(pieces.join("")).join("÷") !== pieces.join("÷"));
    expect(wrong.map(({ row }) => row).slice(0, 20)).toEqual([]);
  });

  test("wrap keeps the width and the text on chains of its cases", () => {
    const [random, all] = [seeded(15), cases()];
    const ink = (text: string) => text.replace(/\s/g, "");
    for (let round = 0; round < 5000; round++) {
      const [text, columns] = [random.list(1, 6, () => random.pick(all).pieces.join("")).join(""), random.int(6, 12)];
      const wrapped = wrap(text, columns);
      expect(ink(wrapped)).toBe(ink(text));
      const tooWide = wrapped.split("\n").filter((line) => width(line) > columns && clusterStarts(line).length > 0);
      expect(tooWide).toEqual([]);
    }
  });

  const words = new Intl.Segmenter("en", { granularity: "word" });
  const UNSPACED = /^[\p{Script=Thai}\p{Script=Khmer}]{2}$/u;

  /** The places where a paragraph may break, by the annex and by the words of the whole paragraph. */
  function goodPlaces(text: string) {
    const wordStarts = new Set(Array.from(words.segment(text), ({ index }) => index));
    return clusterStarts(text).filter((index) => {
      const pair = text.slice(index - 1, index + 1);
      if (UNSPACED.test(pair) && /^[\p{L}\p{M}]\p{L}$/u.test(pair)) return wordStarts.has(index);
      return allowsBreak(text, index) && !/^[\p{L}\p{N}]\p{Script=Hangul}$/u.test(pair);
    });
  }

  test.each(LANGUAGES)("%s at 30 to 80 columns breaks at a good place wherever a line has one", (language) => {
    const wrong = [];
    let breaks = 0;
    for (const text of paragraphsOf(language)) {
      const places = goodPlaces(text);
      for (let columns = 30; columns <= 80; columns++) {
        for (const { start, end, next } of breaksOf(text, columns)) {
          breaks++;
          if (!places.includes(next) && places.some((place) => place > start && place <= end))
            wrong.push(`${text.slice(start, end)}|${text.slice(next, next + 9)}`);
        }
      }
    }
    expect(breaks).toBeGreaterThan(2000);
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  test.each(["tha", "khm"])("%s as one line with no spaces breaks between the same words", (language) => {
    const text = paragraphsOf(language)
      .join("")
      .replace(/[\s\u200b]/g, "");
    const places = new Set(goodPlaces(text));
    expect(breaksOf(text, 60).filter(({ next }) => !places.has(next))).toEqual([]);
  });
});
