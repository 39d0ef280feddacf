import { expect, test } from "vitest";
import { wrap } from "../../src/index.js";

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
  ["Silben\u00adtrennung", 9, "Silben\u00ad|trennung"],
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
