import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { scratchFolder } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { bun, driver, offline, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
// The emoji and the colour level each need one of the two bundled dependencies.
const PROGRAM = `t.run(t.command({ options: { word: t.option(t.string()) }, run({ word }) {
  t.writeLine(t.red(word) + t.width(t.readLine()));
} }));`;
const expected = { stdout: "\x1b[31mé\x1b[39m2\n", stderr: "", status: 0 };
const runAlone = ([file, ...args]: string[], cwd: string) =>
  runProgram(file, [...args, "--word", "é"], { cwd, input: "👨‍👩‍👧\n", env: { ...offline, CLICOLOR_FORCE: "1" } });

test.each([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
] as const)("a program bundled by esbuild as %s needs nothing beside it", (format, name) => {
  const elsewhere = scratchFolder();
  const entryPoints = [driver(folder, []).save(PROGRAM)];
  buildSync({ entryPoints, format, bundle: true, minify: true, platform: "node", outfile: join(elsewhere, name) });
  for (const { command } of RUNTIMES) expect(runAlone([...command, name], elsewhere)).toEqual(expected);
});

test("a program compiled by Bun needs nothing beside it", () => {
  const elsewhere = scratchFolder();
  const compile = ["build", "--compile", driver(folder, []).save(PROGRAM), "--outfile", join(elsewhere, "app")];
  expect(runProgram(bun, compile, { cwd: folder, env: offline }).status).toBe(0);
  expect(runAlone(["./app"], elsewhere)).toEqual(expected);
});
