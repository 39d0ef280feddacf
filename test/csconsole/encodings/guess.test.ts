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
const split = (text: string) => text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/);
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
    "नमस्ते जी\n",
    `${"มนุษยชน ".repeat(80)}\n`,
    `Shanghai is 上海, ${"and so on ".repeat(60)}\n`,
    "“Hello there”\n",
    "Fransızca",
    "😀",
    "1つまたは2つの名前だけが許可されます。\r\n",
    "\n第九条\n任何人不得加以任意逮捕、拘禁或放逐。\n",
    "bell\x07\n",
    "한국어\t你好\t\n",
    "──────────\r\nReport\r\nall done\r\n",
    "──────────\nReport\n",
    "───\r\n",
    `${"─".repeat(80)}\n`,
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
    "qa\0\n\0*\0\n",
    "42\0*\0\r\n",
    "M\t1\t\0\n7\t=\tM\0\n",
    "dev\x01\0\n\x01a\x01=\0\n",
    "é\0v1.2\0qa\x003f2a9c1\0\n\x007\0b\x001\0\n",
    `${"=".repeat(60)}\n\0`,
    "qa\0 \0\ndone\0*\0\n",
    "qa\0*\0=\0\n".repeat(20),
    "é\0 \0\n日本\0*\0\n",
    "*\0main\0\n \0qa\0\n",
    "id\x001\x002\x003\x004\x005\0\n",
    "a\ta\ta\0a\ta\ta\0a\ta\ta",
    "a\0x=1",
    "a\0\r\n \0\r\nM",
    " \x0042\x0042\r",
    "?\0x=1\0*\0?\x0042\0no\0b\0*\0",
    "1\t0\ta\x002\t0\tb\0",
    "\x1b[1mtput\x1b[m\x0f\n\0",
    "3f2a9c1\x04fix the parser\n\0",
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
    for (const text of [".\0./caf\xe9\0./b\0", ".\0./\xff.txt\0", "gr\xf6\xdfe.txt\0b\0"]) {
      const list = Buffer.from(text, "latin1");
      expect(linesOf(list, { invalid: "replace" })).toEqual([list.toString()]);
    }
  });

  test("nor does a Ctrl+Z at the end of a file in Shift_JIS", () => {
    const file = Buffer.from(`${"\x82\xa0\x82\xe8\x82\xaa\x82\xc6\x82\xa4".repeat(9)}.\r\n\x1a`, "latin1");
    expect(thrownBy(() => readText(file)).message).toContain("is not valid UTF-8");
  });

  test("UTF-16 that is cut inside a character, and a word of a code page before a NUL, are errors", () => {
    for (const bytes of [
      ...inBothOrders("The quick fox").map((it) => it.subarray(0, -1)),
      Buffer.from("año\0", "latin1"),
    ])
      expect(thrownBy(() => readText(bytes)).code).toBe("INVALID_ENCODING");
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

  test("Chinese that is sound in both byte orders, and has no line end to tell them apart, is refused", () => {
    for (const bytes of inBothOrders("圖片透明度"))
      expect(thrownBy(() => linesOf(bytes)).code).toBe("INVALID_ENCODING");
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

  test("records whose first field has two bytes or more are read as UTF-8, whatever parts them", () => {
    const random = seeded(18);
    const fields = ["", " ", "*", "=", "a", "1", "qa", "dev", "main", "v1.2", "é", "日本", "src/a.ts"];
    for (let round = 0; round < 3000; round++) {
      const between = random.pick([..."\0\0\0\t\x1f"]);
      const end = random.pick(["\n", "\0\n", "\n\0", "\0", "\0\0"]);
      const record = () => random.list(1, 4, () => random.pick(fields)).join(between) + end;
      const text = random.pick(fields.slice(6)) + between + random.list(1, 8, record).join("");
      expect(linesOf(Buffer.from(text)), JSON.stringify(text)).toEqual(split(text));
      expect(readText(Buffer.from(text))).toBe(text);
    }
  });

  test("a refusal loses nothing on stdin", () => {
    const source = `import * as t from "ttykit";
      try { t.readLine(); } catch { t.configureInput({ separator: "\\0" }); t.writeLines(t.lines()); }`;
    expect(runShell("app", source, { input: "a\0b\0" }).stdout).toBe("a\nb\n");
  });

  describe.each([
    "你好\n世界\n",
    "你好\nadmin",
    "用户\r\nadmin\r\n",
    "用户\r\n",
    "नाम\nराम कुमार\n",
    "नमस्ते\n",
    "━━━━━━━━━━\r\nReport\r\n",
    `${"═".repeat(80)}\nReport\n`,
    `${"•".repeat(40)}\nПривет, мир\n`,
  ])("UTF-16 whose first line passes for ASCII: %j", (text) => {
    const [little, big] = inBothOrders(text);

    test("is right as one text", () => {
      expect([readText(little), readText(big)]).toEqual([text, text]);
    });

    test("is right by lines in UTF-16BE, where a NUL comes before the line end", () => {
      expect(linesOf(big)).toEqual(split(text));
    });

    test("is refused after that line in UTF-16LE", () => {
      const reader = createLineReader(little);
      reader.readLine();
      expect(thrownBy(reader.readLine).message).toMatch(UNCLEAR);
    });
  });

  test.each(["用户\nadmin\n", "用户\nok\n", "上海\nadmin\n"])("a later line shows that %j is UTF-16", (text) => {
    for (const bytes of inBothOrders(text)) {
      expect(readText(bytes)).toBe(text);
      expect(thrownBy(() => linesOf(bytes)).message).toMatch(UNCLEAR);
    }
  });

  test.each(["1\t2\t3\t4\t\n", "a\tb\tc\td\t\r\n", "P%P%P%P%P%\n", "qa\0*\0\n", "42\0*\0\r\n"])(
    "the line %j does not wait for more input",
    async (line) => {
      async function* source() {
        yield Buffer.from(line);
        throw new Error("The reader asked for more");
      }
      expect(await createLineReader(source()).readLineAsync()).toBe(line.replace(/\r?\n/, ""));
    },
  );

  test.each(["a\0\0\0b\0\0\0\n\0\0\0", "\0\0\0a\0\0\0b\0\0\0\n"])("UTF-32 is refused by name: %j", (text) => {
    expect(thrownBy(() => linesOf(Buffer.from(text))).message).toContain("it is UTF-32");
  });

  test("so is UTF-32 whose first line passes for padded fields", () => {
    const bytes = Buffer.from(Uint32Array.from("用户\nadmin\n", (it) => it.codePointAt(0)).buffer);
    for (const read of [linesOf, readText]) expect(thrownBy(() => read(bytes)).code).toBe("UNSUPPORTED_ENCODING");
  });
});

test.skipIf(!hasSharedData)("the Universal Declaration is read in each language, byte order and chunking", async () => {
  const random = seeded(15);
  const files = readdirSync(join(sharedData, "udhr"));
  expect(files).toHaveLength(15);
  for (const file of files) {
    const whole = readFileSync(join(sharedData, "udhr", file), "utf8");
    const body = whole.split(/^-{3,}$/m)[1].trimStart();
    for (const text of [whole, body, body.replaceAll("\n", "\r\n")]) {
      for (const bytes of inBothOrders(text)) {
        expect(linesOf(bytes), file).toEqual(split(text));
        const cuts = [0, ...random.list(30, 30, () => random.int(1, 120)).sort((a, b) => a - b)];
        const chunks = cuts.map((cut, index) => bytes.subarray(cut, cuts[index + 1]));
        const found = [];
        for await (const line of createLineReader(ReadableStream.from(chunks)).lines()) found.push(line);
        expect(found, file).toEqual(split(text));
      }
    }
  }
});
