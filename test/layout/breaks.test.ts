import { describe, expect, test } from "vitest";
import { clusterEnd } from "../../src/cells/clusters.js";
import { width, wrap } from "../../src/index.js";
import { allowsBreak } from "../../src/layout/breaks/annex-14.js";
import { hasSharedData } from "../support/files.js";
import { seeded } from "../support/random.js";
import { fromHex, LANGUAGES, paragraphsOf, rowsOf } from "../support/unicode.js";

test.each([
  ["Die Datei »config.json« fehlt", 16, "Die Datei|»config.json«|fehlt"],
  ["okay …and then", 7, "okay|…and|then"],
  ["run ../bin/x now", 8, "run|../bin/x|now"],
  ["see /usr/bin", 9, "see|/usr/bin"],
  ["then git add .", 12, "then git|add ."],
  ["use the --dry-run flag", 14, "use the|--dry-run flag"],
  ["Voulez-vous continuer ? Oui", 21, "Voulez-vous|continuer ? Oui"],
  ["continuer ?", 9, "continuer|?"],
  ["Il a dit « bonjour » hier", 12, "Il a dit|« bonjour »|hier"],
  ["ab ( .git )", 8, "ab|( .git )"],
  ["ファイルをチェックします", 12, "ファイルを|チェックしま|す"],
  ["価格は￥500です", 8, "価格は|￥500で|す"],
  ["日本語\u00a0です", 7, "日本|語\u00a0です"],
  ["日本語\u2060です", 6, "日本|語\u2060です"],
  ["ab cd\u202fef", 6, "ab|cd\u202fef"],
  ["https://example.com/docs/getting-started", 30, "https://example.com/docs/|getting-started"],
  ["getting-started", 12, "getting-|started"],
  ["first—second", 9, "first—|second"],
  ["a first—second", 12, "a|first—second"],
  ["a b\u200bcd", 4, "a b\u200b|cd"],
  ["a bc \u200bde", 4, "a bc|\u200bde"],
  ["ไม่สามารถเปิดไฟล์ได้", 10, "ไม่สามารถ|เปิดไฟล์ได้"],
  ["ພາສາລາວງ່າຍ", 6, "ພາສາ|ລາວງ່າຍ"],
  ["ሁሉ የሰው፡ልጅ፡ሁሉ", 9, "ሁሉ የሰው፡|ልጅ፡ሁሉ"],
  ["ཀ བོད་ཡིག་", 6, "ཀ བོད་|ཡིག་"],
  ["ཀ་ཆོག །ཁ", 4, "ཀ་|ཆོག །|ཁ"],
  ["他说“好的”就走", 6, "他说|“好的”|就走"],
  ["파일이 없습니다", 12, "파일이|없습니다"],
  ["이 JSON을 읽기", 8, "이|JSON을|읽기"],
  ["읽기/쓰기권한", 10, "읽기/|쓰기권한"],
  ["없습니다.", 8, "없습니|다."],
])("%j at %d", (text, columns, lines) => expect(wrap(text, columns).replaceAll("\n", "|")).toBe(lines));

test("every breaking space is a place to break, and is dropped there", () => {
  const spaces = Array.from({ length: 0x3001 }, (_, code) => String.fromCharCode(code)).filter((it) =>
    /\p{Zs}/u.test(it),
  );
  const breaking = spaces.filter((space) => wrap(`a bb${space}cc`, 5) === "a bb\ncc");
  expect(spaces.filter((space) => !breaking.includes(space))).toEqual(["\u00a0", "\u2007", "\u202f"]);
});

test.each([
  "\x01",
  "🇯",
  "(",
  ".",
  "1,",
  " ?",
  "( ",
  "\u2060",
  "\u200b",
  "-",
  "กา",
  "\u3000",
  "“",
  "한",
  "\x01 ",
  "\u200e\u200d",
])("a long run of %j is wrapped whole", (unit) => {
  const text = `a${unit.repeat(100_000)}${"b".repeat(50)}`;
  expect(wrap(text, 40).replace(/[\n \u3000]/g, "")).toBe(text.replace(/[ \u3000]/g, ""));
});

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
