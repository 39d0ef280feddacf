import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/csconsole/lines/input-options.js";
import { LineBuffer } from "../../src/csconsole/lines/line-buffer.js";
import { createLineReader, type InputOptions, readTextAsync } from "../../src/index.js";
import { thrownBy } from "../support/errors.js";
import { scratchFolder } from "../support/files.js";
import { seeded } from "../support/random.js";

const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const latin1 = (text: string) => Buffer.from(text, "latin1");
const linesOf = (bytes: Uint8Array, options?: InputOptions) => [...createLineReader(bytes, options).lines()];

/** The lines of a stream of chunks, with each error's message in its line's place. */
async function outcomes(chunks: Uint8Array[], options: InputOptions) {
  const reader = createLineReader(ReadableStream.from(chunks), options);
  const found = [];
  while (found.at(-1) !== null) found.push(await reader.readLineAsync().catch((error) => ({ error: error.message })));
  return found.slice(0, -1);
}

describe("a file saved another way", () => {
  const clean = "größe\n\n日本 😀\u2028end\n";
  const encodings = {
    "UTF-8": (text) => Buffer.from(text),
    "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE with a mark": (text) => utf16le(`\ufeff${text}`),
    "UTF-16BE with a mark": (text) => utf16be(`\ufeff${text}`),
    "UTF-16LE": utf16le,
    "UTF-16BE": utf16be,
  };

  test.each(Object.entries(encodings))("%s gives the same lines with every line end", (_, encode) => {
    for (const text of [clean, clean.replaceAll("\n", "\r\n"), clean.replaceAll("\n", "\r"), clean.trimEnd()]) {
      expect(linesOf(encode(text))).toEqual(["größe", "", "日本 😀\u2028end"]);
    }
  });

  test.each([
    ["windows-1252", "\x80 gr\xf6\xdfe \x93\xff\x94", "€ größe “ÿ”"],
    ["shift_jis", "\x93\xfa\x96\x7b\x95\x5c", "日本表"],
    ["gbk", "\xd6\xd0\xce\xc4", "中文"],
  ])("%s is refused by line, and read once named", (encoding, bytes, text) => {
    const file = latin1(`first\n${bytes}\nlast`);
    const reader = createLineReader(file);
    expect(reader.readLine()).toBe("first");
    const error = thrownBy(reader.readLine);
    expect(error.code).toBe("INVALID_ENCODING");
    expect(error.message).toMatch(
      /^Line 2 of the input is not valid UTF-8 \(byte 0x.. at offset 0\).*encoding.*invalid: "replace"/,
    );
    expect(reader.readLine()).toBe("last");
    expect(linesOf(file, { encoding })).toEqual(["first", text, "last"]);
  });

  test("invalid bytes can be replaced", () =>
    expect(linesOf(latin1("a\xff\nb"), { invalid: "replace" })).toEqual(["a\ufffd", "b"]));

  test("a mark overrides the option", () =>
    expect(linesOf(Buffer.from("\ufeffé"), { encoding: "gbk" })).toEqual(["é"]));

  test("UTF-32 and unknown labels are refused by name", () => {
    expect(thrownBy(() => linesOf(latin1("\xff\xfe\0\0a\0\0\0"))).message).toContain("it is UTF-32");
    expect(thrownBy(() => linesOf(latin1(""), { encoding: "ebcdic" })).code).toBe("UNSUPPORTED_ENCODING");
  });
});

