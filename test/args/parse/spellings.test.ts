// The further ways to name an option, a command or a value.
import { describe, expect, test } from "vitest";
import {
  choice,
  command,
  count,
  flag,
  integer,
  keyValue,
  lazy,
  occurrences,
  option,
  parse,
  parseAsync,
  positional,
  string,
} from "../../../src/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

describe("hidden names", () => {
  const app = command({
    strictConfig: true,
    syntax: { abbreviations: true },
    options: {
      cache: flag({ hiddenAliases: ["keep", "outer"] }),
      output: option(string(), { long: false, short: "o", hiddenAliases: ["target"] }),
      outline: flag(),
      tracing: flag({ hidden: "help" }),
    },
    commands: { install: command({ hiddenAliases: ["isntall", "fetch"] }), doctor: command({ hidden: "help" }) },
  });

  test("an old name works as an option, a negation, a config key and a command", async () => {
    expect(parsed(app, "--keep --target x fetch")).toMatchObject({
      path: ["install"],
      values: { cache: true, output: "x" },
    });
    expect(valuesOf(app, "--cache --no-keep install", { config: { target: "y" } })).toMatchObject({
      cache: false,
      output: "y",
    });
    const late = command({ commands: { add: lazy(async () => command({}), { hiddenAliases: ["put"] }) } });
    expect(await parseAsync(late, ["put"])).toMatchObject({ path: ["add"] });
  });

  test("it is never suggested, and spoils no abbreviation", () => {
    const suggestions = (line: string, options?) => errorsOf(app, line, options).map(({ suggestion }) => suggestion);
    expect(
      [suggestions("--keeq install"), suggestions("fetcg"), suggestions("install", { config: { targit: 1 } })].flat(),
    ).toEqual([undefined, undefined, undefined]);
    expect(valuesOf(app, "--out install")).toMatchObject({ outline: true, cache: false });
  });

  test('hidden: "help" is suggested, and not listed', () => {
    expect(errorsOf(app, "--trasing doctro").map(({ suggestion }) => suggestion)).toEqual(["--tracing", "doctor"]);
    expect(messagesOf(app, "")).toEqual(["a command is needed: install"]);
  });

  test("an old name cannot be another's", () => {
    const old = flag({ hiddenAliases: ["b"] });
    expect(() => command({ options: { a: old, b: flag() } })).toThrow('--b is a name of both "a" and "b"');
    expect(() =>
      command({ options: { b: flag({ global: true }) }, commands: { go: command({ options: { a: old } }) } }),
    ).toThrow("--b is a name of both");
    expect(() => command({ commands: { a: command({ hiddenAliases: ["b"] }), b: command({}) } })).toThrow(
      "names two commands",
    );
  });

  test("an old name of a secret keeps its value out of errors", () => {
    const login = command({ options: { token: option(string(), { secret: true, hiddenAliases: ["password"] }) } });
    expect(messagesOf(login, "--passwordhunter2")).toEqual(['unknown option "--password…"']);
    expect(messagesOf(login, "--pasword hunter2")).toEqual(['unknown option "--pasword"']);
  });
});

describe("the words of a choice", () => {
  const type = choice([{ value: "file", aliases: ["f"] }, "link", { value: "door", aliases: ["D"], hidden: true }]);
  const app = command({
    options: { type: option(type, { repeat: true, env: "TYPE" }), old: flag({ implies: { type: ["door"] } }) },
  });

  test("an alias gives its value, from any source and in any letter case", () => {
    expect(valuesOf(app, "--type f --type F --type d --type LINK").type).toEqual(["file", "file", "door", "link"]);
    expect(valuesOf(app, "", { env: { TYPE: "f,door" } }).type).toEqual(["file", "door"]);
    expect(valuesOf(app, "--old").type).toEqual(["door"]);
  });

  test("an error names no hidden word", () => {
    expect(errorsOf(app, "--type dool")).toMatchObject([
      { message: '--type needs one of file, link, but got "dool"', suggestion: undefined },
    ]);
  });

  test.each([
    [["a", { value: "b", aliases: ["a"] }], '"a" names two words of a choice'],
    [[{ value: "a", hidden: true }], "at least one word that is not hidden"],
    [[{ value: "a" }, { name: "b" }], "needs a text as each word, but got an object"],
  ])("%j is refused", (words, message) => expect(() => choice(words)).toThrow(message));
});

