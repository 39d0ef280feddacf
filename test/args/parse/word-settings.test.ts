// The settings that change how words are read, each as a well-known program needs it.
import { describe, expect, test } from "vitest";
import {
  command,
  count,
  flag,
  float,
  integer,
  keyValue,
  option,
  parse,
  positional,
  string,
} from "../../../src/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

const words = (settings?) => positional(string(), { variadic: true, ...settings });

describe("stopAtOperand, as in docker run", () => {
  const run = command({
    stopAtOperand: true,
    options: { interactive: flag({ short: "i" }), tty: flag({ short: "t" }), detach: flag({ short: "d" }) },
    positionals: { image: positional(string(), { required: true }), words: words() },
  });
  const docker = command({ options: { debug: flag({ global: true }) }, commands: { run } });

  test.each([
    [
      "run -it IMAGE ls -d /",
      { interactive: true, tty: true, detach: false, image: "IMAGE", words: ["ls", "-d", "/"] },
    ],
    ["run --debug IMAGE -- --help --debug", { debug: true, words: ["--", "--help", "--debug"] }],
    ["run -- -i -- x", { interactive: false, image: "-i", words: ["--", "x"] }],
  ])("%s", (line, values) => expect(valuesOf(docker, line)).toMatchObject(values));

  test("help works before the operand, and a subcommand is no operand", () => {
    expect(parse(docker, ["run", "--help", "IMAGE"]).kind).toBe("help");
    const tool = command({
      stopAtOperand: true,
      collectRest: true,
      commands: { sub: command({ options: { a: flag() } }) },
    });
    expect(valuesOf(tool, "sub --a").a).toBe(true);
    expect(parsed(tool, "other sub -- -h").rest).toEqual(["other", "sub", "--", "-h"]);
  });
});

describe("hyphenValues, as in fd -x and gh --search", () => {
  const fd = command({
    options: {
      exec: option(string(), { short: "x", arity: "many", hyphenValues: true, terminator: ";" }),
      search: option(string(), { hyphenValues: true }),
      pair: option(string(), { arity: 2, hyphenValues: true }),
      names: option(string(), { arity: "many", terminator: ";" }),
      long: flag({ short: "l" }),
    },
    positionals: { pattern: positional(string()) },
  });

  test.each([
    ["-x wc -l ; pattern", { exec: ["wc", "-l"], pattern: "pattern", long: false }],
    ["pattern -x rm -- --help", { exec: ["rm", "--", "--help"], pattern: "pattern" }],
    ["--exec=wc -l ; -l", { exec: ["wc", "-l"], long: true }],
    ["--search -label:bug", { search: "-label:bug", long: false }],
    ["--search -- -l", { search: "--", long: true }],
    ["--pair -l -h x", { pair: ["-l", "-h"], pattern: "x" }],
    ["--names a b ; c", { names: ["a", "b"], pattern: "c" }],
    ["--names a -l ;", { names: ["a"], long: true, pattern: ";" }],
  ])("%s", (line, values) => expect(valuesOf(fd, line)).toMatchObject(values));

  test.each(["-x", "-x ;", "--search", "--pair -l"])("%s lacks a value", (line) =>
    expect(errorsOf(fd, line)).toMatchObject([{ code: "MISSING_VALUE" }]),
  );
});

describe("afterDashes, as in git log", () => {
  const git = command({
    commands: { log: command({ positionals: { revisions: words(), paths: words({ afterDashes: true }) } }) },
  });

  test.each([
    ["log main -- a.txt", { revisions: ["main"], paths: ["a.txt"] }],
    ["log main dev", { revisions: ["main", "dev"], paths: [] }],
    ["log -- -- -p", { revisions: [], paths: ["--", "-p"] }],
  ])("%s", (line, values) => expect(valuesOf(git, line)).toEqual(values));

  test("no word crosses the dashes", () => {
    const app = command({
      positionals: {
        after: words({ afterDashes: true, required: true }),
        name: positional(string(), { required: true }),
      },
    });
    expect(valuesOf(app, "a -- b")).toEqual({ name: "a", after: ["b"] });
    expect(messagesOf(app, "-- a b")).toEqual(["<name> is required"]);
    expect(messagesOf(app, "a b")).toEqual(['unexpected argument "b"', "<after> is required"]);
  });
});

