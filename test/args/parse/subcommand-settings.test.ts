import { describe, expect, test, vi } from "vitest";
import {
  command,
  flag,
  help,
  integer,
  lazy,
  option,
  parse,
  parseAsync,
  positional,
  string,
  variable,
} from "../../../src/index.js";
import { errorsOf, messagesOf, parsed, valuesOf } from "../support.js";

describe("a default command", () => {
  const serve = command({
    options: { port: option(integer(), { short: "p" }), host: option(string(), { short: "h" }) },
    positionals: { root: positional(string()) },
  });
  const siteWith = (first) =>
    command({
      name: "site",
      options: { quiet: flag({ short: "q" }), zone: option(string()) },
      commands: { serve: first, build: command({}) },
      defaultCommand: "serve",
    });
  const site = siteWith(serve);

  test.each([
    ["--quiet www", { quiet: true, root: "www" }],
    ["www --quiet", { quiet: true, root: "www" }],
    ["--port 1 --zone eu", { port: 1, zone: "eu" }],
    ["-qp1", { quiet: true, port: 1 }],
    ["-h x", { host: "x" }],
    ["--zone build", { zone: "build" }],
    ["--port 1 build", { root: "build" }],
  ])("takes %s, in any order", async (line, values) => {
    expect(parsed(site, line)).toMatchObject({ command: "serve", values });
    expect(await parseAsync(siteWith(lazy(async () => serve)), line.split(" "))).toMatchObject({ values });
  });

  test("has its options known from the first word", async () => {
    expect(messagesOf(site, "--zone --port 1")).toEqual(["--zone needs a value"]);
    expect(messagesOf(site, "-h")).toEqual(["-h needs a value"]);
    expect((await parseAsync(siteWith(lazy(async () => serve)), ["-h"])).kind).toBe("error");
  });

  test("leaves bare help to its parent, and a lazy one is loaded only when it matters", async () => {
    expect(parse(site, ["-q", "--help"]).text).toBe(help(site));
    expect(parse(site, ["www", "--help"]).text).toBe(help(site, { path: ["serve"] }));
    const load = vi.fn(async () => serve);
    const later = siteWith(lazy(load));
    expect(parse(later, ["--help"]).kind).toBe("help");
    expect((await parseAsync(later, ["-q", "build"])).command).toBe("build");
    expect(load).not.toHaveBeenCalled();
    expect((await parseAsync(later, ["--help"])).text).toContain("--port");
  });

  test("that has no help leaves a leading -h to its parent, and takes a later one", () => {
    const exec = command({ builtins: { help: false }, collectRest: true });
    const outer = command({ name: "outer", commands: { exec }, defaultCommand: "exec" });
    expect(parse(outer, ["-h", "ls"]).text).toContain("Usage: outer");
    expect(parsed(outer, "ls -h").rest).toEqual(["ls", "-h"]);
  });

  test("can have a default and prefixes of its own", () => {
    const slashed = command({ prefixes: { long: "/", short: "/" }, commands: { serve }, defaultCommand: "serve" });
    expect(parsed(siteWith(slashed), "/port 1 --quiet www")).toMatchObject({
      command: "serve serve",
      values: { port: 1, quiet: true, root: "www" },
    });
  });
});

test("with collectRest, no word after an operand names a command", () => {
  const app = command({ collectRest: true, commands: { build: command({}) } });
  for (const line of ["npm run build", "git help"])
    expect(parsed(app, line)).toMatchObject({ command: "", rest: line.split(" ") });
  expect(parsed(app, "--x build")).toMatchObject({ command: "build", rest: ["--x"] });
});

test("a subcommand can reuse the key of an option that is not global", () => {
  const app = command({
    options: { out: option(string()) },
    commands: { build: command({ options: { out: option(integer(), { default: 1 }) } }), list: command({}) },
  });
  expect(parsed(app, "build")).toMatchObject({ values: { out: 1 }, sources: { out: "default" } });
  expect(valuesOf(app, "--out a build --out 2").out).toBe(2);
  expect(valuesOf(app, "--out a list").out).toBe("a");
  expect(valuesOf(app, "build", { config: { build: { out: 3 } } }).out).toBe(3);
});

