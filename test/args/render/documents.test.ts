import markdownIt from "markdown-it";
import { expect, onTestFinished, test, vi } from "vitest";
import { vcs } from "../../../examples/vcs/main.js";
import {
  command,
  completionScript,
  flag,
  lazy,
  loadAll,
  manPage,
  markdownHelp,
  option,
  string,
} from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";
import { seeded } from "../../support/random.js";
import { AWKWARD_TEXT, awkward } from "./awkward.js";

const parser = markdownIt({ html: true });
const inlineTokens = (markdown: string) => parser.parse(markdown, {}).flatMap(({ children }) => children ?? []);

test("Markdown and the man page of a command with subcommands", async () => {
  expect(markdownHelp(await loadAll(vcs))).toMatchSnapshot();
  expect(manPage(vcs, { date: new Date(0) })).toMatchSnapshot();
});

test("text stays text in Markdown", async () => {
  const html = parser.render(markdownHelp(await loadAll(awkward)));
  expect(html).toContain(
    `<p>${parser.utils.escapeHtml(AWKWARD_TEXT.split("\n")[0])}<br>\n'second line</p>\n<p># third</p>`,
  );
  expect(html).toContain("my-app --level 'debug' | grep ```\n</code>");
  expect(html).not.toMatch(/secret|internal/);
});

test("no description turns into markup, or loses a character", () => {
  const random = seeded(4);
  const visibleText = (description: string) => {
    const markdown = markdownHelp(command({ name: "app", description, options: { a: flag({ description }) } }));
    const tokens = inlineTokens(markdown);
    expect(tokens.filter(({ type }) => !["text", "code_inline", "hardbreak"].includes(type))).toEqual([]);
    return tokens
      .map(({ content }) => content)
      .join("")
      .replace(/\s/g, "");
  };
  for (let round = 0; round < 1000; round++) {
    const text = `${random.list(0, 20, () => random.pick([..."\\`*_[]()<>|&#-+=1.!~: \n\na", "    ", "&lt;"])).join("")}z`;
    const bare = text.replace(/\s/g, "");
    expect(visibleText(text)).toBe(`app${bare}Options--a:${bare}-h,--help:Printthishelp`);
  }
});

test("the bash script has nothing that came after bash 3.2, but for a guarded compopt", () => {
  const options = { id: option(string(), { complete: () => [] }) };
  const script = completionScript(command({ name: "app", options }), "bash");
  const later = /(declare|local) -[Aglnu]|mapfile|readarray|coproc|\$\{\w+[,^@]|;&|\|&|&>>|\[-\d\]|\[\[ -v|%q/;
  expect(script).not.toMatch(later);
  expect(script.match(/^.*compopt -o/gm)).toEqual([expect.stringContaining("if type compopt")]);
});

test("the PowerShell script is ASCII, with quotes doubled", async () => {
  const script = completionScript(await loadAll(awkward), "powershell");
  expect(script).toMatch(/^[\n -~]+$/);
  expect(script).toContain(
    "'it''s', '', 'say \"hi\"', '', '$(touch pwned)', '', '`touch pwned`', '', 'two words', '', ('line' + [char]10 + 'break')",
  );
});

test.each([
  [() => completionScript(command({ name: "a;b" }), "bash"), 'a program called "a;b"'],
  [() => completionScript(command({ name: "a" }), "csh"), 'but got "csh"'],
  [() => manPage(command({ commands: { a: lazy(async () => command({})) } })), "await loadAll"],
])("what cannot be written is refused: %#", (work, message) => expect(thrownBy(work).message).toContain(message));

test("a man page takes its date from SOURCE_DATE_EPOCH", () => {
  vi.stubEnv("SOURCE_DATE_EPOCH", "86400");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(manPage(command({ name: "app" })).split("\n")[0]).toBe('.TH "APP" 1 1970-01-02 "app"');
});
