import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { installInto, pack, tool } from "../support/install.js";

function expectExampleToRun(folder: string) {
  const example = join(root, "examples/highlight.js");
  copyFileSync(example, join(folder, "example.mjs"));
  const required = readFileSync(example, "utf8")
    .replace(/import (\{[^}]*\}) from ("[^"]+")/g, "const $1 = require($2)")
    .replace("export const", "const")
    .replace(/^if \(.*import\.meta.*await /m, "");
  writeFileSync(join(folder, "example.cjs"), required);
  for (const file of ["example.mjs", "example.cjs"]) {
    const result = runProgram(process.execPath, [file, "本"], {
      cwd: folder,
      input: "a\n日本\n",
      env: { FORCE_COLOR: "1" },
    });
    expect(result.stdout).toContain("日\x1b[31m\x1b[1m本");
    expect(result.status).toBe(0);
  }
}

test("the tarball passes publint and attw, carries the licences, and runs by import and require", () => {
  const folder = scratchFolder();
  const tarball = pack(folder);
  expect(tool("npx", ["publint", "--strict", tarball])).toContain("All good");
  expect(tool("npx", ["attw", tarball])).toContain("No problems found");
  installInto(folder, tarball);
  expect(readFileSync(join(folder, "node_modules/ttykit/dist/THIRD-PARTY-LICENSES"), "utf8")).toMatch(
    /string-width.*supports-color/s,
  );
  expectExampleToRun(folder);
}, 200_000);

test("a git URL installs and runs by import and require", () => {
  const folder = scratchFolder();
  installInto(folder, `git+file://${root}`);
  expectExampleToRun(folder);
}, 280_000);
