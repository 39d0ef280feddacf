import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runForTest } from "ttykit/testing";
import { describe, expect, test } from "vitest";
import { highlight } from "../../examples/highlight.js";
import { lists } from "../../examples/lists.js";
import { tally } from "../../examples/tally.js";
import { plot } from "../../examples/transforms.js";
import { invite } from "../../examples/typed-options.js";
import { vcs } from "../../examples/vcs/main.js";
import { runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";

const call = (command, line: string, options = {}) =>
  runForTest(command, { argv: line.split(" ").filter(Boolean), ...options });
const outputOf = async (command, line: string, options = {}) => (await call(command, line, options)).stdout;

describe("highlight", () => {
  test("numbers and colours stdin, and sums up on stderr", async () => {
    expect(await call(highlight, "-io b", { stdin: "a\r\naBc\n", colorLevel: 1 })).toMatchObject({
      stdout: "\x1b[2m     2\x1b[22m a\x1b[31m\x1b[1mB\x1b[22m\x1b[39mc\n",
      stderr: expect.stringMatching(/stdin +2 +1\n$/),
      status: 0,
    });
  });

  test("shows itself on a sample", async () => expect(await outputOf(highlight, "")).toContain("     3 Größe geprüft"));

  test("names a file that is missing", async () => {
    expect(await call(highlight, "x nowhere")).toMatchObject({
      stderr: expect.stringContaining('Cannot read "nowhere"'),
      status: 1,
    });
  });
});

test("typed options", async () => {
  const env = { INVITE_DAYS: "3", WORKSPACE: "lab", DRY_RUN: "x" };
  expect(await outputOf(invite, "-t a@example.com --quota .5", { env })).toBe(
    "Would invite a@example.com to lab as reader, for 3 days with 0.5 GB\n",
  );
  expect(await call(invite, "-t nobody -d 31")).toMatchObject({
    stderr: expect.stringMatching(/not an e-mail address.*from 1 to 30/s),
    status: 2,
  });
  expect(await outputOf(invite, "--version")).toBe(
    "invite 1.2.0\nThe ttykit developers\nInvite someone to a workspace.\n",
  );
});

test("lists", async () => {
  expect(JSON.parse(await outputOf(lists, "++ints 0xFF 15 +f 5.4 .5 -7 +s 007"))).toEqual({
    integers: [255, 15],
    floats: [5.4, 0.5, -7],
    words: ["007"],
  });
  expect(await outputOf(lists, "+h")).toMatch(/\n\n {2}\+w, \+s, \+\+words/);
});

test("transforms", async () => {
  expect(JSON.parse(await outputOf(plot, "-gl -n ada -c -213 123"))).toEqual({
    grid: false,
    log: "logarithmic",
    names: ["ADA"],
    center: { x: -213, y: 123 },
  });
});

test.each([
  ["-C work remote add origin https://example.com -vv", "Would add origin at example.com to work (verbosity 2)\n"],
  ["remote", "Would list the remotes of .\n"],
  ["log -n3 -C work", "Would show 3 commits of work\n"],
])("vcs %s", async (line, expected) => expect(await outputOf(vcs, line)).toBe(expected));

test("tally keeps the answers of its setup, and goes on after a bad file", async () => {
  const HOME = scratchFolder();
  const [long, wide] = [join(HOME, "long"), join(HOME, "wide")];
  writeFileSync(long, "a\nb\n");
  writeFileSync(wide, "a b c\n");
  expect((await call(tally, "setup", { env: { HOME }, stdin: "words\n1\n\n" })).status).toBe(0);
  const { stdout, stderr, status } = await runForTest(tally, {
    argv: ["count", long, "nowhere", wide],
    env: { HOME },
    columns: 200,
  });
  expect(stdout).toMatch(/^file +lines +words\n.*wide +1 +3\n$/);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Cannot read "nowhere".*\nCounting {2}100% {2}3\/3/)]);
  expect(await outputOf(tally, "completion fish")).toContain("complete -c tally");
});

// These run as programs of their own.

test("loose", () => {
  const { stdout } = runProgram(
    process.execPath,
    "examples/loose.js --quiet --size 2.5 -lp a b --mixed 1 2.5 x --n 3".split(" "),
  );
  expect(
    stdout
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split(/ {2,}/)),
  ).toEqual([
    ["quiet", "void", "-", "-", '""', "[]"],
    ["size", "float", "2", "2.5", '"2.5"', "[2.5]"],
    ["library-path", "list", "-", "-", "-", '["a","b"]'],
    ["mixed", "list", "-", "-", "-", '[1,2.5,"x"]'],
    ["n", "int", "3", "3", '"3"', "[3]"],
  ]);
});

test("settings", () => {
  const env = { HOME: scratchFolder() };
  const connect = (...args: string[]) => runProgram(process.execPath, ["examples/settings.js", ...args], { env });
  expect(connect("--server", "10.0.0.7", "--remember").stdout).toBe(
    "Run 1: 10.0.0.7 (from argv), light theme (from config)\n",
  );
  expect(connect("--theme", "dark").stdout).toBe("Run 2: 10.0.0.7 (from config), dark theme (from argv)\n");
  expect(connect("--server", "10.0.0.256").stderr).toContain("not an IPv4 address");
});

describe("retry", () => {
  const retry = (...args: string[]) => runProgram(process.execPath, ["examples/retry.js", ...args]);
  const node = (source: string) => [process.execPath, "-e", source, "--"];

  test("passes every word after the program through", () => {
    const { stdout, status } = retry("-n1", ...node("console.log(process.argv.slice(1).join())"), "-n", "--help", "--");
    expect([stdout, status]).toEqual(["-n,--help,--\n", 0]);
  });

  test("tries again, and ends with the last status", () => {
    expect(retry("-n", "2", "--wait", "1ms", ...node("console.log('try'); process.exit(7)"))).toEqual({
      stdout: "try\ntry\n",
      stderr: "Try 1 of 2 ended with status 7\n",
      status: 7,
    });
    expect(retry("no-such-program")).toMatchObject({ stderr: expect.stringContaining("ENOENT"), status: 127 });
  });
});

const HELPERS = [join("vcs", "log.js"), join("vcs", "options.js")];
const programs = readdirSync(join(root, "examples"), { recursive: true }).filter(
  (file) => file.endsWith(".js") && !HELPERS.includes(file),
);

test.each(programs)("%s runs through a link, as npm installs a bin", (file) => {
  const HOME = scratchFolder();
  const link = join(HOME, "app");
  symlinkSync(join(root, "examples", file), link);
  const help = readFileSync(link, "utf8").includes("prefixes:") ? "++help" : "--help";
  expect(runProgram(link, [help], { env: { HOME } })).toMatchObject({
    stdout: expect.stringContaining("Usage:"),
    status: 0,
  });
});
