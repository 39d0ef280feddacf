// The words of the command line reach the program, or the program does not run.
import { describe, expect, test } from "vitest";
import { packedProject } from "../support/install.js";
import { driver, installed, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const APP = `await t.run(t.command({
  options: { dry: t.flag({ long: "dry-run" }) },
  positionals: { words: t.positional(t.string(), { variadic: true, required: false }) },
  run: ({ dry, words }) => console.log(JSON.stringify([dry, ...words])),
}));`;

test.each([
  [[installed("node-too-old")], /needs Node 20\.19, or 22\.3 or later, but runs on Node 22\.2\.0/],
  [[installed("bun-too-old")], /needs Bun [\d.]+ or later, but runs on Bun 1\.2\.5/],
  [[installed("deno-too-old"), "run", "-A"], /needs Deno [\d.]+ or later, but runs on Deno 2\.0\.6/],
])("a runtime that is too old runs no handler, and is told the least version: %#", (command, message) => {
  expect(driver(folder, command).shell("app --dry-run x", APP)).toEqual({
    stdout: "",
    stderr: expect.stringMatching(message),
    status: 1,
  });
});

describe.each(RUNTIMES)("$name", ({ name, command }) => {
  const wordsOf = (line: string) => JSON.parse(driver(folder, command).shell(line, APP).stdout);

  test("-- ends the options, except that Bun takes a first one for itself", () => {
    expect(wordsOf("app x -- --dry-run")).toEqual([false, "x", "--dry-run"]);
    expect(wordsOf("app -- --dry-run")).toEqual(name === "Bun" ? [true] : [false, "--dry-run"]);
    if (name === "Bun") expect(wordsOf("app -- -- --dry-run")).toEqual([false, "--dry-run"]);
  });

  test("captureConsole takes what the runtime's own console prints", () => {
    const body = `import { runForTest } from "ttykit/testing";
      const run = () => { console.log("a", 1); t.write("b"); process.stdout.write("c"); console.warn("d"); };
      console.log(JSON.stringify(await runForTest(t.command({ run }), { captureConsole: true })));`;
    expect(JSON.parse(driver(folder, command).shell("app", body).stdout)).toEqual({
      stdout: "a 1\nbc",
      stderr: "d\n",
      status: 0,
    });
  });
});

// Electron's binary is in no registry package, so Node is given the properties that Electron's manual describes.
test.each([
  ["packaged", `process.type = "browser"; process.argv.splice(1, 1);`],
  ["in development", `process.type = "browser"; process.defaultApp = true;`],
  ["run as Node", ""],
  ["as a utility process", `process.type = "utility";`],
])("Electron %s keeps every argument", (_, setUp) => {
  const body = `process.versions.electron = "30.0.0"; ${setUp} ${APP}`;
  expect(driver(folder, [process.execPath]).shell("app /x --dry-run", body).stdout).toBe('[true,"/x"]\n');
});
