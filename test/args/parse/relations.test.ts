import { describe, expect, test } from "vitest";
import { choice, command, count, flag, option, string } from "../../../src/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

describe("overrides", () => {
  const app = command({
    envPrefix: "FD",
    options: {
      sensitive: flag({ short: "s", overrides: ["ignoreCase"] }),
      ignoreCase: flag({ short: "i" }),
      verbose: count({ short: "v" }),
      quiet: flag({ short: "q", overrides: ["verbose"] }),
    },
  });

  test.each([
    ["-s -i", {}, [false, true]],
    ["-i -s", {}, [true, false]],
    ["-sis", {}, [true, false]],
    ["-s --no-ignore-case", {}, [true, false]],
    ["-i", { FD_SENSITIVE: "1" }, [false, true]],
    ["-s -i", { FD_SENSITIVE: "1" }, [false, true]],
  ])("the last of -s and -i wins: %s %j", (line, env, expected) => {
    const { sensitive, ignoreCase } = valuesOf(app, line, { env });
    expect([sensitive, ignoreCase]).toEqual(expected);
  });

  test("the loser counts as not given, so a later use starts afresh", () => {
    expect(parsed(app, "-vv -q").sources.verbose).toBe("default");
    expect(valuesOf(app, "-vv -q -v")).toMatchObject({ verbose: 1, quiet: false });
  });

  test("a source with no order cannot give two", () => {
    expect(errorsOf(app, "", { config: { sensitive: true, ignoreCase: true } })).toMatchObject([{ code: "CONFLICT" }]);
  });

  test("a subcommand's set holds for words before its name", () => {
    const options = { a: flag({ global: true }), b: flag({ global: true }) };
    const sub = command({ inherits: options, options: { c: flag({ overrides: ["a", "b"] }) } });
    expect(valuesOf(command({ options, commands: { sub } }), "--b --a sub")).toEqual({ a: true, b: false, c: false });
  });
});

describe("implies", () => {
  const app = command({
    options: {
      diff: option(string(), { implies: { stash: false }, env: "DIFF" }),
      stash: flag({ default: true, env: "STASH" }),
      quiet: flag({ implies: { level: "error" }, env: "QUIET" }),
      debug: flag({ implies: { level: "debug", tags: ["all"] } }),
      level: option(choice(["debug", "error"]), { transform: (level) => level.toUpperCase() }),
      tags: option(string(), { repeat: true }),
    },
  });

  test("--diff implies --no-stash, unless a source says otherwise", () => {
    expect(parsed(app, "--diff main")).toMatchObject({ values: { stash: false }, sources: { stash: "default" } });
    expect(valuesOf(app, "", { env: { DIFF: "main" } }).stash).toBe(false);
    expect(valuesOf(app, "").stash).toBe(true);
    expect(valuesOf(app, "--stash --diff main").stash).toBe(true);
    expect(valuesOf(app, "--diff main", { config: { stash: true } }).stash).toBe(true);
  });

  test("the higher source and the later option win, and a flag that is off implies nothing", () => {
    const levels = ["--quiet --debug", "--debug --quiet", "--no-quiet"].map((line) => valuesOf(app, line).level);
    expect(levels).toEqual(["DEBUG", "ERROR", undefined]);
    expect(valuesOf(app, "--debug", { env: { QUIET: "1" } }).level).toBe("DEBUG");
  });

  test("each parse gets its own list", () => {
    valuesOf(app, "--debug").tags.push("more");
    expect(valuesOf(app, "--debug").tags).toEqual(["all"]);
  });

  test.each([
    ["--ci", {}, { json: true, table: false, color: false }],
    ["--ci --table", {}, { json: false, table: true, color: false }],
    ["--table --ci", {}, { json: false, table: true }],
    ["--ci", { table: true }, { json: false, table: true }],
    ["--ci --no-table", {}, { json: true, table: false }],
    ["--ci --human", {}, { json: false, table: true }],
    ["--human --ci", {}, { json: true, table: false }],
    ["--quiet", {}, { level: "error" }],
  ])("a value gives way to a rival, but not to the option that implies it: %s %j", (line, config, expected) => {
    for (const relation of ["conflicts", "overrides"]) {
      const options = {
        ci: flag({ implies: { json: true, color: false } }),
        human: flag({ implies: { table: true } }),
        json: flag({ [relation]: ["table"] }),
        table: flag(),
        color: flag({ default: true, [relation]: ["table"] }),
        quiet: flag({ implies: { level: "error" }, [relation]: ["level"] }),
        level: option(string()),
      };
      expect(valuesOf(command({ options }), line, { config })).toMatchObject(expected);
    }
  });

  test("it can give a required value", () => {
    const options = { local: flag({ implies: { host: "localhost" } }), host: option(string(), { required: true }) };
    expect(valuesOf(command({ options }), "--local").host).toBe("localhost");
  });
});

test("a deprecated field or command works, and warns of each use", () => {
  const app = command({
    name: "app",
    options: {
      old: flag({ short: "o", deprecated: "use --new", env: "OLD" }),
      older: option(string(), { deprecated: true, default: "x" }),
    },
    commands: { rm: command({ deprecated: "use remove" }), remove: command({}) },
  });
  expect(parsed(app, "remove").warnings).toEqual([]);
  expect(parsed(app, "-o --older y rm")).toMatchObject({
    values: { old: true, older: "y" },
    warnings: ["app rm is deprecated: use remove", "-o is deprecated: use --new", "--older is deprecated"],
  });
  expect(parsed(app, "remove", { env: { OLD: "1" } }).warnings).toEqual(["OLD is deprecated: use --new"]);
});

test("a group of many keys gives one error for each key too many", () => {
  const keys = Array.from({ length: 20_000 }, (_, index) => `key${index}`);
  const app = command({
    options: Object.fromEntries(keys.map((key) => [key, flag()])),
    groups: [{ exactlyOne: keys }],
  });
  expect(valuesOf(app, "--key19999").key19999).toBe(true);
  expect(
    errorsOf(
      app,
      keys.map((key) => `--${key}`),
    ),
  ).toHaveLength(19_999);
});

test("a conflict that both sides declare is one error", () => {
  const options = { a: flag({ conflicts: ["b"] }), b: flag({ conflicts: ["a"] }) };
  const app = command({ options, groups: [{ exactlyOne: ["b", "a"] }] });
  expect(messagesOf(app, "--a --b")).toEqual(["--a cannot be used with --b"]);
});

test("an inherited global may conflict with a key that is not global", () => {
  const options = { json: flag({ global: true, conflicts: ["pretty"] }), pretty: flag() };
  const sub = command({ inherits: options, options: { pretty: option(string(), { required: true }) } });
  expect(valuesOf(sub, "--json --pretty x")).toEqual({ json: true, pretty: "x" });
  const app = command({ options, commands: { sub } });
  expect(messagesOf(app, "--pretty sub --json --pretty x")).toEqual(["--json cannot be used with --pretty"]);
});

test("an implied value implies nothing further, and meets no requires", () => {
  const app = command({
    options: {
      ci: flag({ implies: { json: true } }),
      json: flag({ implies: { quiet: true } }),
      quiet: flag(),
      pretty: flag({ requires: ["json"] }),
    },
  });
  expect(valuesOf(app, "--ci")).toMatchObject({ json: true, quiet: false });
  expect(errorsOf(app, "--ci --pretty")).toMatchObject([{ code: "MISSING_REQUIREMENT" }]);
});
