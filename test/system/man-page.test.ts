import { expect, test } from "vitest";
import { tally } from "../../examples/tally.js";
import { invite } from "../../examples/typed-options.js";
import { vcs } from "../../examples/vcs/main.js";
import { choice, command, flag, loadAll, manPage, option } from "../../src/index.js";
import { AWKWARD_TEXT, awkward } from "../args/render/awkward.js";
import { finder } from "../args/render/finder.js";
import { fitted } from "../args/render/fitted.js";
import { runProgram } from "../support/child.js";
import { seeded } from "../support/random.js";

const lint = (input: string) => runProgram("mandoc", ["-T", "lint"], { input });
const CLEAN = { stdout: "", stderr: "", status: 0 };

test.each([awkward, finder, fitted, tally, invite, vcs, command({})])(
  "mandoc finds nothing to remark: %#",
  async (root) => {
    expect(lint(manPage(await loadAll(root)))).toEqual(CLEAN);
  },
);

test("mandoc finds nothing to remark in random texts", () => {
  const random = seeded(8);
  const text = () =>
    random
      .list(0, 60, () => random.pick([..." .'\\\"-\n\t\r%&é日\x1b", "word", "\n- ", "\n$ ", "\\fB", ".SH"]))
      .join("");
  for (let round = 0; round < 200; round++) {
    const definition = {
      description: text(),
      author: text(),
      details: text(),
      footer: text(),
      usage: `app ${text()}`,
      examples: [{ command: `a${text()}`, description: text() }],
    };
    const page = manPage(
      command({
        name: "app",
        ...definition,
        options: {
          a: flag({ description: text(), details: text(), deprecated: text(), example: text() }),
          b: option(choice([{ value: text(), description: text() }]), { description: text(), details: text() }),
        },
      }),
    );
    expect(lint(page), page).toEqual(CLEAN);
  }
});

test("man shows the text as it was given", async () => {
  const input = manPage(await loadAll(awkward), { date: new Date("2030-01-02") });
  const { stdout, stderr } = runProgram("man", ["--warnings", "-l", "-"], { input, env: { MANWIDTH: "300" } });
  const shown = stdout.replace(/^ +/gm, "");
  expect(stderr).toBe("");
  expect(shown).toContain(`DESCRIPTION\n${AWKWARD_TEXT}\n`);
  expect(shown).toContain(".dot\n$ my-app --level 'debug' | grep ```\n");
  expect(shown).toMatch(
    /-l, --level <level>\nHow much to say \[choices: debug, info\].*MY-APP HEAVY.*--threads <integer>.*2030-01-02/s,
  );
  expect(shown).not.toMatch(/secret|internal/);
});

test.each([
  ["man", ["--warnings", "-l", "-"]],
  ["mandoc", ["-T", "ascii", "-O", "width=40"]],
])("%s hangs list items, and leaves command lines whole", (program, args) => {
  const line = "app --one --two --three --four --five --six";
  const description = `- an item of a list that goes on and on\n- next\nTry:\n  $ ${line}\nEnd`;
  const input = manPage(command({ name: "app", options: { again: flag({ description, example: line }) } }));
  const { stdout, stderr } = runProgram(program, args, { input, env: { MANWIDTH: "40" } });
  expect(stderr).toBe("");
  expect(stdout).toMatch(
    new RegExp(
      `^( +)- an item.*\\n\\1 {2}\\w.*\\n\\1- next\\n\\1Try:\\n\\1 {2}\\$ ${line}\\n\\1End\\n\\1.example: ${line}`,
      "m",
    ),
  );
});
