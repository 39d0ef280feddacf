import { closeSync, createReadStream, openSync, readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { createDecode } from "../../src/csconsole/encodings/decode.js";
import { readText, readTextAsync } from "../../src/index.js";
import { runShell } from "../support/child.js";
import { thrownBy } from "../support/errors.js";
import { scratchFolder } from "../support/files.js";

const TEXT = "größe\r\n日本\rend\n".repeat(9000);

function saved(contents: string | Uint8Array) {
  const path = join(scratchFolder(), "text");
  writeFileSync(path, contents);
  return path;
}

test("every source gives the text with its line ends, and without its mark", async () => {
  const bytes = Buffer.from(`\ufeff${TEXT}`, "utf16le");
  const path = saved(bytes);
  const descriptor = openSync(path, "r");
  for (const source of [path, pathToFileURL(path), descriptor, bytes]) expect(readText(source)).toBe(TEXT);
  for (const source of [path, bytes, createReadStream(path)]) expect(await readTextAsync(source)).toBe(TEXT);
  closeSync(descriptor);
});

test("invalid bytes are named by their line, and the file is closed", () => {
  const path = saved(Buffer.from("a\r\n\rb\xff", "latin1"));
  const before = readdirSync("/dev/fd").length;
  expect(thrownBy(() => readText(path)).message).toMatch(
    /^Line 3 of ".*" is not valid UTF-8 \(byte 0xFF at offset 1\)/,
  );
  expect(readdirSync("/dev/fd").length).toBe(before);
  expect(readText(path, { invalid: "replace" })).toBe("a\r\n\rb\ufffd");
});

test("more than maxBytes is refused without reading it all", async () => {
  expect(readText(saved("abc"), { maxBytes: 3 })).toBe("abc");
  expect(thrownBy(() => readText(saved("abcd"), { maxBytes: 3 })).code).toBe("INPUT_TOO_LONG");
  const huge = saved("");
  truncateSync(huge, 2 ** 28 + 1);
  expect(thrownBy(() => readText(huge)).message).toMatch(/longer than 268435456 bytes.*maxBytes/);
  let sent = 0;
  async function* endless() {
    for (; ; sent++) yield "0123456789";
  }
  await expect(readTextAsync(endless(), { maxBytes: 25 })).rejects.toMatchObject({ code: "INPUT_TOO_LONG" });
  expect(sent).toBe(2);
});

test("UTF-16 is decoded up to the limit, with pairs across its pieces", { timeout: 180_000 }, () => {
  // Six bytes do not divide a piece, so some piece ends inside the emoji.
  const count = Math.floor(2 ** 28 / 6);
  const text = createDecode("utf-16le", true)(Buffer.alloc(count * 6, "a😀", "utf16le"));
  expect(text === "a😀".repeat(count)).toBe(true);
});

test("wrong arguments are named, and a stream is left for readTextAsync", async () => {
  expect(thrownBy(() => readText({ encoding: "gbk" })).message).toMatch(/^readText needs a path/);
  expect(thrownBy(() => readText(saved(""), { maxBytes: Infinity })).message).toContain('"maxBytes"');
  expect(thrownBy(() => readText(saved(""), "latin1")).message).toContain("its options in an object");
  const stream = ReadableStream.from(["a"]);
  expect(thrownBy(() => readText(stream)).message).toContain("use readTextAsync");
  expect(await readTextAsync(stream)).toBe("a");
});

describe("stdin", () => {
  const outputOf = (body: string, input: string | Uint8Array) =>
    runShell("app", `import * as t from "ttykit"; ${body}`, { input }).stdout;

  test.each([
    ["a\r\nb\r\n", "utf8"],
    ["\r\nb\r\n", "utf16le"],
  ])("gives what the lines have left of %j in %s", (text, encoding) => {
    const body = "t.readLine(); t.write(JSON.stringify([t.readText(), t.readText(), t.readLine()]));";
    expect(outputOf(body, Buffer.from(text, encoding))).toBe('["b\\r\\n","",null]');
  });

  test("keeps its bytes after a refusal or an abort", () => {
    const body = `for (const options of [{ maxBytes: 2 }, {}, { signal: AbortSignal.abort() }])
        await t.readTextAsync(undefined, options).catch((error) => t.writeLine(String(error.code)));
      t.write(t.readText(0, { encoding: "latin-1" }));`;
    expect(outputOf(body, Buffer.from("a\n\xe9", "latin1"))).toBe("INPUT_TOO_LONG\nINVALID_ENCODING\n20\na\né");
  });

  test("is read in the encoding that a second call names, whatever the first has guessed", () => {
    const body = `try { t.readText(); } catch { t.write(t.readText(0, { encoding: "latin-1" })); }`;
    expect(outputOf(body, Buffer.from("h\0i\0\n\0\0\xd8", "latin1"))).toBe("h\0i\0\n\0\0Ø");
  });

  test("can go from lines to records and back", () => {
    const body = `const next = (options) => (t.configureInput(options), t.readLine());
      t.write(JSON.stringify([next({}), next({ separator: "\\0" }), next({}), next({ separator: null }), t.readText()]));`;
    expect(JSON.parse(outputOf(body, "head\r\na\nb\0c\0d\ne\0"))).toEqual(["head", "a\nb", "c", "d", "e\0"]);
  });
});