test("help and the version can have other short names", () => {
  const builtins = { help: { short: ["?", "u"] }, version: { short: ["v", "V"] } };
  const app = command({
    version: "1",
    builtins,
    options: { verbose: flag({ short: "v" }) },
    commands: { go: command({}) },
    run() {},
  });
  const kinds = ["-?", "go -u", "-v?", "-V", "-v", "-h"].map((line) => parse(app, line.split(" ")).kind);
  expect(kinds).toEqual(["help", "help", "help", "version", "ok", "error"]);
  expect(parse(command({ builtins: { help: { short: [] } } }), ["-h"]).kind).toBe("error");
  expect(() => command({ builtins: { help: { short: "-h" } } })).toThrow('a name of "help"');
});

describe("unknownTakesNext", () => {
  const definition = {
    collectRest: true,
    syntax: { unknownTakesNext: true },
    options: { raw: flag({ short: "r" }) },
    positionals: { words: positional(string(), { variadic: true }) },
  };
  const app = command(definition);

  test.each([
    ["a --mode production b", ["a", "b"], ["--mode", "production"]],
    ["-m x --n -1 a", ["a"], ["-m", "x", "--n", "-1"]],
    ["--mode=x a -j4 b", ["a", "b"], ["--mode=x", "-j4"]],
    ["--mode --raw a", ["a"], ["--mode"]],
    ["--one --two x a", ["a"], ["--one", "--two", "x"]],
    ["--no-cache a --note b", ["a"], ["--no-cache", "--note", "b"]],
    ["--mode -- a", ["a"], ["--mode"]],
    ["a --mode", ["a"], ["--mode"]],
  ])("%s", (line, words, rest) => expect(parsed(app, line)).toMatchObject({ values: { words }, rest }));

  test("the value does not end the options under stopAtOperand", () => {
    expect(parsed(command({ ...definition, stopAtOperand: true }), "--mode x -r a --mode y")).toMatchObject({
      values: { raw: true, words: ["a", "--mode", "y"] },
      rest: ["--mode", "x"],
    });
  });

  test("a subcommand's name is no value, and can follow one", () => {
    const tree = command({ ...definition, commands: { list: command({}) } });
    expect(parsed(tree, "--all list")).toMatchObject({ path: ["list"], rest: ["--all"] });
    expect(parsed(tree, "--depth 2 list")).toMatchObject({ path: ["list"], rest: ["--depth", "2"] });
    expect(parsed(tree, "--depth 2 a list")).toMatchObject({ path: [], values: { words: ["a", "list"] } });
  });

  test("without collectRest the option is still an error", () => {
    const strict = command({ ...definition, collectRest: false });
    expect(messagesOf(strict, "--mode x")).toEqual(['unknown option "--mode"']);
  });
});

describe("booleanWords", () => {
  const definition = {
    syntax: { booleanWords: true },
    options: { watch: flag({ short: "w" }), quiet: flag({ short: "q" }), verbose: count({ short: "v" }) },
  };
  const app = command({ ...definition, positionals: { words: positional(string(), { variadic: true }) } });

  test.each([
    ["--watch false a", { watch: false, words: ["a"] }],
    ["-qw false true", { quiet: true, watch: false, words: ["true"] }],
    ["--watch=true false", { watch: true, words: ["false"] }],
    ["--no-watch true", { watch: false, words: ["true"] }],
    ["--watch no", { watch: true, words: ["no"] }],
    ["--watch -- false", { watch: true, words: ["false"] }],
    ["-v true", { verbose: 1, words: ["true"] }],
  ])("%s", (line, values) => expect(valuesOf(app, line)).toMatchObject(values));

  test("only another letter case gets the warning", () => {
    expect([parsed(app, "-w false"), parsed(app, "-w False")].map(({ warnings }) => warnings.length)).toEqual([0, 1]);
  });

  test("the word does not lead to the default command", () => {
    const tree = command({
      ...definition,
      commands: { serve: command({}), build: command({}) },
      defaultCommand: "serve",
    });
    expect(parsed(tree, "--watch false build")).toMatchObject({ path: ["build"], values: { watch: false } });
  });
});

