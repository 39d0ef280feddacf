// Command lines that could be read in a way that the user did not mean.
import { describe, expect, test, vi } from "vitest";
import {
  boolean,
  command,
  count,
  flag,
  integer,
  lazy,
  option,
  parse,
  parseAsync,
  positional,
  string,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

const files = positional(string(), { variadic: true });

describe("a default command with collectRest", () => {
  const options = { dryRun: flag({ short: "n" }), verbose: flag({ short: "v", global: true }) };
  const above = (exec) => command({ options, commands: { exec }, defaultCommand: "exec" });
  const exec = command({ collectRest: true });

  test.each([
    ["rsync --dry-run", { dryRun: false }, ["rsync", "--dry-run"]],
    ["rsync -n --verbose -vn", { dryRun: false, verbose: true }, ["rsync", "-n", "-vn"]],
    ["--dry-run rsync", { dryRun: true }, ["rsync"]],
    ["-z --dry-run", { dryRun: true }, ["-z"]],
  ])("reads %s", async (line, values, rest) => {
    expect(parsed(above(exec), line)).toMatchObject({ values, rest });
    expect(await parseAsync(above(lazy(async () => exec)), line.split(" "))).toMatchObject({ values, rest });
  });

  test.each([
    ["rsync --force", false, "rsync --force"],
    ["rsync --no-force --forc --force=yes", false, "rsync --no-force --forc --force=yes"],
    ["mysql -h db -hdb", false, "mysql -h db -hdb"],
    ["rsync --force-a", true, "rsync"],
  ])("takes no parent's name for an abbreviation or for help: %s", (line, forceAll, rest) => {
    const app = command({
      syntax: { abbreviations: true },
      options: { force: flag(), host: option(string(), { short: "h" }) },
      commands: { exec: command({ collectRest: true, options: { forceAll: flag() } }) },
      defaultCommand: "exec",
    });
    expect(parsed(app, line)).toMatchObject({
      values: { force: false, host: undefined, forceAll },
      rest: rest.split(" "),
    });
    expect(parse(app, ["mysql", "--help"]).kind).toBe("help");
  });

  test("takes a negative number as its operand, though the parent has such a name", () => {
    const add = command({ collectRest: true, positionals: { terms: positional(integer(), { variadic: true }) } });
    const app = command({ options: { one: flag({ short: "1" }) }, commands: { add }, defaultCommand: "add" });
    expect(valuesOf(app, "2 -1")).toEqual({ one: false, terms: [2, -1] });
  });

  test("keeps the words after an operand of its own, below another default, and with other prefixes", () => {
    const named = command({ collectRest: true, positionals: { program: positional(string()) } });
    expect(parsed(above(named), "rsync -n")).toMatchObject({ values: { program: "rsync" }, rest: ["-n"] });
    const middle = command({ commands: { exec }, defaultCommand: "exec" });
    expect(parsed(above(middle), "rsync -n").rest).toEqual(["rsync", "-n"]);
    const slashed = command({ collectRest: true, prefixes: { long: "/", short: "/" } });
    expect(parsed(above(slashed), "rsync -n -v")).toMatchObject({ values: { verbose: true }, rest: ["rsync", "-n"] });
  });
});

test("a default command's rejectRepeats does not reach its parent's options", () => {
  const add = command({ rejectRepeats: true, options: { all: flag() } });
  const app = command({ options: { out: flag() }, commands: { add }, defaultCommand: "add" });
  expect(valuesOf(app, "--out --out").out).toBe(true);
  expect(messagesOf(app, "--all --all")).toEqual(["--all can be given only once"]);
});

describe("collectRest beside subcommands", () => {
  const commands = { list: command({}), db: command({ commands: { drop: command({}) } }) };
  const app = command({ collectRest: true, commands });

  test.each([
    ["--depth 2 list", "list", "--depth 2"],
    ["--depth 2 -j 4 db drop", "db drop", "--depth 2 -j 4"],
    ["--depth 2 3 list", "", "--depth 2 3 list"],
    ["npm --depth 2 list", "", "npm --depth 2 list"],
    ["--depth 2", "", "--depth 2"],
    ["--cwd=/x npm list", "", "--cwd=/x npm list"],
    ["--cwd= npm list", "", "--cwd= npm list"],
    ["-C/x npm list", "", "-C/x npm list"],
    ["-j4 npm list", "", "-j4 npm list"],
    ["--cwd=/x -j4 list", "list", "--cwd=/x -j4"],
    ["-xf a --ipv4 b list", "list", "-xf a --ipv4 b"],
  ])("%s takes %j", (line, taken, rest) => {
    expect(parsed(app, line)).toMatchObject({ command: taken, rest: rest.split(" ") });
  });

  test("the command that is found still needs its own subcommand", () => {
    expect(messagesOf(app, "--depth 2 db")).toEqual(["a command is needed: drop"]);
  });

  test("without it, a word that has no place ends the search", () => {
    const positionals = { paths: positional(string(), { variadic: true, afterDashes: true }) };
    expect(messagesOf(command({ commands, positionals }), "--depth 2 db")).toEqual([
      'unknown option "--depth"',
      'unexpected argument "2"',
    ]);
  });

  test("a word that fills an operand, or ends the options, ends the search", () => {
    const filling = command({ collectRest: true, commands, positionals: { files } });
    expect(parsed(filling, "--all a list")).toMatchObject({ command: "", values: { files: ["a", "list"] } });
    expect(parsed(command({ collectRest: true, stopAtOperand: true, commands }), "--all a list").command).toBe("");
  });
});

describe("abbreviations", () => {
  const syntax = { abbreviations: true, camelCase: true };
  const list = command({ options: { all: flag(), ver: flag(), dryRun: flag() }, positionals: { files } });
  const above = (first) =>
    command({
      syntax,
      version: "1",
      options: { allow: flag(), dryRunAll: flag() },
      commands: { list: first, build: command({}) },
      defaultCommand: "list",
    });

  test.each([
    ["--all", "list", { all: true, allow: false }],
    ["--all build", "list", { all: true, allow: false, files: ["build"] }],
    ["--all=true build", "list", { all: true, allow: false }],
    ["--dryRun build", "list", { dryRun: true, dryRunAll: false }],
    ["--ver", "list", { ver: true }],
    ["--allo build", "build", { allow: true }],
  ])("lose to a whole name of the default command: %s", async (line, taken, values) => {
    expect(parsed(above(list), line)).toMatchObject({ command: taken, values });
    expect(await parseAsync(above(lazy(async () => list)), line.split(" "))).toMatchObject({ command: taken, values });
  });

  test("a whole name of the parent loads no default command", async () => {
    const load = vi.fn(async () => list);
    expect((await parseAsync(above(lazy(load)), ["--allow", "build"])).command).toBe("build");
    expect(load).not.toHaveBeenCalled();
  });

  test.each([option(string()), count(), flag({ toggle: true })])("a whole name after no- is none: %#", (save) => {
    const app = command({ syntax, options: { save, saveDev: flag({ default: true }) } });
    for (const word of ["--no-save", "--noSave"]) expect(messagesOf(app, word)).toEqual([`unknown option "${word}"`]);
    expect(valuesOf(app, "--no-save-d").saveDev).toBe(false);
  });
});

describe("true or false after a flag", () => {
  const options = { force: flag({ short: "f" }), quiet: flag({ short: "q", long: false }), name: option(string()) };
  const app = command({ options, positionals: { files }, run() {} });
  const warning = (word: string, name: string, advice: string) =>
    `"${word}" is read as an argument; if it was meant as the value of ${name}, use ${advice}`;

  test.each([
    ["--force false", warning("false", "--force", "--no-force")],
    ["a -qf FALSE", warning("FALSE", "-f", "--no-force")],
    ["--force true", warning("true", "--force", "--force=true")],
    ["-f -q false", warning("false", "-q", "-q=false")],
  ])("%s stays an operand, with a warning", (line, expected) => {
    const { values, warnings } = parsed(app, line);
    expect([values.force, values.files.at(-1), warnings]).toEqual([true, line.split(" ").at(-1), [expected]]);
  });

  test("run prints it, also for an optional operand", async () => {
    const serve = command({ options, positionals: { folder: positional(string()) } });
    expect(await runForTest(serve, { argv: ["--force", "false"] })).toMatchObject({
      stderr: `warning: ${warning("false", "--force", "--no-force")}\n`,
      status: 0,
    });
  });

  test("there is none where the word is clearly meant", () => {
    for (const line of ["--force -- false", "--force=true false", "--force a false", "--name x false", "--force no"])
      expect(parsed(app, line).warnings, line).toEqual([]);
    for (const definition of [
      { stopAtOperand: true, positionals: { files } },
      { positionals: { value: positional(boolean()) } },
      { positionals: { files, target: positional(string(), { required: true }) } },
    ])
      expect(parsed(command({ options, ...definition }), "--force false").warnings).toEqual([]);
  });
});

describe("a long name with one dash", () => {
  const options = {
    output: option(string(), { short: "o", required: true, aliases: ["out", "outfile"] }),
    recursive: flag({ short: "r" }),
    regexp: option(string(), { short: "e" }),
  };
  const app = command({ options });

  test.each([
    ["-output x", "-output", "--output"],
    ["-output=x", "-output", "--output"],
    ["-outfile x", "-outfile", "--outfile"],
    ["-o x -recursive", "-recursive", "--recursive"],
  ])("%s is one error", (line, option, suggestion) => {
    const error = { code: "UNKNOWN_OPTION", message: `unknown option "${option}"`, option, suggestion };
    expect(errorsOf(app, line)).toMatchObject([error]);
    expect(errorsOf(command({ options, collectRest: true }), line)).toMatchObject([error]);
  });

  test("does not lead to the default command", () => {
    const site = command({ options, commands: { serve: command({}), build: command({}) }, defaultCommand: "serve" });
    expect(messagesOf(site, "-output x build")).toEqual(['unknown option "-output"']);
  });

  test("any other attached value, and a bundle of flags, is read as it stands", () => {
    const read = (line: string) => valuesOf(app, line).output;
    expect(["-out", "-outputs", "-o utput"].map(read)).toEqual(["ut", "utputs", "utput"]);
    const flags = { list: flag({ short: "l" }), i: flag({ short: "i" }), s: flag({ short: ["s", "t"] }) };
    expect(valuesOf(command({ options: flags }), "-list")).toEqual({ list: true, i: true, s: true });
  });
});

describe("an error after --", () => {
  const options = { port: option(integer()) };
  const cause = '("--" ended the options)';

  test.each([
    [{ options }, "-- --port 3", `unexpected argument "--port" ${cause}`],
    [{ options, positionals: { root: positional(string()) } }, "-- --port 3", `unexpected argument "3" ${cause}`],
    [{ commands: { build: command({}) }, run() {} }, "-- build", `unexpected argument "build" ${cause}`],
    [
      { options: { port: option(integer(), { required: true }) }, positionals: { files } },
      "-- --port 3",
      `--port is required ${cause}`,
    ],
    [
      { options, positionals: { size: positional(integer()) } },
      "-- --port",
      `<size> needs a whole number, but got "--port" ${cause}`,
    ],
    [{ options }, "-- word", 'unexpected argument "word"'],
    [{ options }, "word -- --port", 'unexpected argument "word"'],
    [{ options, positionals: { files } }, "--port x -- ls -l", '--port needs a whole number, but got "x"'],
  ])("names its cause, if that is the cause: %#", (definition, line, message) => {
    for (const config of [undefined, () => ({})])
      expect(parse(command(definition), line.split(" "), { config }).errors).toMatchObject([{ message }]);
  });
});

describe("a parent's required option that is missing", () => {
  const app = command({
    options: { port: option(integer(), { short: "p", required: true }) },
    commands: {
      serve: command({ options: { port: option(integer()) } }),
      list: command({}),
      exec: command({ collectRest: true }),
    },
    defaultCommand: "exec",
  });

  test.each([
    ["serve --port 3", ["--port is required; put it before serve"]],
    ["list -p3", ['unknown option "-p3"', "--port is required; put it before list"]],
    ["exec rsync --port=3", ["--port is required; put it before exec"]],
    ["rsync --port 3", ["--port is required; put it before the first argument"]],
    ["serve", ["--port is required"]],
    ["exec -- --port 3", ["--port is required"]],
  ])("is given its place if it was typed too late: %s", (line, messages) => {
    expect(messagesOf(app, line)).toEqual(messages);
  });
});
