import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject();

beforeAll(() => {
  mkdirSync(join(folder, "a b#c"));
  const source = `import { command, filePath, isMain, parse, positional } from "ttykit/args";
    const app = command({ positionals: { path: positional(filePath({ mustExist: "directory" })) } });
    console.log(isMain(import.meta), parse(app, ["."]).kind, parse(app, ["none"]).kind);`;
  for (const name of ["cli.js", "a b#c/index.js"]) writeFileSync(join(folder, name), source);
  writeFileSync(join(folder, "importer.js"), 'import "./cli.js";');
  symlinkSync("cli.js", join(folder, "link.js"));
  symlinkSync("cli.js", join(folder, "bin"));
});

describe.each(RUNTIMES)("$name", ({ name, command }) => {
  const { file } = driver(folder, command);
  const nodeOnly = ["cli", "bin", "a b#c"];

  test.each(["cli.js", "link.js", ...(name.startsWith("Node") ? nodeOnly : [])])(
    "isMain holds when started as %s",
    (path) => {
      expect(file(path)).toMatchObject({ stdout: "true ok error\n" });
    },
  );

  test("isMain does not hold for an imported module", () => {
    expect(file("importer.js", ["cli.js"]).stdout).toBe("false ok error\n");
  });
});

test("isMain does not hold for a module that is only named after -e", () => {
  const { file } = driver(folder, [process.execPath, "-e", 'import("./cli.js")']);
  expect(file(join(folder, "cli.js")).stdout).toBe("false ok error\n");
});
