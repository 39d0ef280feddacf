// A program can load a released copy, through a dependency, beside today's.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runShell } from "../support/child.js";
import { root } from "../support/files.js";
import { projectWith, sabotaged } from "./project.js";
import { RELEASES } from "./releases.js";

// Several chunks' worth.
const INPUT = Array.from({ length: 20_000 }, (_, index) => `größe ${index}\n`).join("");

/** Copies stdin to stdout. Each line is read by the other copy, and each pair of lines in another way. */
const takeTurns = (names: string[]) => `
  const copies = [];
  for (const name of ${JSON.stringify(names)}) copies.push({ ...(await import(name)), ...(await import(name + "/prompts")) });
  const ways = [
    (t) => t.readLine(),
    (t) => t.readLineAsync(),
    (t) => { for (const line of t.lines()) return line; },
    async (t) => { for await (const line of t.lines()) return line; },
    (t) => t.createLineReader(0).readLine(),
    (t) => t.ask("Line?", { default: null }).catch(() => null),
  ];
  for (let turn = 0; ; turn++) {
    const line = await ways[(turn >> 1) % ways.length](copies[turn % 2]);
    if (line == null) break;
    copies[(turn + 1) % 2].writeLine(line);
  }`;

describe.each(RELEASES)("%s", (commit) => {
  function copied(checkout: string, line: string, names: string[]) {
    const cwd = projectWith(checkout, commit);
    writeFileSync(join(cwd, "input"), INPUT);
    return runShell(line, takeTurns(names), { cwd }).stdout;
  }

  describe.each([
    ["released", "ttykit"],
    ["ttykit", "released"],
  ])("with %s loaded and reading first", (...names) => {
    test.each(["app <input", "cat input | app"])("%s loses no line", (line) => {
      expect(copied(root, line, names)).toBe(INPUT);
    });
  });

  test("a copy with a buffer of its own would be noticed", () => {
    const apart = sabotaged("`ttykit.${", "`apart.${");
    expect(copied(apart, "app <input", ["released", "ttykit"])).not.toBe(INPUT);
  });
});
