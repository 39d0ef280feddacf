import { describe, expect, test, vi } from "vitest";
import {
  choice,
  command,
  describeCommand,
  flag,
  help,
  integer,
  lazy,
  loadAll,
  option,
  parse,
  parseAsync,
  positional,
  string,
} from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

const options = { zone: option(string(), { global: true }), local: flag() };
const ls = command({ aliases: ["list"], inherits: options, options: { all: flag() } });
const db = command({
  commands: { ls, drop: command({ positionals: { name: positional(string(), { required: true }) } }) },
});
const app = command({ name: "app", version: "1.0", options, commands: { db } });

test("a global option works before and after a subcommand", () => {
  const expected = { path: ["db", "ls"], command: "db ls", values: { zone: "eu", local: false, all: false } };
  for (const line of ["--zone eu db ls", "db --zone eu list", "db ls --zone eu"])
    expect(parsed(app, line)).toMatchObject(expected);
  expect(messagesOf(app, "db ls --local")).toEqual(['unknown option "--local"']);
  expect(valuesOf(ls, "--zone eu")).toEqual({ zone: "eu", all: false });
});

test("a missing or unknown command is one error", () => {
  expect(messagesOf(app, "db")).toEqual(["a command is needed: ls, drop"]);
  expect(errorsOf(app, "db dorp x --force")).toMatchObject([{ code: "UNKNOWN_COMMAND", suggestion: "drop" }]);
  expect(messagesOf(app, "toString")).toEqual(['unknown command "toString"']);
  expect(messagesOf(app, "help nothing")).toEqual(['unknown command "nothing"']);
});

test("the default command takes what its parent does not know", () => {
  const serve = command({ options: { port: option(integer()) }, positionals: { root: positional(string()) } });
  const site = command({ name: "site", commands: { serve, build: command({}) }, defaultCommand: "serve" });
  expect(["", "--port 1", "www", "-- build", "build"].map((line) => parsed(site, line).command)).toEqual([
    "serve",
    "serve",
    "serve",
    "serve",
    "build",
  ]);
  expect(parse(site, ["--help"]).text).toBe(help(site));
});

describe("help and version", () => {
  test("win over any error", () => {
    for (const line of ["db drop --help", "help db drop", "db help drop", "--oops db drop -h a b"]) {
      expect(parse(app, line.split(" "))).toEqual({ kind: "help", text: help(app, { path: ["db", "drop"] }) });
    }
    expect(parse(app, ["db", "nothing", "--version"])).toEqual({ kind: "version", text: "app 1.0\n" });
  });

  test("give way to declared names, and can be turned off", () => {
    const own = command({ version: "1", options: { host: option(string(), { short: "h" }), version: flag() } });
    expect(valuesOf(own, "-h x --version")).toEqual({ host: "x", version: true });
    expect(help(own)).toMatch(/\n {6}--help +Print this help\n$/);
    const bare = command({
      version: "1",
      commands: { ls },
      builtins: { help: false, version: false, helpCommand: false },
    });
    expect(errorsOf(bare, "--help --version help").map(({ code }) => code)).toEqual([
      "UNKNOWN_OPTION",
      "UNKNOWN_OPTION",
      "UNKNOWN_COMMAND",
    ]);
  });
});

test("only the lazy command taken is loaded, and a synchronous use says so", async () => {
  const [first, second] = [vi.fn(async () => ({ default: db })), vi.fn(async () => ls)];
  const root = command({ options, commands: { first: lazy(first, { description: "Soon" }), second: lazy(second) } });
  expect(help(root)).toMatch(/first +Soon/);
  expect(errorsOf(root, "first ls")[0].code).toBe("COMMAND_NOT_LOADED");
  expect(await parseAsync(root, ["first", "ls", "--zone=eu"])).toMatchObject({
    path: ["first", "ls"],
    values: { zone: "eu" },
  });
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  expect(thrownBy(() => describeCommand(root)).message).toContain('"second" is lazy and not loaded');
  const described = describeCommand(await loadAll(root));
  expect(described.commands.map(({ name, description }) => [name, description])).toEqual([
    ["first", "Soon"],
    ["second", ""],
  ]);
  expect(structuredClone(described)).toEqual(described);
  await expect(loadAll(command({ commands: { bad: lazy(async () => ({})) } }))).rejects.toMatchObject({
    code: "INVALID_DEFINITION",
  });
});

const many = () => positional(string(), { variadic: true });
test.each([
  [() => ({ options: { "": flag() } }), "cannot be a key"],
  [() => ({ options: { a: flag({ short: "" }) } }), "must not be empty"],
  [() => ({ options: { a: flag({ short: "-a" }) } }), 'but got "-a"'],
  [() => ({ options: { a: flag({ long: false }) } }), "has no name"],
  [
    () => ({ options: { dryRun: flag(), other: flag({ aliases: ["dry-run"] }) } }),
    '--dry-run is a name of both "dryRun" and "other"',
  ],
  [() => ({ options: { a: flag() }, positionals: { a: many() } }), 'the key "a" is used twice'],
  [
    () => ({ options: { all: flag({ global: true, long: "every" }) }, commands: { db } }),
    'the key "all" is used twice',
  ],
  [() => ({ options: { every: flag({ long: "all", global: true }) }, commands: { db } }), "--all is a name of both"],
  [() => ({ options: { a: flag({ conflicts: ["b"] }) } }), 'a relation names "b"'],
  [() => ({ options: { a: option(string(), { required: true, default: "x" }) } }), "cannot have a default"],
  [() => ({ options: { a: option(integer({ min: 1 }), { default: 0 }) } }), "outside its range"],
  [() => ({ options: { a: option(string(), { arity: 0 }) } }), "needs an arity"],
  [() => ({ options: { a: option(string) } }), "as in string()"],
  [() => ({ options: { a: option(choice([])) } }), "at least one word"],
  [() => ({ options: { a: many() } }), "must be made by option()"],
  [() => ({ positionals: { a: many(), b: many() } }), "follows a variadic operand"],
  [() => ({ commands: { ls, list: db } }), '"list" names two commands'],
  [() => ({ commands: { ls }, defaultCommand: "x" }), 'the default command "x"'],
])("bad definition %# throws at once", (definition, message) => {
  expect(thrownBy(() => command(definition()))).toMatchObject({
    code: "INVALID_DEFINITION",
    message: expect.stringContaining(message),
  });
});
