import { expect, test } from "vitest";
import { command, describeCommand, flag, help, manPage, markdownHelp, option, string } from "../../../src/index.js";
import { fitted } from "./fitted.js";

test("help, the man page and Markdown show the settings, and nothing that is hidden", () => {
  const texts = [
    help(fitted, { short: true }),
    help(fitted),
    manPage(fitted, { date: new Date(0) }),
    markdownHelp(fitted),
  ];
  for (const text of texts) {
    expect(text).not.toMatch(/door|order|terse|internal|knock|doctor/);
    expect(text).toMatchSnapshot();
  }
  expect(help(fitted, { path: ["knock"] })).toContain("[host]  [choices: near] [env: HOST]");
});

test("describeCommand has them, in members that are absent where they are not used", () => {
  const { options, commands, syntax } = describeCommand(fitted);
  const [type, sort, myVars, watch, terse] = options;
  expect(type.choices).toEqual(["file", "link", "socket"]);
  expect(sort).toMatchObject({
    long: ["--sort"],
    hiddenAliases: ["--order"],
    choiceDetails: [{ value: "name", aliases: ["n"], description: "" }, { value: "size" }],
  });
  expect([myVars.dotted, terse.hidden, syntax.booleanWords]).toEqual([true, true, true]);
  expect(commands).toMatchObject([
    { aliases: [], hiddenAliases: ["knock"], positionals: [{ env: "HOST" }] },
    { hidden: true },
  ]);
  expect(options.slice(-2).map(({ short }) => short)).toEqual([
    ["-h", "-?"],
    ["-v", "-V"],
  ]);
  const plain = JSON.stringify([watch, describeCommand(command({ commands: { go: command({}) } }))]);
  expect(plain).not.toMatch(/hiddenAliases|dotted|choiceDetails|booleanWords/);
});

test("a heading gives its section alone, in any letter case", () => {
  expect(help(fitted, { heading: "build time", short: true })).toMatch(
    /^Build Time:\n +--my-vars .*\n(?:.*\n)? {2}-w, --watch\n$/,
  );
  expect(help(fitted, { heading: "ARGUMENTS", path: ["ping"] })).toMatch(/^Arguments:\n {2}\[host\].*\n$/);
  expect(() => help(fitted, { heading: "x\x1b" })).toThrow(
    'the help has no section "x\\x1b"; it has Commands, Options, Build Time, Other options',
  );
});

test("an option is found by any of its names, the exact one first", () => {
  for (const name of ["--watch", "WATCH", "-w", "W", "--no-watch"])
    expect(help(fitted, { option: name })).toBe("  -w, --watch\n");
  expect(help(fitted, { option: "-T" })).toBe("  -T, --terse  Say less\n");
  expect(help(fitted, { option: "t" })).toMatch(/^ {2}-t, --type <type>\n.*It can be given once\.\n$/s);
  expect(help(fitted, { option: "t", short: true })).not.toContain("once");
  expect(help(fitted, { option: "?" })).toContain("Print this help");
  for (const name of ["internal", "order", "none"])
    expect(() => help(fitted, { option: name })).toThrow(`"my-app" has no option "${name}"`);
  expect(() => help(fitted, { option: "t", heading: "options" })).toThrow("not both");
});

test("the options of a default command are found from its parent", () => {
  const serve = command({ options: { host: option(string(), { short: "h" }), open: flag({ heading: "Browser" }) } });
  const app = command({ commands: { serve }, defaultCommand: "serve" });
  expect(help(app, { option: "-h" })).toBe("  -h, --host <string>\n");
  for (const heading of ["browser", "browser (serve)"])
    expect(help(app, { heading })).toBe("Browser (serve):\n  --open\n");
});