describe("a standalone command", () => {
  const needsOne = (list) => {
    if (list.length === 0) throw new Error("give at least one");
    return list;
  };
  const options = {
    token: option(string(), { required: true, global: true }),
    project: option(string(), { required: true }),
    ranges: option(string(), { repeat: true, transformAll: needsOne }),
    a: flag({ global: true }),
    b: flag({ global: true }),
  };
  const app = command({
    options,
    variables: { shell: variable(string(), { required: true }) },
    groups: [{ exactlyOne: ["a", "b"] }],
    commands: {
      alone: command({ standalone: true, positionals: { shell: positional(string(), { required: true }) } }),
      nested: command({ standalone: true, commands: { free: command({}), bound: command({ inherits: options }) } }),
    },
  });

  test("is free of what its ancestors require, and its own key wins", () => {
    expect(valuesOf(app, "alone zsh", { env: { SHELL: "/bin/sh" } })).toMatchObject({ shell: "zsh", token: undefined });
    expect(parsed(app, "nested free").command).toBe("nested free");
    expect(messagesOf(app, "alone")).toEqual(["<shell> is required"]);
  });

  test("is free of their bad variables, and still gets what the config gives", () => {
    const config = () => ({ token: "t", a: true });
    const env = { PORT: "bad" };
    const port = option(integer(), { env: "PORT", default: 80 });
    const outer = command({ options: { port }, commands: { app } });
    expect(parsed(outer, "app alone zsh", { env, config })).toMatchObject({
      values: { port: 80, token: "t" },
      sources: { port: "default" },
    });
    expect(valuesOf(outer, "app nested bound", { env, config }).token).toBe("t");
    expect(errorsOf(outer, "--port bad app alone zsh")[0].code).toBe("INVALID_VALUE");
  });

  test("is not stopped by a bad config, unless that could give it a value", () => {
    const outer = command({ strictConfig: true, commands: { app } });
    for (const config of [{ tokn: "t" }, () => JSON.parse("{")]) {
      expect(valuesOf(outer, "app alone zsh", { config }).shell).toBe("zsh");
      expect(errorsOf(outer, "app nested bound --token t --a", { config }).at(-1).code).toMatch(/CONFIG/);
    }
  });

  test("is free of variables that conflict or are deprecated", () => {
    const outer = command({
      envPrefix: "APP",
      options: { old: flag({ deprecated: true, conflicts: ["json"] }), json: flag() },
      commands: { app, plain: command({}) },
    });
    const env = { APP_OLD: "1", APP_JSON: "1" };
    expect(parsed(outer, "app alone zsh", { env }).values).toMatchObject({ old: false, json: false });
    expect(parsed(outer, "app alone zsh", { env: { APP_OLD: "1" } }).warnings).toEqual([]);
    expect(errorsOf(outer, "plain", { env })[0].code).toBe("CONFLICT");
    expect(errorsOf(outer, "--old --json app alone zsh")[0].code).toBe("CONFLICT");
  });

  test("unless it inherits it", () => {
    expect(errorsOf(app, "nested bound").map(({ message }) => message)).toEqual([
      "one of --a, --b is required",
      "--token is required",
    ]);
  });
});

test("undefined means the default, in every setting", async () => {
  const app = command({
    version: "1",
    builtins: { help: undefined, version: undefined, helpCommand: undefined },
    prefixes: { long: undefined, short: undefined },
    messages: { usage: undefined, unknownOption: undefined },
    options: { a: flag({ short: undefined, long: undefined, implies: undefined }) },
    groups: [{ exactlyOne: undefined, atLeastOne: ["a"] }],
    commands: { sub: lazy(async () => command({ description: undefined }), { description: "Kept" }) },
  });
  expect(["--help", "--version", "help"].map((word) => parse(app, [word]).kind)).toEqual(["help", "version", "help"]);
  expect(messagesOf(app, "--a --zzz")[0]).toBe('unknown option "--zzz"');
  expect((await parseAsync(app, ["sub", "-h"])).text).toMatch(/^Kept\n\nUsage:/);
});

test("-V prints only a number, and gives way to a declared name", () => {
  const sub = command({ options: { verify: flag({ short: "V" }) } });
  const app = command({ versionText: "1.2.3", builtins: { version: { short: "V" } }, commands: { sub } });
  expect(parse(app, ["-V"])).toEqual({ kind: "version", text: "1.2.3\n" });
  expect(valuesOf(app, "sub -V").verify).toBe(true);
});

test("-h asks for the short help, and --help for the whole", () => {
  const app = command({ details: "The long story" });
  const tells = (line: string) => parse(app, line.split(" ")).text.includes("The long story");
  expect(["-h", "--help", "-h --help", "--help -h"].map(tells)).toEqual([false, true, true, true]);
});
