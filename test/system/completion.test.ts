import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runForTest } from "../../src/testing/index.js";
import { AWKWARD_CHOICES, awkward } from "../args/render/awkward.js";
import { scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";

const SHELLS = [
  { name: "bash", args: ["--norc"], load: "PS1='> '; source ../script" },
  { name: "zsh", args: ["-f"], load: "PS1='> '; autoload -U compinit; compinit -u -D; source ../script" },
  {
    name: "zsh",
    args: ["-f"],
    load: "PS1='> '; cp ../script ../_my-app; fpath=($HOME $fpath); autoload -U compinit; compinit -u -D",
  },
  {
    name: "fish",
    args: ["--no-config"],
    load: "function fish_prompt; echo '> '; end; set fish_autosuggestion_enabled 0; source ../script",
  },
];

describe.each(SHELLS)("$name: $load", ({ name, args, load }) => {
  async function openShell() {
    const HOME = scratchFolder();
    const cwd = join(HOME, "work");
    mkdirSync(join(cwd, "nest"), { recursive: true });
    writeFileSync(join(cwd, "my notes.txt"), "");
    writeFileSync(join(cwd, "news.txt"), "");
    writeFileSync(join(HOME, "script"), (await runForTest(awkward, { argv: ["completion", name] })).stdout);
    const program = `#!${process.execPath}\nconsole.log("\\ngot" + process.env.N, JSON.stringify(process.argv.slice(2)));`;
    writeFileSync(join(HOME, "my-app"), program, { mode: 0o755 });
    const session = startInPty(name, args, {
      cwd,
      env: { HOME, PATH: `${HOME}:${process.env.PATH}` },
      columns: 200,
      rows: 50,
    });
    session.type(`${load}; echo load''ed\r`);
    await session.waitFor(/loaded\n>$/);
    let runs = 0;
    /** Types a line, tabs and all, runs it and gives the words that the program got. */
    const wordsOf = async (keys: string) => {
      session.type(`N=${++runs} my-app ${keys}\r`);
      const printed = new RegExp(`got${runs} (.*)\\n>$`);
      await session.waitFor(printed);
      return JSON.parse(printed.exec(session.screen.text())[1]);
    };
    return { session, wordsOf, cwd };
  }

  test("Tab completes commands, options, choices and paths", async () => {
    const { wordsOf } = await openShell();
    for (const [keys, expected] of [
      ["remo\ta\tp\tmy\tnew\t", ["remote", "add", "push", "my notes.txt", "news.txt"]],
      ["hea\t--th\t", ["heavy", "--threads"]],
      ["rem --le\td\tad\t", ["rem", "--level", "debug", "add"]],
      ["--level=i\t", ["--level=info"]],
      ["-ql d\t", ["-ql", "debug"]],
      ["--pair remote -1 comp\tz\t", ["--pair", "remote", "-1", "completion", "zsh"]],
      ["--out my\t", ["--out", "my notes.txt"]],
      ["--out=my\t", ["--out=my notes.txt"]],
      ["--into ne\t", ["--into", expect.stringMatching(/^nest\/?$/)]],
      ["help remo\t", ["help", "remote"]],
      ["--secret-z\t interna\t", ["--secret-z", "interna"]],
      ["--pair my\t", ["--pair", "my"]],
    ]) {
      expect(await wordsOf(keys as string), keys as string).toEqual(expected);
    }
  });

  test("awkward choices arrive as they are, and nothing is run", async () => {
    const { wordsOf, cwd } = await openShell();
    const starts = ["it", "sa", "\\$", "\\`", "tw", "li", "ba", "key:", "\\*", "日"];
    for (const [index, start] of starts.entries())
      expect(await wordsOf(`--odd ${start}\t`)).toEqual(["--odd", AWKWARD_CHOICES[index]]);
    expect(await wordsOf(`--odd "sa\t`)).toEqual(["--odd", 'say "hi"']);
    expect(await wordsOf(`--odd 'it\t`)).toEqual(["--odd", "it's"]);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });

  test("the list shows descriptions where the shell can", async () => {
    const { session, cwd } = await openShell();
    session.type(name === "bash" ? "my-app --o\t\t" : "my-app --o\t");
    await session.waitFor(name === "bash" ? /--odd +--out/ : /--out .*Where to write/);
    if (name !== "bash") await session.waitFor(`C:\\fB\\n, 'a' "b" $(touch pwned) \`touch pwned\``);
    expect(existsSync(join(cwd, "pwned"))).toBe(false);
  });
});
