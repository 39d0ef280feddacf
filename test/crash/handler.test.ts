import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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

test("an earlier report with the same process number is kept", () => {
  const folder = scratchFolder();
  runModule(
    `${install(folder)} process.getBuiltinModule("fs").writeFileSync(\`${folder}/demo.\${process.pid}.log\`, "earlier"); throw 1;`,
  );
  const names = readdirSync(folder).sort();
  expect(names.join()).toMatch(/^demo\.(\d+)-2\.json,demo\.\1-2\.log,demo\.\1\.log$/);
  expect(readFileSync(join(folder, names[2]), "utf8")).toBe("earlier");
});
