// What help and errors must not show.
import { describe, expect, test } from "vitest";
import {
  command,
  completionScript,
  flag,
  help,
  integer,
  lazy,
  manPage,
  markdownHelp,
  option,
  parse,
  positional,
  string,
  variable,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";

describe("escapes in the texts of a definition", () => {
  const link = "\x1b]8;;https://a.test\x07here\x1b]8;;\x07";

  test("styles and links stay, grep's filler goes, and the others are spelled out", () => {
    const app = command({ name: "app", description: `\x1b[31m\x1b[Kred\x1b[39m\x1b[2J ${link}` });
    expect(help(app).split("\n")[0]).toBe(`\x1b[31mred\x1b[39m\\x1b[2J ${link}`);
    expect(markdownHelp(app)).toContain("red\\\\x1b\\[2J here");
    expect(manPage(app)).toContain("red\\ex1b[2J here");
  });

  test("none reaches help, an error, a document or a shell", async () => {
    const text = "a\x1b[2Jb\x1b]52;c;aGk=\x07c\x9b2J\x08";
    const field = { description: text, details: text, valueName: text, defaultText: text, deprecated: text };
    const about = { description: text, details: text, footer: text, author: text, version: text, heading: text };
    const app = command({
      ...about,
      name: "app",
      examples: [text, { command: text, description: text }],
      options: {
        size: option(integer(), { ...field, heading: text, example: text }),
        all: flag({ description: text }),
      },
      positionals: { file: positional(string(), field) },
      variables: { token: variable(string(), { ...field, env: text }) },
      commands: { sub: command({ ...about, usage: text, deprecated: text }) },
    });
    const lines = ["--help", "--version", "--size x", "--size 1", "sub --help", "sub --bad"];
    const runs = await Promise.all(lines.map((line) => runForTest(app, { argv: line.split(" ") })));
    const outputs = runs.map(({ stdout, stderr }) => stdout + stderr);
    for (const output of [...outputs, manPage(app), markdownHelp(app), completionScript(app, "zsh")]) {
      expect(output).toContain("x1b");
      expect(output).not.toMatch(/[^\P{Cc}\n]/u);
    }
  });
});

describe("a hidden default command", () => {
  const settings = { options: { open: flag() }, positionals: { folder: positional(string()) } };
  const above = (internal, more?) =>
    command({ name: "app", commands: { internal }, defaultCommand: "internal", ...more });
  const app = above(command({ ...settings, hidden: true }));

  test("is not named in an error", async () => {
    expect((await runForTest(app, { argv: ["--bad"] })).stderr).toBe(
      'error: unknown option "--bad"\n\nUsage: app [options] [folder]\nFor more information, run app --help\n',
    );
    const middle = command({ hidden: true, commands: { list: command(settings) } });
    expect((await runForTest(above(middle), { argv: ["list", "--bad"] })).stderr).toContain("run app list --help");
    const later = lazy(async () => command(settings), { hidden: true });
    const { stderr } = await runForTest(above(later, { helpOnError: true }), { argv: ["--bad"] });
    expect(stderr).toContain("Usage: app [options] [folder]\n\nArguments");
  });

  test("is named in its help only if its name was typed", () => {
    expect(parse(app, ["www", "--help"]).text).toMatch(/^Usage: app \[options\]/);
    expect(parse(app, ["internal", "--help"]).text).toMatch(/^Usage: app internal \[options\]/);
  });
});
