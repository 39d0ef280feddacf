import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  bigint,
  byteSize,
  command,
  duration,
  flag,
  float,
  integer,
  keyValue,
  lazy,
  option,
  parse,
  parseAsync,
  string,
  url,
} from "../../../src/index.js";
import { thrownBy } from "../../support/errors.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

const taking = (type, settings?) => command({ options: { x: option(type, settings) } });

test("envPrefix gives each option a variable, in subcommands too", () => {
  const app = command({
    envPrefix: "APP",
    options: { dryRun: flag(), own: flag({ env: "OWN" }), none: flag({ env: false }) },
    commands: { sub: command({ options: { "server.maxPort": option(integer()) } }) },
  });
  const env = { APP_DRY_RUN: "1", APP_OWN: "1", APP_NONE: "1", APP_SERVER_MAX_PORT: "9" };
  expect(valuesOf(app, "sub", { env })).toEqual({ dryRun: true, own: false, none: false, "server.maxPort": 9 });
});

describe("a value is found", () => {
  const build = command({ options: { outDir: option(string()) } });
  const app = command({
    options: {
      port: option(integer(), { long: "server.port" }),
      server: flag(),
      build: flag(),
      env: option(keyValue()),
    },
    commands: { build, env: command({}) },
  });

  test.each([
    [{ outDir: "a" }, { outDir: "a" }],
    [{ "out-dir": "a" }, { outDir: "a" }],
    [{ "server.port": 1 }, { port: 1 }],
    [{ server: { port: 1 } }, { port: 1, server: false }],
    [
      { outDir: "a", port: 1, build: { "out-dir": "b", server: { port: 2 } } },
      { outDir: "b", port: 2, build: false },
    ],
    [{ outDir: "a", build: { outDir: null } }, { outDir: "a" }],
    [{ build: true }, { build: true }],
    [Object.create({ outDir: "a" }), { outDir: undefined }],
  ])("in %j", (config, values) => expect(valuesOf(app, "build", { config })).toMatchObject(values));

  test("and named by its place", () => {
    expect(messagesOf(app, "build", { config: { build: { server: { port: "x" } } } })).toEqual([
      'the setting build.server.port needs a whole number, but got "x"',
    ]);
  });

  test("but not in a keyValue that has the name of a command", () => {
    expect(valuesOf(app, "env", { config: { env: { port: "x" } } })).toMatchObject({
      env: { port: "x" },
      port: undefined,
    });
  });
});

describe("shapes", () => {
  test.each([[[[1, 2, 3], [4]]], [[1, [2, 3], 4]], [[[1], [2]]]])("%j is not regrouped into pairs", (x) => {
    expect(valuesOf(taking(integer(), { repeat: true }), "", { config: { x } }).x).toEqual(x.flat());
    expect(messagesOf(taking(integer(), { arity: 2, repeat: true }), "", { config: { x } })).toEqual([
      "the setting x needs 2 values",
    ]);
  });

  test.each([
    [keyValue(), { "a=b": "c" }, { "a=b": "c" }],
    [keyValue(duration()), new Map([["a", 5]]), { a: 5 }],
    [integer({ radix: 16 }), 255, 255],
    [integer({ radix: 16 }), "ff", 255],
    [duration(), 90_001, 90_001],
    [duration(), 0.5, 0.5],
    [byteSize(), 1536, 1536],
    [float({ max: 0.1 }), Math.fround(0.1), 0.1],
    [float(), Math.fround(0.1), Math.fround(0.1)],
    [url(), new URL("https://a.test/"), new URL("https://a.test/")],
    [(text) => new Date(text), new Date(1234), new Date(1234)],
    [z.object({ a: z.number() }), { a: 1 }, { a: 1 }],
  ])("case %# keeps its meaning", (type, x, value) =>
    expect(valuesOf(taking(type), "", { config: { x } }).x).toEqual(value),
  );

  test.each([
    [string(), { a: 1 }],
    [string(), Uint8Array.of(1)],
    [keyValue(), { a: { b: 1 } }],
    [keyValue(), new Set(["a=b"])],
    [z.object({ a: z.number() }), { a: "1" }],
    [integer({ radix: 16 }), 1.5],
    [integer({ radix: 36 }), Number.NaN],
    [duration(), -1],
  ])("case %# is refused", (type, x) =>
    expect(errorsOf(taking(type), "", { config: { x } })).toMatchObject([{ code: "INVALID_VALUE" }]),
  );
});