test.each([
  ["--changed HEAD~1", { changed: "HEAD~1", filters: [] }],
  ["--changed", { changed: "HEAD" }],
  ["--changed --run x", { changed: "HEAD", run: true, filters: ["x"] }],
  ["--changed -- x", { changed: "HEAD", filters: ["x"] }],
  ["--changed=a b", { changed: "a", filters: ["b"] }],
  ["--changed -1", { changed: "-1" }],
  ["--changed --other", { changed: "HEAD" }],
])("takesNext, as in vitest: %s", (line, values) => {
  const options = { changed: option(string(), { implicit: "HEAD", takesNext: true }), run: flag() };
  expect(valuesOf(command({ collectRest: true, options, positionals: { filters: words() } }), line)).toMatchObject(
    values,
  );
});

describe("delimiter", () => {
  const app = command({
    syntax: { shortEquals: true },
    options: {
      names: option(string(), { short: "n", repeat: true, delimiter: ",", env: "NAMES" }),
      path: option(string(), { repeat: true, delimiter: ":", env: "PATHS" }),
      header: option(string(), { repeat: true, delimiter: false, env: "HEADER" }),
      at: option(float(), { arity: 2, repeat: true, delimiter: "," }),
      set: option(keyValue(), { delimiter: "," }),
    },
  });

  test("splits the words of every source", () => {
    expect(valuesOf(app, "-n=a,b -n c --at 1,2 --at 3 4 --set a=1,b=2")).toMatchObject({
      names: ["a", "b", "c"],
      at: [
        [1, 2],
        [3, 4],
      ],
      set: { a: "1", b: "2" },
    });
    expect(valuesOf(app, "", { env: { PATHS: "a,b:c", HEADER: "Accept: a, b" } })).toMatchObject({
      path: ["a,b", "c"],
      header: ["Accept: a, b"],
    });
    expect(valuesOf(app, "", { config: { names: ["a,b", "c"], path: "a:b", set: { a: "1,2" } } })).toMatchObject({
      names: ["a", "b", "c"],
      path: ["a", "b"],
      set: { a: "1,2" },
    });
  });

  test("never regroups a tuple", () => {
    expect(messagesOf(app, "--at 1,2,3 --at 4")).toEqual(["--at needs 2 values", "--at needs 2 values"]);
    expect(messagesOf(app, "", { config: { at: ["1,2,3", "4"] } })).toEqual(["the setting at needs 2 values"]);
  });
});

describe("syntax", () => {
  const sub = command({
    options: {
      dryRun: flag(),
      baseURL: option(string()),
      verbose: count({ short: "v", aliases: ["verbosity"] }),
      verify: flag({ toggle: true }),
      port: option(integer(), { short: "p", required: true }),
      portable: flag({ hidden: true }),
    },
  });
  const app = command({ syntax: { shortEquals: true, camelCase: true, abbreviations: true }, commands: { sub } });

  test.each([
    ["-vp=1", { verbose: 1, port: 1 }],
    ["-p1 --dryRun --baseURL=a", { dryRun: true, baseURL: "a" }],
    ["-p1 --dry --noDryRun --baseUrl a", { dryRun: false, baseURL: "a" }],
    ["--po 1 --verb --veri --dryR", { port: 1, verbose: 1, verify: true, dryRun: true }],
    ["--port=1 --porta", { portable: true }],
  ])("%s", (line, values) => expect(valuesOf(app, `sub ${line}`)).toMatchObject(values));

  test("a doubtful prefix is one error, and other spellings stay unknown", () => {
    expect(errorsOf(app, "sub -p1 --ver")).toMatchObject([
      { code: "AMBIGUOUS_OPTION", message: 'the option "--ver" could be --verbose or --verify' },
    ]);
    for (const word of ["--dry_run", "--DRY-RUN", "--DryRun", "--=x"])
      expect(errorsOf(app, `sub -p1 ${word}`)[0].code).toBe("UNKNOWN_OPTION");
    expect(parse(app, ["sub", "--he"]).text).toBe(parse(app, ["sub", "--help"]).text);
  });

  test("a subcommand can turn one off", () => {
    const strict = command({ syntax: { abbreviations: false, camelCase: undefined }, options: { dryRun: flag() } });
    const root = command({ syntax: { abbreviations: true, camelCase: true }, commands: { strict } });
    expect(valuesOf(root, "strict --dryRun").dryRun).toBe(true);
    expect(errorsOf(root, "strict --dry")[0].code).toBe("UNKNOWN_OPTION");
  });
});

