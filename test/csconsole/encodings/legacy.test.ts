// test/runtimes/encodings.test.ts compares every short sequence. These are the ones that Node's own decoders miss.
import { expect, test } from "vitest";
import { canonicalEncoding } from "../../../src/csconsole/encodings/names.js";
import { createLineReader, readText } from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";

const hex = (digits: string) => Buffer.from(digits, "hex");

test.each([
  ["windows-1252", "ff4180", "ÿA€"],
  ["gbk", "a2e3", "€"],
  ["koi8-u", "ae", "ў"],
  ["shift_jis", "1a1c7f80", "\x1a\x1c\x7f\x80"],
  ["ibm866", "1a1c7f", "\x1a\x1c\x7f"],
  ["euc-kr", "8c638141c652a2e6", "똠갂힣€"],
  ["big5", "a4a4c6a1f9fe", "中①￭"],
  ["euc-jp", "c6fc8eb18fb0a1", "日ｱ丂"],
  ["iso-2022-jp", "1b2442467c1b284a5c0a5c", "日¥\n¥"],
  ["iso-8859-16", "aaa4", "Ș€"],
  ["cp437", "81c9e1", "ü╔ß"],
  ["cp850", "9bd5", "øı"],
])("%s reads %s", (encoding, digits, text) => {
  expect(readText(hex(digits), { encoding })).toBe(text);
  expect(readText(hex(digits.repeat(9000)), { encoding })).toBe(text.repeat(9000));
});

test.each([
  ["windows-874", "db", "\ufffd"],
  ["big5", "8141", "\ufffdA"],
  ["euc-kr", "c9a1", "\ufffd"],
  ["euc-jp", "80a4", "\ufffd\ufffd"],
])("%s has no %s", (encoding, digits, replaced) => {
  expect(thrownBy(() => readText(hex(digits), { encoding })).code).toBe("INVALID_ENCODING");
  expect(readText(hex(digits), { encoding, invalid: "replace" })).toBe(replaced);
});

test.each(["throw", "replace"])("a line with one of Hong Kong's additions is refused by name (%s)", (invalid) => {
  const reader = createLineReader(hex("610a9df60a62"), { encoding: "big5", invalid });
  expect(reader.readLine()).toBe("a");
  expect(thrownBy(reader.readLine)).toMatchObject({
    code: "UNSUPPORTED_ENCODING",
    message: expect.stringContaining("line 2 of the input: 0x9DF6 is one of Hong Kong's additions"),
  });
  expect(reader.readLine()).toBe("b");
});

test.each(
  Object.entries({
    "utf-8": "utf8 utf_8 utf-8-sig cp65001",
    "utf-16le": "utf16le ucs2 UTF_16_LE utf16 1200",
    "utf-16be": "utf16be utf_16_be",
    "windows-1252": "latin-1 latin1 binary iso8859_1 cp1252 win1252 28591",
    "windows-874": "cp874 tis_620",
    "iso-8859-15": "latin9 iso8859_15 28605",
    "iso-8859-16": "iso-8859-16 latin10",
    shift_jis: "cp932 sjis shiftjis",
    gbk: "cp936 936 gb2312",
    "euc-kr": "cp949 euc_kr",
    big5: "cp950",
    "euc-jp": "eucjp euc_jp",
    "koi8-r": "koi8r koi8_r",
    macintosh: "mac_roman",
    ibm437: "cp437 437 IBM437",
    ibm850: "cp850",
  }),
)("%s also goes by %s", (encoding, names) => {
  for (const name of names.split(" ")) expect(canonicalEncoding(name), name).toBe(encoding);
});

test.each(["cp852", "utf-32", "hex", "", "constructor", 1252.5, null])("%j is not an encoding", (name) => {
  expect(thrownBy(() => canonicalEncoding(name)).code).toBe("UNSUPPORTED_ENCODING");
});
