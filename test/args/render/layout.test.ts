import { expect, test } from "vitest";
import {
  command,
  completionScript,
  createColors,
  describeCommand,
  flag,
  help,
  manPage,
  stripAnsi,
  width,
} from "../../../src/index.js";
import { seeded } from "../../support/random.js";

const LINK = "https://example.com/a-long/path-that-no-line-holds?with=query";
const introduction = (description: string, columns: number) =>
  help(command({ description }), { columns }).split("\n\nUsage")[0];
const numbered = (length: number, create) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`key${index}`, create()]));

test.each([
  ["  - a long item that goes on", "  - a long item\n    that goes on"],
  ["10. a long item that goes on", "10. a long item\n    that goes on"],
  ["  a long line that goes on", "  a long line\n  that goes on"],
  ["-1 is no item, so it goes on", "-1 is no item,\nso it goes on"],
  [`Read all about it at ${LINK}, and then go on`, `Read all about\nit at\n${LINK},\nand then go on`],
  [`- ${LINK} is it`, `- ${LINK}\n  is it`],
  ["Try:\n  $ app --one --two --three", "Try:\n  $ app --one --two --three"],
])("%j at 16 columns", (text, expected) => expect(introduction(text, 16)).toBe(expected));

test("no text is lost, no style leaks, and only a URL passes the edge", () => {
  const random = seeded(12);
  const { red } = createColors({ level: 1 });
  const parts = ["word", "- ", " ", " ", "\n", "日本語", "é", ` ${LINK} `, red(`see ${LINK} here`), "1. "];
  for (let round = 0; round < 500; round++) {
    const text = `a${random.list(0, 12, () => random.pick(parts)).join("")}z`;
    const columns = random.pick([12, 20, 40, 70]);
    const shown = introduction(text, columns);
    expect(stripAnsi(shown).replace(/\s/g, ""), text).toBe(stripAnsi(text).replace(/\s/g, ""));
    expect(shown.split(LINK).length, text).toBe(text.split(LINK).length);
    for (const line of shown.split("\n")) {
      if (!line.includes(LINK)) expect(width(line), text).toBeLessThanOrEqual(columns);
      expect(line.lastIndexOf("\x1b[31m"), text).toBeLessThanOrEqual(line.lastIndexOf("\x1b[39m"));
    }
  }
});

test("examples stay whole, with their lines", () => {
  const long = `app ${"--again ".repeat(20)}end`;
  const app = command({ examples: [long, "app \\\n  --two  lines"], options: { a: flag({ example: long }) } });
  expect(help(app)).toContain(`[example: ${long}]`);
  expect(help(app)).toContain(`  $ ${long}\n  $ app \\\n      --two  lines\n`);
  expect(manPage(app)).toContain(".nf\n$ \\fBapp \\e\\fR\n\\&  \\fB  \\-\\-two  lines\\fR\n.fi");
});

test("in a narrow window, names stand apart from descriptions", () =>
  expect(help(command({ options: { all: flag({ description: "Everything" }) } }), { columns: 28 })).toContain(
    "\n  --all\n       Everything\n  -h, --help\n",
  ));

test("the built-in options come after the headings, under a title in the program's language", () => {
  const options = { a: flag({ heading: "Alpha" }) };
  const titles = (messages) => help(command({ options, messages })).match(/^.*:$/gm);
  expect(titles({})).toEqual(["Alpha:", "Other options:"]);
  expect(titles({ options: "Optionen" })).toEqual(["Alpha:", "Optionen:"]);
  expect(titles({ options: "Optionen", otherOptions: "Weitere" })).toEqual(["Alpha:", "Weitere:"]);
});

test("the help of a large group names a few rivals, and the plain data all", () => {
  const options = numbered(200, flag);
  const app = command({ options, groups: [{ exactlyOne: Object.keys(options) }] });
  expect(help(app)).toContain("--key199  [conflicts: --key0, --key1, --key2, --key3, --key4, ...]");
  expect(describeCommand(app).options[0].conflicts).toHaveLength(199);
});

test("a global option is worked on once, and not for each command that is listed", () => {
  let reads = 0;
  const settings = {
    global: true,
    get description() {
      reads++;
      return "Everywhere";
    },
  };
  const app = command({
    name: "app",
    options: numbered(100, () => flag(settings)),
    commands: numbered(500, () => command({})),
  });
  reads = 0;
  expect(help(app).match(/Everywhere/g)).toHaveLength(100);
  expect(reads).toBe(100);
  // All the commands share one table.
  expect(completionScript(app, "zsh").match(/Everywhere/g)).toHaveLength(100);
});