describe("a config function", () => {
  const convert = vi.fn((text) => text);
  const app = command({
    options: {
      file: option(convert, { default: "app.json", env: "FILE" }),
      port: option(integer(), { required: true }),
    },
    commands: { sub: command({}) },
  });

  test("gets the other sources before required values are checked, and nothing is converted twice", async () => {
    const config = vi.fn(() => ({ port: 1, file: "ignored" }));
    expect(parsed(app, "sub", { env: { FILE: "a" }, config })).toMatchObject({
      values: { file: "a", port: 1 },
      sources: { port: "config" },
    });
    expect(config.mock.calls).toEqual([[{ values: { file: "a", port: undefined }, path: ["sub"] }]]);
    expect(convert).toHaveBeenCalledTimes(1);
    const result = await parseAsync(app, ["sub"], { config: async ({ values }) => ({ port: values.file.length }) });
    expect(result.values.port).toBe(8);
  });

  test("is not called for help, or after a refused word", async () => {
    const config = vi.fn();
    expect((await parseAsync(app, ["--help"], { config })).kind).toBe("help");
    expect(errorsOf(app, "--port x sub", { config })).toMatchObject([{ code: "INVALID_VALUE" }]);
    expect(config).not.toHaveBeenCalled();
  });

  test("can give nothing, and its failure is the only error", async () => {
    expect(messagesOf(app, "sub", { config: () => undefined })).toEqual(["--port is required"]);
    expect(messagesOf(app, "sub", { config: () => [] })).toEqual(["the settings must be an object, but got an array"]);
    const { errors } = await parseAsync(app, ["sub"], { config: () => Promise.reject(new Error("no\x1b file")) });
    expect(errors).toMatchObject([{ code: "INVALID_CONFIG", message: "no\\x1b file" }]);
  });

  test("has the lines of its failure joined", async () => {
    const { errors } = await parseAsync(app, ["sub"], { config: () => Promise.reject(new Error("bad:\r\n a\rb")) });
    expect(errors[0].message).toBe("bad: a\\rb");
  });

  test("can give a module, with the settings as its exports or its default", async () => {
    for (const source of ["export const port = 1", "export default { port: 1 }"]) {
      const config = () => import(`data:text/javascript,${source}`);
      expect((await parseAsync(app, ["sub"], { config })).values.port).toBe(1);
    }
  });

  test("must give an object, where a config that is given at once gets only a warning", async () => {
    for (const [wrong, shown] of [
      ["app.json", "a text"],
      [new Map(), "an instance of Map"],
    ]) {
      const message = `the settings must be an object, but got ${shown}`;
      expect(messagesOf(app, "sub", { config: () => wrong })).toEqual([message]);
      expect(messagesOf(command({ strictConfig: true }), "", { config: wrong })).toEqual([message]);
      expect(parsed(app, "--port 1 sub", { config: wrong }).warnings).toEqual([message]);
    }
    for (const config of [false, null, () => ""]) expect(valuesOf(app, "--port 1 sub", { config }).port).toBe(1);
    expect((await parseAsync(app, ["sub"], { config: Promise.resolve({ port: 2 }) })).values.port).toBe(2);
  });

  test("must be synchronous under parse", () => {
    expect(thrownBy(() => parse(app, ["sub"], { config: async () => ({}) })).message).toContain("parseAsync");
  });
});

