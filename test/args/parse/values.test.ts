import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  bigint,
  boolean,
  choice,
  command,
  count,
  flag,
  float,
  integer,
  keyValue,
  option,
  presence,
  string,
  variable,
} from "../../../src/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

const taking = (type, settings?) => command({ options: { x: option(type, settings) } });
const port = integer({ min: 1, max: 65535 });
const refusing = () => {
  throw new Error("not today");
};

test.each([
  [integer(), "010", 10],
  [integer(), "-0xFF", -255],
  [integer(), "+0o17", 15],
  [integer(), "0b101", 5],
  [integer(), "-0", 0],
  [bigint({ min: 0n }), "18446744073709551616", 2n ** 64n],
  [float(), "-1e3", -1000],
  [boolean(), "YES", true],
  [choice(["debug", "info"]), "Info", "info"],
  [choice(["a", "A"]), "A", "A"],
  [keyValue(integer()), "a=1", { a: 1 }],
  [(text) => text.length, "abc", 3],
  [z.coerce.number().int(), "12", 12],
  [v.pipe(v.string(), v.transform(Number)), "12", 12],
])("case %# converts", (type, text, value) => expect(valuesOf(taking(type), ["--x", text]).x).toEqual(value));

test.each([
  [port, "abc", '--x needs a whole number from 1 to 65535, but got "abc"'],
  [port, "12abc", '--x needs a whole number from 1 to 65535, but got "12abc"'],
  [port, "", '--x needs a whole number from 1 to 65535, but got ""'],
  [port, "1.5", '--x needs a whole number from 1 to 65535, but got "1.5"'],
  [port, "65536", '--x needs a whole number from 1 to 65535, but got "65536"'],
  [
    integer({ min: 0 }),
    "9007199254740993",
    '--x needs a whole number from 0 to 9007199254740991, but got "9007199254740993"',
  ],
  [integer({ oneOf: [1, 2] }), "3", '--x needs one of 1, 2, but got "3"'],
  [float(), "1,5", '--x needs a number written with a point, not a comma, but got "1,5"'],
  [float({ max: 1 }), "1e999", '--x needs a number of at most 1, but got "1e999"'],
  [choice(["ab", "aB"]), "AB", '--x needs one of ab, aB, but got "AB"'],
  [string({ pattern: /^a/g }), "b", '--x needs text that matches /^a/g, but got "b"'],
  [integer({ validate: (n) => n % 2 === 0 || "it is odd" }), "3", '--x cannot be "3": it is odd'],
  [keyValue(), "=1", '--x needs KEY=VALUE, but got "=1"'],
  [refusing, "a\n", '--x cannot be "a\\n": not today'],
  [z.email("bad address"), "a", '--x cannot be "a": bad address'],
  [v.pipe(v.string(), v.minLength(2, "too short")), "a", '--x cannot be "a": too short'],
  [z.string().transform(refusing), "a", '--x cannot be "a": not today'],
  [
    z.string().refine(async () => true),
    "a",
    '--x cannot be "a": its check is asynchronous, and only synchronous ones can be used',
  ],
])("case %# is refused", (type, text, message) => expect(messagesOf(taking(type), ["--x", text])).toEqual([message]));

test("a near choice is suggested", () => {
  expect(errorsOf(taking(choice(["debug", "info"])), "--x debgu")[0].suggestion).toBe("debug");
});

test("transforms apply to items, then to the whole, and to defaults", () => {
  const sum = taking(integer(), {
    arity: "many",
    default: [5],
    transform: (n) => n * 2,
    transformAll: (list) => list.join("+"),
  });
  expect([valuesOf(sum, "--x 1 2").x, valuesOf(sum, "").x]).toEqual(["2+4", "10"]);
  expect(messagesOf(taking(string(), { arity: 2, transformAll: refusing }), "--x a b")).toEqual([
    '--x cannot be "a b": not today',
  ]);
  expect(valuesOf(taking(string(), { transform: refusing }), "").x).toBeUndefined();
});

test("a flag can toggle its default, and be transformed", () => {
  const app = command({ options: { grid: flag({ default: true, toggle: true, transform: String }) } });
  expect(["", "--grid", "--grid=true"].map((line) => valuesOf(app, line).grid)).toEqual(["true", "false", "true"]);
});

test("a handler cannot change a default list", () => {
  const app = taking(string(), { repeat: true, default: ["a"] });
  valuesOf(app, "").x.push("b");
  expect(valuesOf(app, "").x).toEqual(["a"]);
});

test("each parse gets its own copy of a keyValue default, with no prototype", () => {
  const app = taking(keyValue(), { default: { a: "1" } });
  valuesOf(app, "").x.b = "2";
  const { x } = valuesOf(app, "");
  expect([{ ...x }, Object.getPrototypeOf(x)]).toEqual([{ a: "1" }, null]);
});

