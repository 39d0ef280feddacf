import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { installCrashHandler } from "../../src/crash/index.js";
import { runModule, runProgram, UNPRIVILEGED } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { testCrashHandler } from "./scenarios.js";

testCrashHandler((source, args, env) => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/ttykit"));
  writeFileSync(join(folder, "app.mjs"), source);
  return runProgram(process.execPath, [join(folder, "app.mjs"), ...args], { env });
});

const install = (folder: string) => `import { installCrashHandler } from "ttykit/crash";
  installCrashHandler({ app: "demo", directory: ${JSON.stringify(folder)} });`;

test("a folder with no leave to write sends the log to stderr", () => {
  const folder = scratchFolder();
  chmodSync(folder, 0o555);
  const { status, stderr } = runModule(`${install(folder)} ${UNPRIVILEGED} throw new Error("boom");`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Error: boom.*could not be saved: .*EACCES/s)]);
});

test.each(['void Promise.reject(new Error("boom"))', 'setTimeout(() => { throw new Error("boom"); })'])(
  "under runForTest, %s ends the process that installed the handler",
  (crash) => {
    const source = `${install(scratchFolder())} import { command } from "ttykit"; import { runForTest } from "ttykit/testing";
      await runForTest(command({ run() { ${crash}; return new Promise(() => {}); } }));
      console.log("went on");`;
    expect(runModule(source)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^demo crashed: Error: boom\nThe report is in .*\n$/),
      status: 1,
    });
  },
);

test("an earlier report with the same process number is kept", () => {
  const folder = scratchFolder();
  runModule(
    `${install(folder)} process.getBuiltinModule("fs").writeFileSync(\`${folder}/demo.\${process.pid}.log\`, "earlier"); throw 1;`,
  );
  const names = readdirSync(folder).sort();
  expect(names.join()).toMatch(/^demo\.(\d+)-2\.json,demo\.\1-2\.log,demo\.\1\.log$/);
  expect(readFileSync(join(folder, names[2]), "utf8")).toBe("earlier");
});

test.each([
  ["notes.mjs", undefined, "notes"],
  ["notes/dist/cli.mjs", undefined, "notes"],
  ["notes/dist/cli.mjs", "jot", "jot"],
  ["größe (1).mjs", undefined, "größe-1"],
])("with no app, %s started by the link %s is named %s", (file, link, name) => {
  const folder = scratchFolder();
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  const entry = JSON.stringify(join(root, "dist/crash.js"));
  writeFileSync(join(folder, file), `import { installCrashHandler } from ${entry}; installCrashHandler(); throw 1;`);
  if (link) symlinkSync(file, join(folder, link));
  const { stderr } = runProgram(process.execPath, [join(folder, link ?? file)], { env: { HOME: folder } });
  expect(stderr.split("\n")[0]).toBe(`${name} crashed: 1`);
  expect(stderr).toContain(`/${name}/${name}.`);
});

test.each([
  ["notes", "installCrashHandler needs its options in an object"],
  [{ directory: 5 }, '"directory" needs a path, but got 5'],
  [{ onCrash: "send" }, '"onCrash" needs a function'],
])("the wrong options %o are refused", (options, message) => {
  expect(() => installCrashHandler(options)).toThrow(message);
});
