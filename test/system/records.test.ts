// Lists of names as find and git really write them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createLineReader, readText } from "../../src/index.js";
import { scratchFolder } from "../support/files.js";

describe.each([
  [["ab.txt", "cd.txt"]],
  [["a", "b", "c", "main.c"]],
  [["x", "größe", "日本語.txt", "Привет"]],
  [["a", "two words", "new\nline", "return\r", "tab\t"]],
  [["a", ...Array.from({ length: 300 }, (_, index) => `file${index}`)]],
])("folder %#", (names) => {
  test.each([
    ["find . -name .git -prune -o -print0", "./", ["."]],
    ["git add . && git ls-files -z", "", []],
    ["git status -z", "?? ", []],
  ])("%s", (line, prefix, others) => {
    const cwd = scratchFolder();
    for (const name of names) writeFileSync(join(cwd, name), "");
    const output = execFileSync("sh", ["-c", `git init -q && ${line}`], { cwd, stdio: "pipe" });
    const records = [...createLineReader(output, { separator: "\0" }).lines()];
    expect(records.sort()).toEqual([...others, ...names.map((name) => prefix + name)].sort());
    expect(readText(output)).toBe(output.toString());
    expect([...createLineReader(output).lines()]).toEqual(output.toString().split(/[\r\n]/));
  });
});