test("a list that transformAll refuses to have empty is needed, and a refused default is shown", () => {
  expect(errorsOf(taking(string(), { repeat: true, transformAll: refusing }), "")).toMatchObject([
    { code: "MISSING_REQUIRED", message: "--x is needed: not today" },
  ]);
  expect(messagesOf(taking(string(), { repeat: true, default: ["a"], transformAll: refusing }), "")).toEqual([
    '--x cannot be "a": not today',
  ]);
});

describe("sources", () => {
  const app = command({
    options: {
      port: option(port, { env: "PORT", default: 80 }),
      fast: flag({ env: "FAST" }),
      loud: count({ env: "LOUD" }),
      tags: option(string(), { repeat: true, env: "TAGS" }),
      at: option(float(), { arity: 2, env: "AT" }),
      define: option(keyValue(integer())),
      toString: option(string(), { env: "valueOf" }),
    },
    variables: { apiToken: variable(string()), debug: presence() },
  });

  test.each([
    ["--port 1", { PORT: "bad" }, { port: "bad" }, 1, "argv"],
    ["", { PORT: "2" }, { port: "bad" }, 2, "env"],
    ["", { PORT: "" }, { port: 3 }, 3, "config"],
    ["", {}, { port: null }, 80, "default"],
  ])("only the winner is read: %j %j %j", (line, env, config, value, source) => {
    expect(parsed(app, line, { env, config })).toMatchObject({
      values: { port: value, toString: undefined },
      sources: { port: source },
    });
  });

  test("variables and config give every shape", () => {
    const env = { FAST: "On", LOUD: "2", TAGS: "a,b", AT: "1,2", API_TOKEN: "t", DEBUG: "0" };
    expect(valuesOf(app, "", { env })).toMatchObject({
      fast: true,
      loud: 2,
      tags: ["a", "b"],
      at: [1, 2],
      apiToken: "t",
      debug: true,
    });
    const config = { fast: true, tags: ["a,b"], at: [1, 2], define: { a: 1 }, debug: true };
    expect(valuesOf(app, "", { config })).toMatchObject({ ...config, debug: false });
  });

  test("an error names its source", () => {
    expect(messagesOf(app, "", { env: { FAST: "maybe", AT: "1" }, config: { port: [1] } })).toEqual([
      "the setting port needs a valid value, but got an array",
      'FAST needs true or false (or 1, 0, yes, no, on, off), but got "maybe"',
      "AT needs 2 values",
    ]);
    expect(messagesOf(taking(port, { required: true, env: "X" }), "")).toEqual(["--x is required, unless X is set"]);
  });
});

describe("relations", () => {
  const app = command({
    options: {
      json: flag({ conflicts: ["width"], env: "JSON" }),
      width: option(integer(), { default: 80, env: "WIDTH" }),
      user: option(string(), { requires: ["width"] }),
    },
  });

  test("a conflict is an error within one source", () => {
    expect(messagesOf(app, "--json --width 1")).toEqual(["--json cannot be used with --width"]);
    expect(messagesOf(app, "", { env: { JSON: "1", WIDTH: "1" } })).toEqual(["JSON cannot be used with WIDTH"]);
  });

  test("across sources the higher wins, and the loser is not validated", () => {
    expect(parsed(app, "--json", { env: { WIDTH: "bad" } })).toMatchObject({
      values: { json: true, width: 80 },
      sources: { width: "default" },
    });
    expect(valuesOf(app, "--width 1", { config: { json: true } })).toMatchObject({ json: false, width: 1 });
  });

  test("defaults and flags that are off take no part", () => {
    expect(valuesOf(app, "--no-json --width 1").width).toBe(1);
    expect(messagesOf(app, "--user a")).toEqual(["--user needs --width as well"]);
    expect(valuesOf(app, "--user a", { env: { WIDTH: "1" } }).user).toBe("a");
  });

  test("groups", () => {
    const options = { a: flag(), b: flag() };
    const [exactly, atLeast] = [{ exactlyOne: ["a", "b"] }, { atLeastOne: ["a", "b"] }].map((group) =>
      command({ options, groups: [group] }),
    );
    expect([messagesOf(exactly, ""), messagesOf(atLeast, "")]).toEqual([
      ["one of --a, --b is required"],
      ["one of --a, --b is required"],
    ]);
    expect(errorsOf(exactly, "--a --b")[0].code).toBe("CONFLICT");
    expect([valuesOf(exactly, "--b").b, valuesOf(atLeast, "--a --b").b]).toEqual([true, true]);
  });
});

test("an asynchronous validate refuses every value, and says why", () => {
  const app = command({ options: { name: option(string({ validate: () => Promise.reject(new Error("taken")) })) } });
  expect(messagesOf(app, "--name a")).toEqual([
    '--name cannot be "a": its check is asynchronous, and only synchronous ones can be used',
  ]);
});