describe("dotted", () => {
  const app = command({
    syntax: { camelCase: true, abbreviations: true },
    options: {
      myVars: option(keyValue(), { dotted: true, delimiter: ",", aliases: ["define"] }),
      size: option(keyValue(integer()), { dotted: true, arity: "many" }),
      plain: option(keyValue()),
      own: flag({ long: "define.own" }),
    },
    positionals: { file: positional(string()) },
  });

  test.each([
    ["--define.mode=dev --define a=1,b=2", { myVars: { mode: "dev", a: "1", b: "2" } }],
    ["--define.a.b x=y,z --define.c=", { myVars: { "a.b": "x=y,z", c: "" } }],
    ["--myVars.keyName 1 --si.o 2", { myVars: { keyName: "1" }, size: { o: 2 } }],
    ["--size.x -1 a.txt", { size: { x: -1 }, file: "a.txt" }],
    ["--define.own", { own: true, myVars: undefined }],
  ])("%s", (line, values) => expect(valuesOf(app, line)).toMatchObject(values));

  test("a slip gives one error, and shows no secret", () => {
    expect(errorsOf(app, "--sixe.x 1 a.txt")).toMatchObject([{ suggestion: "--size" }]);
    const define = option(keyValue(), { dotted: true, secret: true });
    const tree = command({ options: { define }, commands: { go: command({}) } });
    for (const line of [
      "go --define.a hunter2",
      "--defne.key hunter2 go",
      "go --defne.key hunter2",
      "go -- --define.a hunter2",
    ])
      expect(messagesOf(tree, line).join(), line).not.toContain("hunter2");
  });

  test("a key cannot reach a prototype", () => {
    expect(Object.entries(valuesOf(app, "--define.__proto__=x").myVars)).toEqual([["__proto__", "x"]]);
  });

  test.each([
    ["--define.mode --size.x=1", "--define.mode needs a value"],
    ["--size.x=a", '--size needs a whole number, but got "x=a"'],
    ["--plain.a=1", 'unknown option "--plain.a"'],
    ["--size.=1", 'unknown option "--size."'],
  ])("%s is refused", (line, message) => expect(messagesOf(app, line)).toEqual([message]));
});

test("an operand reads its variable when no word is left for it", () => {
  const app = command({ positionals: { host: positional(string(), { required: true, env: "HOST" }) } });
  expect(parsed(app, "", { env: { HOST: "a" } })).toMatchObject({ values: { host: "a" }, sources: { host: "env" } });
  expect(valuesOf(app, "b", { env: { HOST: "a" } })).toEqual({ host: "b" });
  expect(messagesOf(app, "")).toEqual(["<host> is required, unless HOST is set"]);
});

describe("occurrences", () => {
  const copy = command({
    collectRest: true,
    options: {
      into: option(string(), { short: "C" }),
      sizes: option(integer(), { repeat: true, delimiter: "," }),
      cache: flag({ overrides: ["fresh"] }),
      fresh: flag({ env: "FRESH" }),
      color: option(string(), { implicit: "always" }),
      define: option(keyValue(), { dotted: true }),
    },
    positionals: {
      sources: positional(string(), { variadic: true }),
      target: positional(string(), { required: true }),
      more: positional(string(), { variadic: true, afterDashes: true }),
    },
  });
  const app = command({ options: { verbose: count({ short: "v" }) }, commands: { copy } });
  const listed = (line: string, options?) =>
    occurrences(parsed(app, line, options)).map(({ key, words }) => [key, ...words].join(" "));

  test("lists every use in order, with its values as typed", () => {
    expect(
      listed("-vv copy a -Cx b --sizes 0x10,2 -C y c --other --fresh --cache --no-cache --color --define.k v -- -d"),
    ).toEqual([
      ...["verbose", "verbose", "sources a", "into x", "sources b", "sizes 0x10 2", "into y", "target c"],
      ...["fresh", "cache", "cache false", "color", "define k=v", "more -d"],
    ]);
    expect(listed("copy a", { env: { FRESH: "1" }, config: { into: "x" } })).toEqual(["target a"]);
  });

  test("adds no member that a comparison would see", () => {
    const result = parsed(app, "copy a");
    expect(result).toStrictEqual({ ...result });
    expect(Object.keys(result)).toEqual(["kind", "path", "command", "values", "sources", "rest", "warnings"]);
  });

  test("refuses anything else", () => {
    for (const line of [undefined, parse(app, []), { ...parsed(app, "copy a") }])
      expect(() => occurrences(line)).toThrow('occurrences needs a result of kind "ok"');
  });
});

test("the value of colorOption must be attached", () => {
  const app = command({ colorOption: true, positionals: { word: positional(string()) } });
  expect(valuesOf(app, "--color never")).toEqual({ color: "always", word: "never" });
});
