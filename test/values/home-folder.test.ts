import { mkdirSync } from "node:fs";
import os from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { command, filePath, flag, help, keyValue, option } from "../../src/index.js";
import { messagesOf, valuesOf } from "../args/support.js";
import { scratchFolder } from "../support/files.js";

const type = filePath({ expandHome: true });
const taking = (parser, settings = {}) => command({ options: { out: option(parser, { env: "OUT", ...settings }) } });

beforeEach(() => vi.stubEnv("HOME", "/home/ada"));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  ["~/x", "/home/ada/x"],
  ["~", "/home/ada"],
  ["~/", "/home/ada/"],
  ["~bo/x", "~bo/x"],
  ["./~/x", "./~/x"],
  ["~\\x", "~\\x"],
])("%s is %s from every source, and unchanged without expandHome", (typed, path) => {
  const implying = command({ options: { out: option(type), all: flag({ implies: { out: typed } }) } });
  const values = [
    valuesOf(taking(type), [`--out=${typed}`]),
    valuesOf(taking(type), "", { env: { OUT: typed } }),
    valuesOf(taking(type), "", { config: { out: typed } }),
    valuesOf(taking(type, { default: typed }), ""),
    valuesOf(taking(type, { implicit: typed }), "--out"),
    valuesOf(implying, "--all"),
  ];
  expect(values.map(({ out }) => out)).toEqual(values.map(() => path));
  expect(valuesOf(taking(filePath()), [`--out=${typed}`]).out).toBe(typed);
});

test("lists and pairs are expanded, and help shows a default as it is written", () => {
  const list = taking(type, { repeat: true, default: ["~/a", "b"] });
  expect(valuesOf(list, "").out).toEqual(["/home/ada/a", "b"]);
  expect(help(list)).toContain("[default: ~/a b]");
  const pairs = taking(keyValue(type), { default: { a: "~/a" } });
  expect([valuesOf(pairs, "").out, valuesOf(pairs, "--out b=~/b").out]).toEqual([
    { a: "/home/ada/a" },
    { b: "/home/ada/b" },
  ]);
});

test("mustExist and validate get the expanded path", () => {
  const home = scratchFolder();
  mkdirSync(join(home, "x"));
  vi.stubEnv("HOME", home);
  const app = taking(filePath({ expandHome: true, mustExist: "directory", validate: (path) => path.startsWith(home) }));
  expect(valuesOf(app, "--out=~/x").out).toBe(join(home, "x"));
  expect(messagesOf(app, "--out=~/y")).toEqual(['--out needs an existing directory, but got "~/y"']);
});

test("the root folder can be the home, and with no home the path is refused", () => {
  vi.stubEnv("HOME", "/");
  expect(["--out=~/x", "--out=~"].map((line) => valuesOf(taking(type), line).out)).toEqual(["/x", "/"]);
  vi.stubEnv("HOME", "");
  vi.spyOn(os, "homedir").mockReturnValue("");
  for (const line of ["--out=~/x", ""])
    expect(messagesOf(taking(type, { default: "~/x" }), line)).toEqual([
      '--out cannot be "~/x": the home folder is not known',
    ]);
});

test("on Windows a backslash can follow the ~", () => {
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.stubEnv("USERPROFILE", "C:\\Users\\ada");
  expect(valuesOf(taking(type), ["--out", "~\\notes"])).toEqual({ out: "C:\\Users\\ada\\notes" });
});

test("mustExist gives a lone dash no meaning", () => {
  expect(messagesOf(taking(filePath({ mustExist: "file" })), "--out -")).toEqual([expect.stringContaining('"-"')]);
});
