import { expect, test } from "vitest";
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

const app = command({
  name: "app",
  options: {
    out: option(string(), { short: "o", aliases: ["output"], description: "Where to write" }),
    n: option(integer()),
    libraryPath: option(string(), { short: "lp" }),
    long: flag({ short: "l" }),
    pretty: flag({ short: "p", long: false }),
    dryRun: flag(),
    cache: flag({ default: true }),
    verbose: count({ short: "v" }),
    tag: option(string(), { repeat: true }),
    list: option(float(), { arity: "many" }),
    point: option(float(), { arity: 2 }),
    move: option(string(), { arity: 2, repeat: true }),
    define: option(keyValue(), { short: "D" }),
    when: option(string(), { implicit: "always", short: "w" }),
  },
  positionals: { files: positional(string(), { variadic: true }) },
});

test.each([
  [
    "",
    {
      out: undefined,
      long: false,
      cache: true,
      verbose: 0,
      tag: [],
      list: [],
      point: undefined,
      define: undefined,
      files: [],
    },
  ],
  ["--out a", { out: "a" }],
  ["--output=a=b", { out: "a=b" }],
  ["--out=", { out: "" }],
  ["-oa", { out: "a" }],
  ["-o=a", { out: "=a" }],
  ["-lvo a", { long: true, verbose: 1, out: "a" }],
  ["--out a --out b", { out: "b" }],
  ["--out 12e3 --tag 0042", { out: "12e3", tag: ["0042"] }],
  ["--out --unknown", { out: "--unknown" }],
  ["--out -", { out: "-" }],
  ["-lp x", { libraryPath: "x", long: false }],
  ["-lp=x -pl", { libraryPath: "x", long: true, pretty: true }],
  ["-vvv --verbose", { verbose: 4 }],
  ["-v --verbose=5 -v", { verbose: 6 }],
  ["--n -5 -7", { n: -5, files: ["-7"] }],
  ["--list 1 -2 .5 -l --list=3 4", { list: [1, -2, 0.5, 3, 4], long: true }],
  ["--point -1.5 3 x", { point: [-1.5, 3], files: ["x"] }],
  [
    "--move a b --move=c d",
    {
      move: [
        ["a", "b"],
        ["c", "d"],
      ],
    },
  ],
  ["-DA=1 -D B=x=y -DA=2", { define: { A: "2", B: "x=y" } }],
  ["--dry-run site", { dryRun: true, files: ["site"] }],
  ["--cache --no-cache", { cache: false }],
  ["--cache=false -l=on", { cache: false, long: true }],
  ["--when x", { when: "always", files: ["x"] }],
  ["-wnever", { when: "never" }],
  ["a -l - -- -v -- --help", { long: true, files: ["a", "-", "-v", "--", "--help"] }],
  ["—so—it—goes", { files: ["—so—it—goes"] }],
])("%j", (line, values) => expect(valuesOf(app, line)).toMatchObject(values));

test.each([
  ["--out", "MISSING_VALUE", "--out needs a value", undefined],
  ["-o --long", "MISSING_VALUE", "-o needs a value", undefined],
  ["-o -- x", "MISSING_VALUE", "-o needs a value", undefined],
  ["--point 1", "MISSING_VALUE", "--point needs 2 values", undefined],
  ["--no-cache=1", "UNEXPECTED_VALUE", "--no-cache takes no value", undefined],
  ["--verbos", "UNKNOWN_OPTION", 'unknown option "--verbos"', "--verbose"],
  ["--dryRun", "UNKNOWN_OPTION", 'unknown option "--dryRun"', "--dry-run"],
  ["-verbose", "UNKNOWN_OPTION", 'unknown option "-verbose"', "--verbose"],
  ["–verbose", "UNKNOWN_OPTION", 'unknown option "–verbose"', "--verbose"],
  ["—out=x", "UNKNOWN_OPTION", 'unknown option "—out"', "--out"],
  ["--__proto__ x", "UNKNOWN_OPTION", 'unknown option "--__proto__"', undefined],
  ["--constructor", "UNKNOWN_OPTION", 'unknown option "--constructor"', undefined],
  ["--\x1b[2J", "UNKNOWN_OPTION", 'unknown option "--\\x1b[2J"', undefined],
])("%j is refused", (line, code, message, suggestion) =>
  expect(errorsOf(app, line)).toMatchObject([{ code, message, suggestion }]),
);

test("a key of a map never reaches a prototype", () => {
  const { define } = valuesOf(app, "-D__proto__=x -Dconstructor=y");
  expect(Object.entries(define)).toEqual([
    ["__proto__", "x"],
    ["constructor", "y"],
  ]);
  expect(Object.getPrototypeOf(define)).toBeNull();
});

test("all errors come together, with the option as typed and its description", () => {
  expect(errorsOf(app, "--zzz --n x -o")).toMatchObject([
    { code: "UNKNOWN_OPTION", option: "--zzz" },
    { code: "MISSING_VALUE", option: "-o", description: "Where to write" },
    { code: "INVALID_VALUE", option: "--n" },
  ]);
});

test("one mistyped option gives one error", () => {
  const strict = command({ options: { port: option(integer(), { required: true }) } });
  expect(messagesOf(strict, "--prot 80")).toEqual(['unknown option "--prot"']);
});

test("operands are shared out, required ones first", () => {
  const required = positional(string(), { required: true });
  const copy = command({
    positionals: {
      mode: positional(integer()),
      from: positional(string(), { variadic: true, required: true }),
      to: required,
    },
  });
  expect(valuesOf(copy, "a b")).toEqual({ mode: undefined, from: ["a"], to: "b" });
  expect(valuesOf(copy, "-7 a b c")).toEqual({ mode: -7, from: ["a", "b"], to: "c" });
  expect(messagesOf(copy, "a")).toEqual(["<to> is required"]);
  expect(messagesOf(command({ positionals: { required } }), "a b c")).toEqual(['unexpected argument "b"']);
});

test("a command can collect the rest, reject repeats and change its prefixes", () => {
  const options = { out: option(string(), { short: "o" }), all: flag({ short: "a" }) };
  expect(parsed(command({ options, collectRest: true }), "x --y=1 -a -z -- -a").rest).toEqual([
    "x",
    "--y=1",
    "-z",
    "-a",
  ]);
  expect(messagesOf(command({ options, rejectRepeats: true }), "-o a --out b")).toEqual([
    "--out can be given only once",
  ]);
  const slashed = command({
    options,
    prefixes: { long: "/", short: "/" },
    positionals: { word: positional(string()) },
  });
  expect(valuesOf(slashed, "/out=x /a --all")).toEqual({ out: "x", all: true, word: "--all" });
  expect(parse(slashed, ["/help"]).kind).toBe("help");
});

test("a declared digit beats a negative number", () => {
  expect(valuesOf(command({ options: { single: flag({ short: "1" }) } }), "-1")).toEqual({ single: true });
});