describe("chunks", () => {
  const random = seeded(6);
  const ends = ["\n", "\n", "\r", "\r\n"];
  const unicode = [..."ab é日😀\u0a0d\u0d0a\ufeff", ...ends];
  const plain = (bytes: string[]) => [...bytes, ...ends].map(latin1);
  const cases: [string, InputOptions, Buffer, Buffer[]][] = [
    ["UTF-8", {}, latin1(""), unicode.map((it) => Buffer.from(it))],
    ["UTF-16LE", {}, utf16le("\ufeff"), unicode.map(utf16le)],
    ["UTF-16BE", {}, utf16be("\ufeff"), unicode.map(utf16be)],
    ["unmarked UTF-16LE", {}, utf16le("\n"), unicode.map(utf16le)],
    ["named UTF-16BE", { encoding: "utf-16be" }, latin1(""), unicode.map(utf16be)],
    ["windows-1252", { encoding: "windows-1252" }, latin1(""), plain(["a", "\x80", "\xe9"])],
    ["shift_jis", { encoding: "shift_jis" }, latin1(""), plain(["a", "\x93\xfa", "\x95\x5c"])],
    ["gbk", { encoding: "gbk" }, latin1(""), plain(["a", "\xd6\xd0"])],
    ["unmarked Cyrillic UTF-16LE", {}, latin1(""), [..."Привет ,上不", ...ends].map(utf16le)],
    ["unmarked UTF-16BE", {}, latin1(""), [..."a 你好上नम", ...ends].map(utf16be)],
    ["names that end with NUL", {}, latin1(""), plain([".", "./a", "bc", "\0", "\0", "\0"])],
    ["euc-jp", { encoding: "euc-jp" }, latin1(""), plain(["a", "\0", "\xc6\xfc", "\x8f", "\x8e"])],
    ["iso-2022-jp", { encoding: "iso-2022-jp" }, latin1(""), plain(["\\", "F|", "\0", "\x1b$B", "\x1b(J", "\x1b(B"])],
    ["arbitrary bytes", {}, latin1(""), plain([..."a\0\xff\xfe\xef\xbb\xbf\xd8"])],
  ];

  test.each(cases)("never change the lines or errors of %s", async (_, base, start, pieces) => {
    for (let round = 0; round < 250; round++) {
      const piece = () => (random.chance(0.02) ? latin1("\xd8") : random.pick(pieces));
      const bytes = Buffer.concat([start, ...random.list(0, 25, piece)]);
      const options = {
        ...base,
        keepLoneCR: random.chance(0.3),
        invalid: random.pick(["throw", "replace"]),
        maxLineBytes: random.pick([undefined, 1, 4, 9]),
        separator: random.pick([undefined, undefined, "\0", "\n"]),
      };
      const chunks = [];
      for (let offset = 0; offset < bytes.length; offset += chunks.at(-1).length)
        chunks.push(bytes.subarray(offset, offset + random.int(0, 4)));
      expect(await outcomes(chunks, options), JSON.stringify([bytes.toString("hex"), options])).toEqual(
        await outcomes([bytes], options),
      );
      const textOf = (source) => readTextAsync(source, { ...options, maxBytes: 40 }).catch((error) => error);
      expect(await textOf(ReadableStream.from(chunks)), bytes.toString("hex")).toEqual(
        await textOf(ReadableStream.from([bytes])),
      );
    }
  });

  test.each([
    "\n",
    "\r",
    "a\r",
    "ab\n",
    "key\0value\n",
    "\x1b[1mbold\n",
    "1\t2\t3\n",
    "1\x012\x013\n",
    "qa\0 \0\n",
    "done\0*\0\n",
    "1\t2\t3\t4\t5\t6\t7\n",
    "1\0a request of some length\n",
    "\x1b[1mtput\x1b[m\x0f\n",
    "a stray \x04 control\n",
  ])("the line %j is delivered as soon as it has arrived", (text) => {
    const buffer = new LineBuffer("test", DEFAULT_SETTINGS);
    buffer.push(latin1(text));
    expect([buffer.take(), buffer.take()]).toEqual([text.trim(), undefined]);
  });
});

test("a chunk can be added while decoded lines are waiting", () => {
  const buffer = new LineBuffer("test", DEFAULT_SETTINGS);
  buffer.push(latin1("a\nb\n"));
  buffer.take();
  buffer.push(latin1("c\n".repeat(9)));
  expect(Buffer.from(buffer.peekBytes()).toString()).toBe(`b\n${"c\n".repeat(9)}`);
});

describe("a line that is refused before its end has arrived", () => {
  const settings = { ...DEFAULT_SETTINGS, maxLineBytes: 4 };

  test("still ends at its line end after a separator is set", () => {
    const buffer = new LineBuffer("test", settings);
    buffer.push(latin1("too long"));
    expect(thrownBy(() => buffer.take()).code).toBe("LINE_TOO_LONG");
    buffer.configure({ ...settings, separator: "," });
    buffer.push(latin1(", really\r\na,b,"));
    expect([buffer.take(), buffer.take()]).toEqual(["a", "b"]);
  });

  test("ends at a terminal's end of input", () => {
    const buffer = new LineBuffer("test", settings, true);
    buffer.push(latin1("too long"));
    expect(thrownBy(() => buffer.take()).code).toBe("LINE_TOO_LONG");
    buffer.push(null);
    expect(buffer.take()).toBe(null);
    buffer.push(latin1("next\n"));
    expect(buffer.take()).toBe("next");
  });
});

test("the Roman mode of ISO-2022-JP lasts through other options, and into a whole text", () => {
  const settings = { ...DEFAULT_SETTINGS, encoding: "iso-2022-jp" };
  const buffer = new LineBuffer("test", settings);
  buffer.push(latin1("\x1b(J\\1\n\\2\n\\3\x1b(B\\"));
  buffer.push(null);
  expect(buffer.take()).toBe("¥1");
  buffer.configure({ ...settings, invalid: "replace" });
  expect([buffer.take(), buffer.takeText(settings, 99)]).toEqual(["¥2", "¥3\\"]);
});

