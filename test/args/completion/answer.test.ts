import { openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import {
  command,
  completionCommand,
  completionScript,
  integer,
  option,
  parse,
  string,
  variable,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { scratchFolder } from "../../support/files.js";

const REQUEST = ["--ttykit-complete", "--help"];
const hex = (text: string) => `x${Buffer.from(text, "utf16le").swap16().toString("hex")}`;

function program(complete) {
  const act = vi.fn();
  const options = {
    it: option(string(), { complete }),
    port: option(integer(), { default: 1 }),
    size: option(integer()),
    user: option(string(), { env: "USER", required: true }),
  };
  return { app: command({ options, collectRest: true, before: act, run: act }), act };
}

test("a completer gets the prefix and the good values, and nothing else runs", async () => {
  const complete = vi.fn(() => ["a", { value: "b", description: "\x1b[1mOne\x07\nTwo" }, "", null, "nul\0"]);
  const { app, act } = program(complete);
  const argv = [...REQUEST, "nul", '["it"]', "pre", "--size", "bad", "--it"];
  expect(await runForTest(app, { argv, env: { USER: "ada" }, config: act })).toMatchObject({
    stdout: "\0ttykit-candidates\0a\0\0b\0One\\x07\0",
    stderr: "",
    status: 0,
  });
  expect(complete.mock.calls).toEqual([["pre", { values: { port: 1, user: "ada" } }]]);
  expect(act).not.toHaveBeenCalled();
});

test.each([false, true])("Tab converts only what the completer reads, once (standalone: %s)", async (standalone) => {
  const file = join(scratchFolder(), "out.txt");
  writeFileSync(file, "kept");
  const empty = (path) => openSync(path, "w");
  const read = vi.fn((text) => text.toUpperCase());
  const options = {
    it: option(string(), { complete: (_, { values }) => [values.name + values.name, `${"log" in values}`] }),
    name: option(read),
    log: option(empty),
    byDefault: option(string(), { default: file, transform: empty }),
  };
  const above = { byVariable: option(empty, { env: "LOG" }), byConfig: option(empty), name: option(empty) };
  const app = command({ options: above, commands: { sub: command({ options, standalone }) } });
  const argv = [...REQUEST, "nul", '["sub","it"]', "", "sub", "--log", file, "--name", "a", "--it"];
  const { stdout } = await runForTest(app, { argv, env: { LOG: file }, config: { byConfig: file, name: file } });
  expect(stdout).toBe("\0ttykit-candidates\0AA\0\0true\0\0");
  expect([readFileSync(file, "utf8"), read.mock.calls.length]).toEqual(["kept", 1]);
});

test.each([
  [() => Promise.reject(new Error("no network")), /^Error: no network\n +at /],
  [() => "main", /needs an array of candidates from the function, but got "main"/],
  [() => {}, /but got undefined/],
])("a completer's fault is printed, and not thrown on to the crash reporter: %#", async (complete, stderr) => {
  expect(await runForTest(program(complete).app, { argv: [...REQUEST, "nul", '["it"]', ""] })).toMatchObject({
    stdout: "",
    stderr: expect.stringMatching(stderr),
    status: 1,
  });
});

test("PowerShell's request and answer are ASCII", async () => {
  const { app } = program((prefix, { values }) => [prefix + values.user]);
  const argv = [...REQUEST, "hex", ...['["it"]', '"é', "--user", "🚀\n"].map(hex)];
  expect((await runForTest(app, { argv })).stdout).toBe(`\nttykit-candidates\n${hex('"é🚀\n')}\nx\n`);
});

test.each(['["port"]', '["gone"]', '["gone","it"]'])("an older script's field %s has no candidates", async (field) => {
  const argv = [...REQUEST, "nul", field, ""];
  expect((await runForTest(program(() => ["a"]).app, { argv })).stdout).toBe("\0ttykit-candidates\0");
});

test("to parse, a request is a call for help", () => {
  expect(parse(program(() => []).app, [...REQUEST, "nul", '["it"]', "", "--user", "ada"]).kind).toBe("help");
});

test.each([
  { options: { token: option(string(), { required: true, global: true }) } },
  { variables: { token: variable(string(), { required: true }) } },
  { options: { a: option(string()), b: option(string()) }, groups: [{ exactlyOne: ["a", "b"] }] },
  { options: { shell: option(string()) } },
  { options: { shell: option(string(), { global: true }) } },
  { variables: { shell: variable(string()) } },
  { before: (_, { fail }) => fail("log in first") },
])("the script is printed whatever the program needs: %#", async (definition) => {
  const app = command({ name: "app", ...definition, commands: { completion: completionCommand() } });
  expect(await runForTest(app, { argv: ["completion", "bash"], env: { SHELL: "/bin/zsh" } })).toMatchObject({
    stdout: expect.stringMatching(/^# Completion of app for bash/),
    status: 0,
  });
});

test("complete reaches the script from a secret field, but not from a hidden one", () => {
  const scriptOf = (settings) =>
    completionScript(command({ name: "app", options: { it: option(string(), settings) } }), "bash");
  const complete = "directory";
  expect(scriptOf({ secret: true, complete })).not.toBe(scriptOf({ secret: true }));
  expect(scriptOf({ hidden: true, complete })).toBe(scriptOf({ hidden: true }));
});
