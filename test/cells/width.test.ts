import { expect, test } from "vitest";
import { width } from "../../src/index.js";
import { runModule } from "../support/child.js";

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

test("everyday clusters are measured without string-width, which cannot load without Intl.Segmenter", () => {
  const source = `
    import { width } from "ttykit/layout";
    delete Intl.Segmenter;
    console.log(width("👍🏽 नमस्ते"), width("👨‍👩‍👧🇯🇵1️⃣☝🏽น้ำ"), width("한글".normalize("NFD")));
    width("\\u06001");`;
  const { stdout, stderr } = runModule(source);
  expect([stdout, stderr]).toEqual(["6 10 4\n", expect.stringContaining("Intl.Segmenter is not a constructor")]);
});
