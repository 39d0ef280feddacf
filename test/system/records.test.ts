// Lists and records as find and git really write them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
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

describe.each([[["qa", "done"]], [["a", "b", "main"]], [["é", "v1", "日本"]], [["dev"]]])("branches %j", (branches) => {
  let cwd: string;
  const git = (...words: string[]) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...words], { cwd, stdio: "pipe" });

  beforeEach(() => {
    cwd = scratchFolder();
    git("init", "-q");
    for (const branch of branches) {
      git("checkout", "-q", "-b", branch);
      writeFileSync(join(cwd, branch), "x\n");
      git("add", ".");
      git("commit", "-q", "-m", `Add ${branch}`);
    }
  });

  test.each([
    "for-each-ref --format=%(refname:short)%00%(HEAD)%00",
    "for-each-ref --format=%(HEAD)%00%(refname:short)%00%(upstream)%00",
    "for-each-ref --format=%(refname:short)%00%(objectname:short)%00%(subject)",
    "log -z",
    "log -z --format=%B",
    "log -z --format=%s --name-status",
    "log -z --format= --numstat",
  ])("git %s is UTF-8", (line) => {
    const output = git(...line.split(" "));
    expect(readText(output)).toBe(output.toString());
    expect([...createLineReader(output).lines()]).toEqual(output.toString().replace(/\n$/, "").split("\n"));
  });
});
