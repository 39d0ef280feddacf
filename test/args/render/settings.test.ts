// How each setting shows, in every format.
import { describe, expect, test } from "vitest";
import {
  choice,
  command,
  describeCommand,
  flag,
  help,
  integer,
  keyValue,
  lazy,
  manPage,
  markdownHelp,
  option,
  positional,
  string,
  variable,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { finder } from "./finder.js";

const oneLine = (text: string) => text.replace(/\s+/g, " ");
const FORMATS = {
  help: (root) => help(root),
  man: (root) =>
    manPage(root)
      .replace(/\\f[BIR]|\\(?=-)/g, "")
      .replaceAll("\\(dq", '"'),
  markdown: (root) => markdownHelp(root).replace(/[\\`]/g, ""),
};
const outputOf = async (root, line: string) => (await runForTest(root, { argv: line.split(" ") })).stdout;
const custom = (text: string) => text;

test.each(["-h", "--help"])("%s of a program with 40 options", async (line) =>
  expect(await outputOf(finder, line)).toMatchSnapshot(),
);

describe.each(Object.entries(FORMATS))("%s", (_, render) => {
  const withOption = (field) => ({ options: { it: field, stash: flag({ default: true }), level: option(string()) } });
  const words = (settings) => ({ positionals: { words: positional(string(), { variadic: true, ...settings }) } });

  test.each([
    [{ usage: ["app [-x] <a b>", "cat f | app"] }, "app [-x] <a b>"],
    [{ usage: ["app [-x]", "cat f | app"] }, "cat f | app"],
    [{ details: "At length" }, "At length"],
    [{ footer: "The end" }, "The end"],
    [{ version: "1", builtins: { version: { short: "V" } } }, "-V, --version"],
    [{ envPrefix: "APP", options: { dryRun: flag() } }, "env: APP_DRY_RUN"],
    [{ stopAtOperand: true, ...words({}) }, "options go before it"],
    [words({ afterDashes: true }), "app [options] [-- <words>...]"],
    [words({ afterDashes: true, required: true }), "app [options] -- <words>..."],
    [words({ deprecated: true, details: "At length" }), /deprecated.*At length/],
    [{ variables: { home: variable(string(), { defaultText: "yours" }) } }, "default: yours"],
    [{ commands: { old: command({ deprecated: "use new" }) } }, "deprecated: use new"],
    [{ commands: { a: command({ heading: "CORE" }) } }, /CORE.* a.*other commands.*help/i],
    [withOption(flag({ deprecated: "use --that" })), "deprecated: use --that"],
    [withOption(flag({ deprecated: "use\n\x1b[1m--that\x1b[22m" })), "deprecated: use --that"],
    [withOption(option(string(), { default: "a\tb", defaultText: "\x1b[1mmine\x1b[22m" })), "default: mine"],
    [withOption(option(string(), { default: 'a "b"' })), /default: ('|\\\(aq)a "b"/],
    [{ examples: [{ command: "app run" }] }, "app run"],
    [withOption(option(integer({ radix: 16, max: 255 }), { default: 16 })), /in base 16 of at most ff.*default: 10/],
    [withOption(option(string(), { arity: "many", hyphenValues: true })), "takes the rest of the line"],
    [withOption(flag({ optional: true })), "--[no-]it"],
    [withOption(flag({ details: "At length" })), "At length"],
    [withOption(flag({ implies: { stash: false, level: "a b" } })), 'implies: --no-stash, --level="a b"'],
    [withOption(flag({ overrides: ["level"] })), /overrides: --level.*overrides: --it/],
    [withOption(option(string(), { implicit: "x", takesNext: true })), "--it [<string>]"],
    [withOption(option(string(), { repeat: true, delimiter: ":", default: ["a", "b"] })), /by ":".*default: a:b/],
    [withOption(option(string(), { arity: "many", hyphenValues: true, terminator: ";" })), 'ends at ";"'],
    [withOption(option(keyValue(), { default: { a: "1", b: "$&" } })), "default: a=1 b=$&"],
    [withOption(option(custom, { default: { a: { b: [1] } } })), 'default: {"a":{"b":[1]}}'],
  ])("shows %j as %s", (definition, expected) =>
    expect(oneLine(render(command({ name: "app", ...definition })))).toMatch(expected),
  );

  test.each([
    option(string(), { default: "hunter2", secret: true }),
    option(string(), { default: "hunter2", defaultText: false }),
    option(choice(["hunter2"]), { default: "hunter2", secret: true }),
    option(custom, { default: { hunter: new Map() } }),
    option(custom, { default: () => "hunter2" }),
  ])("shows no default: %#", (it) => expect(render(command({ options: { it } }))).not.toMatch(/hunter|default/));

  test("does not tell an implied secret", () => {
    const options = { key: option(string(), { secret: true }), demo: flag({ implies: { key: "hunter2" } }) };
    expect(render(command({ options }))).toMatch(/implies: --key[\])]/);
  });
});

test("describeCommand is plain data, with the settings", () => {
  const described = describeCommand(finder);
  expect(structuredClone(described)).toEqual(described);
  expect(JSON.stringify(described)).not.toContain("hunter2");
  expect(described).toMatchObject({
    versionText: "2.1.0",
    footer: expect.stringContaining("Report"),
    standalone: false,
  });
  expect(described.positionals[1]).toMatchObject({ complete: "directory", default: "the current folder" });
  expect(Object.fromEntries(described.options.map((field) => [field.key, field]))).toMatchObject({
    exec: { hyphenValues: true, terminator: ";", arity: "many" },
    changed: { optionalValue: true, takesNext: true },
    all: { implies: ["--hidden", "--no-ignore"] },
    ignoreCase: { overrides: ["--case-sensitive"] },
    extension: { delimiter: "," },
    regex: { deprecated: "it is the default" },
    token: { secret: true, default: undefined, complete: "none" },
    timeout: { type: "duration", default: "1m30s" },
    mode: { radix: 8, default: "444" },
    version: { short: ["-V"], builtin: true },
  });
  const id = positional(string(), { complete: () => [] });
  const below = command({ standalone: true, stopAtOperand: true, heading: "Core", positionals: { id } });
  expect(describeCommand(command({ syntax: { camelCase: true }, commands: { below } })).commands[0]).toMatchObject({
    standalone: true,
    stopAtOperand: true,
    heading: "Core",
    syntax: { camelCase: true, shortEquals: false, abbreviations: false },
    positionals: [{ hasCompleter: true, complete: "none" }],
  });
});

test("-V prints exactly the version text", async () => expect(await outputOf(finder, "-V")).toBe("2.1.0\n"));

test("-h is the whole help if there are no details, or no --help to show them", async () => {
  const plain = command({ options: { a: flag(), b: flag({ hidden: true, details: "Unseen" }) } });
  expect(await outputOf(plain, "-h")).toBe(help(plain));
  expect(await outputOf(command({ details: "At length", options: { help: flag() } }), "-h")).toContain("At length");
});

test("an error shows the author's usage lines", async () => {
  expect((await runForTest(finder, { argv: ["--nope"] })).stderr).toContain(
    "\nUsage: seek [options] [pattern] [folder]...\n       seek [options] -x <word>... ';' [pattern]\n",
  );
});

test("a standalone command does not ask for what is required above it", () => {
  const token = option(string(), { global: true, required: true });
  const app = command({ options: { token }, commands: { free: command({ standalone: true }), bound: command({}) } });
  expect(help(app, { path: ["bound"] })).toMatch(/bound \[options\] --token <string>.*\[required\]/s);
  expect(help(app, { path: ["free"] })).toMatch(/free \[options\]\n(?!.*required)/s);
});

test("help lists the words of a default command, even a lazy one", async () => {
  const serve = command({
    options: { watch: flag({ description: "Reload" }), host: option(string(), { short: "h" }) },
    positionals: { site: positional(string(), { required: true }) },
  });
  const commands = { serve: lazy(async () => serve) };
  const app = command({ name: "app", options: { quiet: flag() }, commands, defaultCommand: "serve" });
  expect(await outputOf(app, "--help")).toMatchSnapshot();
});

describe("the lists of a default command", () => {
  const titlesOf = (settings, messages = {}) => {
    const serve = command({
      ...settings,
      options: { tls: flag({ heading: "Safety" }), watch: flag() },
      positionals: { site: positional(string()) },
      variables: { port: variable(string()) },
    });
    return help(command({ messages, commands: { serve }, defaultCommand: "serve" })).match(/^.*(?=:$)/gm);
  };

  test("keep its headings and variables", () =>
    expect(titlesOf({}).join()).toBe(
      "Commands,Arguments (serve),Options (serve),Safety (serve),Other options,Environment",
    ));

  test("do not name it if it is hidden", () =>
    expect(titlesOf({ hidden: true }).join()).toBe("Commands,Arguments,Options,Safety,Other options,Environment"));

  test("bring no English into a translation", () =>
    expect(titlesOf({}, { commands: "B", operands: "A", options: "O", environment: "U" }).join()).toBe(
      "B,A (serve),O (serve),Safety (serve),O,U",
    ));

  test("go on to its own default", () => {
    const show = command({ positionals: { id: positional(string(), { required: true }) } });
    const notes = command({ commands: { show, add: command({}) }, defaultCommand: "show" });
    expect(help(command({ name: "app", commands: { notes }, defaultCommand: "notes" }))).toMatch(
      /^Usage: app \[options\] <id>\n.*Commands \(notes\):\n {2}show {3}\[default\]\n {2}add\n.*Arguments \(show\)/s,
    );
  });
});

test.each([{ usage: [{}] }, { footer: ["a"] }, { details: ["a", "b"] }, { versionText: () => "1" }])(
  "%j is refused by its name",
  (settings) =>
    expect(() => help(command({ name: "app", ...settings }))).toThrow(
      `"app" needs a text as its ${Object.keys(settings)[0]}, but got`,
    ),
);

test.each([
  [{ path: "serve" }, 'The option "path" needs an array of names'],
  [{ columns: 0 }, 'The option "columns" needs a whole number'],
  [{ path: 1 }, 'The option "path" needs names in an array'],
])("help refuses %j", (options, message) => expect(() => help(finder, options)).toThrow(message));

test.each([
  ["embeddedLanguageFormatting", "--embedded-language-formatting <formatting>"],
  ["sortBy", "--sort-by <choice>"],
  ["to", "--to <to>"],
])("the value of %s has a short name", (key, label) =>
  expect(help(command({ options: { [key]: option(choice(["a"])) } }))).toContain(label),
);

test("a subcommand does not inherit the footer", () => {
  const app = command({ name: "app", footer: "Farewell", commands: { list: command({}) } });
  expect([[], ["list"]].map((path) => help(app, { path }).includes("Farewell"))).toEqual([true, false]);
});

test("an empty heading gives the whole help", () => {
  expect(help(finder, { heading: "" })).toBe(help(finder));
});
