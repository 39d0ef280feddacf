import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { byteSize, duration, filePath, integer, splitCommandLine, url } from "../../src/index.js";
import { convert, VALUE_MESSAGES } from "../../src/values/conversion.js";
import { thrownBy } from "../support/errors.js";
import { scratchFolder } from "../support/files.js";
import { seeded } from "../support/random.js";

const read = (type, text: string) => convert(type, text, VALUE_MESSAGES);

test.each([
  [
    duration(),
    { "1h30m": 5_400_000, "1h 30m": 5_400_000, "1.1s": 1100, "250ms": 250, "1w": 604_800_000, ".5m": 30_000, 0: 0 },
  ],
  [byteSize(), { "1.5MB": 1_500_000, "2KiB": 2048, "2 kib": 2048, "1.1kB": 1100, "1.1KiB": 1126, 512: 512, "0B": 0 }],
  [byteSize(), { "512Mi": 536_870_912, "1ki": 1024 }],
  [integer({ radix: 16 }), { ffff: 65535, "0XFF": 255, "-a": -10, "0b1": 177, 10: 16 }],
  [integer({ radix: 8 }), { "0755": 493, "0o7": 7 }],
])("case %# converts", (type, cases) => {
  for (const [text, value] of Object.entries(cases)) expect(read(type, text), text).toEqual({ value });
});

test.each([
  [
    duration(),
    ["", "30", "-1s", "1M", "1s1h", "1s1s", "1h30", "1s ", "1e3s", `${"9".repeat(30)}d`],
    "a duration such as 500ms, 90s or 1h30m",
  ],
  [duration({ min: 1000, max: 90_000 }), ["2m", "0"], "a duration from 1s to 1m30s"],
  [byteSize(), ["", "1.5", "1K", "512m", "1i", "-1", "1,5MB", "9PiB", "MB"], "a size such as 512, 1.5MB or 2KiB"],
  [byteSize({ max: 1 << 20 }), ["2MB"], "a size of at most 1MiB"],
  [
    integer({ radix: 16, min: 0, max: 255 }),
    ["", "0x", "fg", "100", "f f", "1.0", "--1"],
    "a whole number in base 16 from 0 to ff",
  ],
  [url(), ["", "a.test", "localhost:3000", "C:\\docs", "http://"], "a URL such as https://example.com"],
  [url({ protocols: ["https", "WSS:"] }), ["http://a.test", "x"], "a URL that starts with https: or wss:"],
  [filePath(), ["", "a\0"], "a path"],
])("case %# is refused", (type, texts, expected) => {
  for (const text of texts) expect(read(type, text), text).toEqual({ expected });
});

test("a number that is spelled as it is typed reads back the same", () => {
  const random = seeded(5);
  for (let round = 0; round < 2000; round++) {
    const type = random.pick([duration(), byteSize(), integer({ radix: random.int(2, 36) })]);
    const value = Math.floor(random.fraction() * 2 ** random.int(0, 33)) * random.pick([1, 1000, 1024]);
    expect(read(type, type["~format"](value))).toEqual({ value });
  }
});

test("a URL is a URL, which validate gets", () => {
  expect(read(url({ protocols: ["https"] }), "HTTPS://a.test/b").value).toEqual(new URL("https://a.test/b"));
  expect(read(url({ validate: ({ port }) => port === "" || "no port" }), "http://a.test:1")).toEqual({
    reason: "no port",
    judged: new URL("http://a.test:1"),
  });
});

test("mustExist looks through links, and takes a device for a file", () => {
  const folder = scratchFolder();
  const [file, link, broken] = ["file", "link", "broken"].map((name) => join(folder, name));
  writeFileSync(file, "");
  symlinkSync(folder, link);
  symlinkSync(join(folder, "none"), broken);
  const paths = [file, "/dev/null", folder, link, broken, join(file, "below")];
  const accepted = (mustExist) => paths.filter((path) => read(filePath({ mustExist }), path).value === path);
  expect([false, true, "file", "directory"].map(accepted)).toEqual([
    paths,
    paths.slice(0, 4),
    paths.slice(0, 2),
    [folder, link],
  ]);
  expect(read(filePath({ mustExist: "directory" }), file)).toEqual({ expected: "an existing directory" });
});

test.each([
  ['a "b c" d\\ e', ["a", "b c", "d e"]],
  [" \t\n", []],
  [`"" ''a"b"`, ["", "ab"]],
  [String.raw`"\"\a\\\$" '\'`, ['"\\a\\$', "\\"]],
  ["$HOME * ~ #a a|b;", ["$HOME", "*", "~", "#a", "a|b;"]],
  ["a\\\nb \\\n c\\", ["ab", "c\\"]],
  ["\ufeffa \\\r\n b\r\n", ["a", "b"]],
])("splitCommandLine(%j)", (text, words) => expect(splitCommandLine(text)).toEqual(words));

test("an open quote is named by its place, and the text is not shown", () => {
  expect(thrownBy(() => splitCommandLine("a 'secret"))).toMatchObject({
    code: "INVALID_ARGUMENT",
    message: "Cannot split the command line: the ' at index 2 is not closed",
  });
});