describe("strictConfig", () => {
  const deploy = command({ options: { region: option(string()) } });
  const appWith = (last) =>
    command({
      strictConfig: true,
      options: { port: option(integer(), { long: "server.port" }), labels: option(keyValue()) },
      commands: { build: command({ options: { outDir: option(string()) } }), deploy: last },
    });

  test("accepts what any command reads", () => {
    const config = {
      $schema: "x",
      region: "eu",
      "out-dir": "a",
      server: { port: 1 },
      labels: { any: "x" },
      deploy: { port: 2 },
    };
    expect(valuesOf(appWith(deploy), "build", { config })).toMatchObject({ outDir: "a", port: 1 });
  });

  test("refuses the rest, with a suggestion", () => {
    const config = { outDri: "a", server: { prot: 1 }, biuld: {}, deploy: { outDir: "a" } };
    expect(
      errorsOf(appWith(deploy), "build", { config }).map(({ message, suggestion }) => [message, suggestion]),
    ).toEqual([
      ['unknown setting "outDri"', "outDir"],
      ['unknown setting "server.prot"', "server.port"],
      ['unknown setting "biuld"', "build"],
      ['unknown setting "deploy.outDir"', undefined],
    ]);
  });

  test("loads a lazy command only to judge a key that no other knows", async () => {
    const load = vi.fn(async () => deploy);
    const app = appWith(lazy(load));
    expect((await parseAsync(app, ["build"], { config: { port: 1, deploy: { region: "eu" } } })).kind).toBe("ok");
    expect(errorsOf(app, "build", { config: { region: "eu" } })).toMatchObject([{ code: "COMMAND_NOT_LOADED" }]);
    expect(load).not.toHaveBeenCalled();
    expect((await parseAsync(app, ["build"], { config: { region: "eu" } })).kind).toBe("ok");
  });
});

test("no key of a config reaches a prototype, or is found on one", () => {
  const options = {
    constructor: option(string(), { global: true, conflicts: ["valueOf"] }),
    toString: option(string(), { long: "__proto__.polluted" }),
    labels: option(keyValue()),
  };
  const sub = command({ inherits: options, options: { valueOf: flag() } });
  const app = command({ options: { ...options, valueOf: flag() }, commands: { hasOwnProperty: sub } });
  expect(valuesOf(app, "hasOwnProperty", { config: {} })).toMatchObject({
    constructor: undefined,
    toString: undefined,
  });
  const config = JSON.parse('{ "__proto__": { "polluted": "a" }, "labels": { "__proto__": "b" } }');
  const values = valuesOf(app, "hasOwnProperty", { config });
  expect([values.toString, Object.entries(values.labels)]).toEqual(["a", [["__proto__", "b"]]]);
  expect({}.polluted).toBeUndefined();
  expect(errorsOf(command({ strictConfig: true }), "", { config })[0].message).toBe('unknown setting "__proto__"');
});

describe("a number that may have lost digits", () => {
  const config = JSON.parse(`{
    "seed": 9007199254740993, "huge": 1e21, "list": [1, -9007199254740993], "pairs": { "a": 9007199254740993 }
  }`);
  const advice = "a number this large may have lost digits, so put it in quotes";

  test.each([
    ["seed", option(bigint()), "9007199254740992"],
    ["seed", option(string()), "9007199254740992"],
    ["seed", option(BigInt), "9007199254740992"],
    ["huge", option(bigint()), "1000000000000000000000"],
    ["list", option(bigint(), { repeat: true }), "-9007199254740992"],
    ["pairs", option(keyValue(bigint())), "a=9007199254740992"],
  ])("is refused: %s, case %#", (key, field, shown) => {
    expect(messagesOf(command({ options: { [key]: field } }), "", { config })).toEqual([
      `the setting ${key} cannot be "${shown}": ${advice}`,
    ]);
  });

  test("is taken by a type that gives a number, and an exact one by any", () => {
    const numbers = command({
      options: { seed: option(Number), huge: option(float()), pairs: option(keyValue(float())) },
    });
    expect(valuesOf(numbers, "", { config })).toEqual({ seed: 2 ** 53, huge: 1e21, pairs: { a: 2 ** 53 } });
    const exact = command({ options: { seed: option(bigint(), { repeat: true }) } });
    expect(valuesOf(exact, "", { config: { seed: [2 ** 53 - 1, "9007199254740993", 2n ** 64n] } }).seed).toEqual([
      9007199254740991n,
      9007199254740993n,
      2n ** 64n,
    ]);
  });
});

test("true in a config is no implicit value", () => {
  expect(valuesOf(taking(string(), { implicit: "HEAD" }), "", { config: { x: true } })).toEqual({ x: "true" });
});

test("a subcommand's object stands under its key, and not under an alias", () => {
  const app = command({ commands: { list: command({ aliases: ["ls"], options: { x: option(string()) } }) } });
  expect(valuesOf(app, "ls", { config: { list: { x: "key" } } })).toEqual({ x: "key" });
  expect(valuesOf(app, "ls", { config: { ls: { x: "alias" } } })).toEqual({ x: undefined });
});