test("a typographic dash is a slip only before a declared name", () => {
  const app = command({ options: { long: flag({ short: "l" }), now: flag() }, positionals: { words: words() } });
  expect(valuesOf(app, "—No —Lord —lon — –5").words).toEqual(["—No", "—Lord", "—lon", "—", "–5"]);
  for (const word of ["—long", "–l", "––no-now"]) expect(errorsOf(app, word)[0].code).toBe("UNKNOWN_OPTION");
});

test("an optional flag is undefined until a source gives it", () => {
  const app = command({ options: { cache: flag({ optional: true, env: "CACHE" }) } });
  expect(["", "--cache", "--no-cache"].map((line) => valuesOf(app, line).cache)).toEqual([undefined, true, false]);
  expect(valuesOf(app, "", { env: { CACHE: "0" } }).cache).toBe(false);
});

describe("the uses of a list with a terminator", () => {
  const appWith = (settings, type = string()) =>
    command({ options: { x: option(type, { arity: "many", hyphenValues: true, terminator: ";", ...settings }) } });

  test("are never joined: without repeat, a second one is an error", () => {
    expect(errorsOf(appWith({}), "--x a ; --x b")).toMatchObject([{ code: "REPEATED_OPTION" }]);
    expect(errorsOf(appWith({}), "", { config: { x: [["a"], ["b"]] } })[0].code).toBe("INVALID_VALUE");
  });

  test.each([
    ["--x a -l ; --x=b", {}, [["a", "-l"], ["b"]]],
    ["", {}, []],
    ["", { env: { X: "a,b" } }, [["a", "b"]]],
    ["", { config: { x: ["a", 1] } }, [["a", "1"]]],
    ["", { config: { x: [["a", 1], ["b"]] } }, [["a", "1"], ["b"]]],
    ["", { config: { x: [] } }, []],
  ])("stay apart under repeat: %j with %j", (line, sources, lists) =>
    expect(valuesOf(appWith({ repeat: true, env: "X" }), line, sources).x).toEqual(lists),
  );

  test.each([
    ["--x a ; --x ;", undefined, "MISSING_VALUE"],
    ["", [["a"], []], "MISSING_VALUE"],
    ["", [["a"], "b"], "INVALID_VALUE"],
  ])("must each be whole: %j with %j", (line, x, code) =>
    expect(errorsOf(appWith({ repeat: true }), line, { config: { x } })).toMatchObject([{ code }]),
  );

  test("are converted and transformed word by word, as their default is", () => {
    const app = appWith({ repeat: true, default: [[1, 2], [3]], transform: (size) => -size }, integer());
    expect(valuesOf(app, "--x 4 ; --x 5 6").x).toEqual([[-4], [-5, -6]]);
    expect(valuesOf(app, "").x).toEqual([[-1, -2], [-3]]);
    expect(parse(app, ["--help"], { columns: 200 }).text).toContain("[default: 1 2 ; 3]");
  });
});

test("a word that is no string is the caller's fault", () => {
  expect(() => parse(command({}), ["--port", undefined])).toThrow(
    "parse needs a string as each word, but got undefined",
  );
});
