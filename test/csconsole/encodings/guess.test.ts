import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { createLineReader, readText } from "../../../src/index.js";
import { runShell } from "../../support/child.js";
import { thrownBy } from "../../support/errors.js";
import { hasSharedData, sharedData } from "../../support/files.js";
import { seeded } from "../../support/random.js";

const inBothOrders = (text: string) => [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()];
const linesOf = (bytes: Uint8Array, options?) => [...createLineReader(bytes, options).lines()];
const split = (text: string) => text.replace(/\r?\n$/, "").split(/\r?\n/);
const UNCLEAR = /could be UTF-16 with no byte-order mark.*encoding.*separator/;

describe("with no mark", () => {
  test.each([
    "Привет\r\n",
    "Привет всем",
    "สวัสดี\n",
    "世界人权宣言\n",
    "A型肝炎\n",
    "A你好\n",
    "1. 第1",
    "hello",
    "a\n",
    "\n",
    "\r\nПривет\n",
    "😀 ok\n",
    " ┌──┬──┐",
    "1 ⠙⠙ →",
    "\n.",
    '"Art',
    "long ".repeat(500),
  ])("UTF-16 is read: %#", (text) => {
    for (const bytes of inBothOrders(text)) {
      expect(linesOf(bytes)).toEqual(split(text));
      expect(readText(bytes)).toBe(text);
    }
  });

  test.each([
    ".\0",
    ".\0./ab.txt\0./cd.txt\0",
    ".\0./a\0./b\0",
    ".\0./日本語.txt\0./größe\0",
    ".\0./new\nline\0",
    "a\0b\0c\0d\0e\0main.c\0",
    "M\0README.md\0A\0src/a.ts\0",
    "?? a\0 M b\0",
    "0123456789abcdef0123456789abcdef01234567\0\nfile\0",
    "fix the parser\n\0add a test\n\0",
    "file\n\0",
    "Init\n\0test\n\0more\n\0",
    "a\0b\n",
    "ls\0\0\0\n",
    "ab\0\0cd\0\0",
    "_\bm_\ba_\bi_\bn",
    "1\x1f2\x1f3\x1f4\x1f5\x1f6\x1f7\x1f8\x1f",
    "1\x012\x013\n",
    "1\x012\x013\n".repeat(300),
    `name.txt${"\0".repeat(92)}0000644\0`,
    `.\0${"./folder/file.txt\0".repeat(200)}`,
  ])("UTF-8 with control characters is read: %#", (text) => {
    expect(linesOf(Buffer.from(text))).toEqual(split(text));
  });

  test("a name in a code page does not make a list UTF-16", () => {
    const list = Buffer.from(".\0./caf\xe9\0./b\0", "latin1");
    expect(linesOf(list, { invalid: "replace" })).toEqual([".\0./caf\ufffd\0./b\0"]);
  });

  test("nor does a Ctrl+Z at the end of a file in Shift_JIS", () => {
    const file = Buffer.from(`${"\x82\xa0\x82\xe8\x82\xaa\x82\xc6\x82\xa4".repeat(9)}.\r\n\x1a`, "latin1");
    expect(thrownBy(() => readText(file)).message).toContain("is not valid UTF-8");
  });

  test.each([gzipSync("text ".repeat(99)), Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")])(
    "binary data is not taken for UTF-16 (%#)",
    (bytes) => expect(readText(bytes, { invalid: "replace" })).toBe(bytes.toString()),
  );

  test("what could be either is refused once, and then counts as ended", () => {
    const reader = createLineReader(Buffer.from("a\0b\0"));
    expect(thrownBy(reader.readLine)).toMatchObject({
      code: "INVALID_ENCODING",
      message: expect.stringMatching(UNCLEAR),
    });
    expect(reader.readLine()).toBeNull();
  });

  test("one word whose UTF-16 is also valid UTF-8 is refused", () => {
    for (const bytes of [...inBothOrders("Привет"), Buffer.from("1\x042\x043\x044\x04")])
      expect(thrownBy(() => linesOf(bytes)).message).toMatch(UNCLEAR);
  });

  test("UTF-8 with the control characters that programs write is never taken for UTF-16", () => {
    const random = seeded(3);
    const field = () => random.pick(["1", "7", "a", "to", "file", "é", "日本"]);
    for (let round = 0; round < 2000; round++) {
      const control = random.pick([..."\x01\x02\x03\x07\b\f\x1b\x1c\x1d\x1e\x1f"]);
      const text = random.list(1, 20, () => field() + random.pick([control, control, control, "\n"])).join("");
      expect(linesOf(Buffer.from(text))).toEqual(split(text));
    }
  });

  test("a refusal loses nothing on stdin", () => {
    const source = `import * as t from "ttykit";
      try { t.readLine(); } catch { t.configureInput({ separator: "\\0" }); t.writeLines(t.lines()); }`;
    expect(runShell("app", source, { input: "a\0b\0" }).stdout).toBe("a\nb\n");
  });

  test("UTF-16 whose first line passed for ASCII is refused at the second, and is right as one text", () => {
    const bytes = Buffer.from("你好\n世界\n", "utf16le");
    const reader = createLineReader(bytes);
    reader.readLine();
    expect(thrownBy(reader.readLine).message).toMatch(UNCLEAR);
    expect(readText(bytes)).toBe("你好\n世界\n");
  });

  test.each(["a\0\0\0b\0\0\0\n\0\0\0", "\0\0\0a\0\0\0b\0\0\0\n"])("UTF-32 is refused by name: %j", (text) => {
    expect(thrownBy(() => linesOf(Buffer.from(text))).message).toContain("it is UTF-32");
  });
});

test.skipIf(!hasSharedData)("the Universal Declaration is read in each language and byte order", () => {
  const files = readdirSync(join(sharedData, "udhr"));
  expect(files).toHaveLength(15);
  for (const file of files) {
    const whole = readFileSync(join(sharedData, "udhr", file), "utf8");
    const body = whole.split(/^-{3,}$/m)[1].trimStart();
    for (const text of [whole, body, body.replaceAll("\n", "\r\n")]) {
      for (const bytes of inBothOrders(text)) expect(linesOf(bytes), file).toEqual(split(text));
    }
  }
});