describe("separator", () => {
  test("parts records, in which line ends are text", () => {
    expect(linesOf(latin1("a\r\n\0\0b\r\0\nc"), { separator: "\0" })).toEqual(["a\r\n", "", "b\r", "\nc"]);
    expect(linesOf(latin1("a\r\nb\n"), { separator: "\n" })).toEqual(["a\r", "b"]);
  });

  test("stops the guess of UTF-16, but not a mark or a name", () => {
    expect(linesOf(utf16le("ok\n"), { separator: "\0" })).toEqual(["o", "k", "\n"]);
    expect(linesOf(utf16be("\ufeffa\0Ā\0"), { separator: "\0" })).toEqual(["a", "Ā"]);
    expect(linesOf(utf16le("a,b"), { separator: ",", encoding: "utf16le" })).toEqual(["a", "b"]);
  });

  test.each([[""], ["ab"], ["é"], [0], ["|", "shift_jis"], ["1", "gbk"], [",", "iso-2022-jp"]])(
    "%j is refused (%s)",
    (separator, encoding) => {
      expect(thrownBy(() => linesOf(latin1(""), { separator, encoding })).message).toMatch(/^The option "separator"/);
    },
  );
});

describe("with no reading ahead", () => {
  /** Adds single bytes for as long as the buffer asks, and gives each line with the count of bytes added so far. */
  function takenBy(bytes: Uint8Array, options: InputOptions = {}) {
    const buffer = new LineBuffer("test", { ...DEFAULT_SETTINGS, ...options, readAhead: false });
    const found = [];
    for (let added = 0, line = buffer.take(); line !== null; line = buffer.take()) {
      if (line !== undefined) found.push([line, added]);
      else buffer.push(added < bytes.length ? bytes.subarray(added, ++added) : null);
    }
    return found;
  }

  test("each line is given at the last byte of its ending", () => {
    const random = seeded(18);
    for (let round = 0; round < 1000; round++) {
      const [mark, encode] = random.pick([
        ["", Buffer.from],
        ["\ufeff", Buffer.from],
        ["\ufeff", utf16le],
        ["\ufeff", utf16be],
      ]);
      const separator = random.pick([undefined, undefined, ",", encode === utf16le ? ";" : "\0"]);
      let text = mark;
      const expected = random.list(1, 6, () => {
        const line = random.list(0, 4, () => random.pick([..."ab é上\u0a0d\u0d0a😀"])).join("");
        text += line + (separator ?? random.pick(["\n", "\r\n"]));
        return [line, encode(text).length];
      });
      expect(takenBy(encode(text), { separator }), JSON.stringify(text)).toEqual(expected);
    }
  });

  test("a lone CR still ends a line", () =>
    expect(takenBy(latin1("a\rb\r\nc\r")).flat()).toEqual(["a", 3, "b", 5, "c", 7]));

  test("a line that only a further byte could tell from UTF-16 is refused", () => {
    expect(() => takenBy(utf16le("a\nb\n"))).toThrow("could be UTF-16");
    expect(takenBy(utf16le("a\nb\n"), { encoding: "utf-16le" }).flat()).toEqual(["a", 4, "b", 8]);
  });

  test("a descriptor keeps the rest, and a stream is refused", () => {
    const path = join(scratchFolder(), "lines");
    writeFileSync(path, "a\r\nb\n");
    const descriptor = openSync(path, "r");
    onTestFinished(() => closeSync(descriptor));
    expect(createLineReader(descriptor, { readAhead: false }).readLine()).toBe("a");
    expect(readFileSync(descriptor, "utf8")).toBe("b\n");
    expect(() => createLineReader(ReadableStream.from([]), { readAhead: false })).toThrow('"readAhead" needs stdin');
  });
});

test("keepLoneCR keeps a CR that has no LF", () => {
  expect(linesOf(latin1("a\rb\r\nc\r"), { keepLoneCR: true })).toEqual(["a\rb", "c\r"]);
});

test("a line past the limit is refused before it ends, and reading goes on", async () => {
  let sent = 0;
  async function* source() {
    for (; sent < 100; sent++) yield "x".repeat(10);
    yield "\n0123456789012345678901234\r\n";
  }
  const reader = createLineReader(source(), { maxLineBytes: 25 });
  await expect(reader.readLineAsync()).rejects.toMatchObject({ code: "LINE_TOO_LONG" });
  expect(sent).toBe(2);
  expect(await reader.readLineAsync()).toHaveLength(25);
});

test("an encoding in the place of the options is passed over, and the error for its bytes names the option", () => {
  expect(linesOf(Buffer.from("é"), "latin1")).toEqual(["é"]);
  expect(() => linesOf(latin1("é"), "latin1")).toThrow("the option encoding");
  expect(() => linesOf(latin1("a"), null)).toThrow("its options in an object");
});
