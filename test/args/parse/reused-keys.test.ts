// A parent and a subcommand that have the same key, or the same name.
import { describe, expect, test, vi } from "vitest";
import {
  choice,
  command,
  flag,
  integer,
  lazy,
  option,
  parseAsync,
  positional,
  string,
  variable,
  writeLine,
} from "../../../src/index.js";
import { runForTest } from "../../../src/testing/index.js";
import { messagesOf, parsed, valuesOf } from "../support.js";

const show = ({ port, mode }) => writeLine(`${port ?? mode}`);
const serve = command({ options: { port: option(integer(), { default: 80 }) }, run: show });

describe("a parent's option that the subcommand hides", () => {
  const options = { port: option(integer(), { short: "p" }), quiet: flag() };
  const misplaced = "-p has no effect here; put --port after serve";

  test.each([
    [{}, "-p 3000 serve", misplaced],
    [{ defaultCommand: "serve" }, "-p 3000 serve", misplaced],
    [{ defaultCommand: "serve" }, "-p 3000", "-p has no effect here; use --port"],
    [{ commands: { serve: command({ commands: { serve }, defaultCommand: "serve" }) } }, "-p 3000 serve", misplaced],
    [
      { commands: { serve: command({ options: { port: option(integer(), { required: true }) } }) } },
      "-p 1 serve",
      misplaced,
    ],
    [
      { before() {}, commands: { serve: command({ standalone: true, options: { port: option(integer()) } }) } },
      "-p 1 serve",
      misplaced,
    ],
    [
      { commands: { serve: command({ positionals: { port: positional(integer()) } }) } },
      "-p 1 serve",
      "-p has no effect here; put <port> after serve",
    ],
    [
      { commands: { serve: command({ variables: { port: variable(integer()) } }) } },
      "-p 1 serve",
      "-p has no effect here; use PORT",
    ],
  ])("is an error that says where it belongs: %#", (definition, line, message) => {
    const app = command({ options, commands: { serve }, ...definition });
    expect(messagesOf(app, line)).toEqual([message]);
    expect(messagesOf(app, line, { config: { serve: { port: 1 } } })).toEqual([message]);
  });

  test("also for a lazy subcommand", async () => {
    const app = command({ options, commands: { serve: lazy(async () => serve) } });
    expect((await parseAsync(app, ["-p1", "serve"])).errors).toMatchObject([{ message: misplaced, option: "-p" }]);
  });

  test.each([
    { before() {} },
    { options: { port: option(integer(), { short: "p", required: true }) } },
    { options: { ...options, quiet: flag({ conflicts: ["port"] }) } },
    { options: { ...options, port: option(integer(), { short: "p", implies: { quiet: true } }) } },
    { groups: [{ atLeastOne: ["port", "quiet"] }] },
  ])("is accepted where its value serves something: %#", (definition) => {
    expect(valuesOf(command({ options, commands: { serve }, ...definition }), "-p 3000 serve").port).toBe(80);
  });

  test.each([
    { options: { port: option(integer(), { short: "p", required: true }) } },
    { groups: [{ atLeastOne: ["port", "quiet"] }] },
    { groups: [{ exactlyOne: ["port", "quiet"] }] },
  ])("is an error where a standalone command is free of the rule that needs it: %#", (definition) => {
    const free = command({ standalone: true, options: { port: option(integer(), { default: 80 }) } });
    const app = command({ options, commands: { serve: free }, ...definition });
    expect(messagesOf(app, "-p 3000 serve")).toEqual([misplaced]);
    expect(valuesOf(app, "serve --port 3000").port).toBe(3000);
  });

  test("is accepted beside a value for the subcommand", () => {
    expect(valuesOf(command({ options, commands: { serve } }), "-p 1 serve --port 2").port).toBe(2);
  });
});

describe("a needed option whose name the default command takes", () => {
  const above = (definition, first = serve) =>
    command({ commands: { serve: first }, defaultCommand: "serve", before: show, ...definition });
  const required = { options: { port: option(integer({ min: 1024 }), { required: true }) } };

  test.each([
    required,
    { options: { port: option(integer()), socket: option(string()) }, groups: [{ exactlyOne: ["port", "socket"] }] },
    { options: { port: option(integer()), open: flag({ env: "OPEN", requires: ["port"] }) } },
  ])("gets the value too: %#", async (definition) => {
    const result = await runForTest(above(definition), { argv: ["--port", "3000"], env: { OPEN: "1" } });
    expect(result).toEqual({ stdout: "3000\n3000\n", stderr: "", status: 0 });
  });

  test("also under another key", () => {
    const app = above({ options: { listen: option(string(), { long: "port", required: true }) } });
    expect(valuesOf(app, "--port 3000")).toEqual({ listen: "3000", port: 3000 });
  });

  test("keeps its own rules, and shows no secret", () => {
    expect(messagesOf(above(required), "")).toEqual(["--port is required"]);
    expect(messagesOf(above(required), "--port x")).toEqual(['--port needs a whole number, but got "x"']);
    const secret = command({ options: { port: option(integer(), { secret: true }) } });
    expect(messagesOf(above(required, secret), "--port 77")).toEqual(["--port needs a whole number of at least 1024"]);
  });
});

describe("a variable or a setting that reaches both", () => {
  const above = (mode, settings = {}) =>
    command({
      envPrefix: "APP",
      options: { mode: option(choice(["fast", "both"]), { default: "fast", ...settings }) },
      before: show,
      commands: { sub: command({ options: { mode }, run: show }) },
    });
  const app = above(option(choice(["safe", "both"])));

  test.each([
    ["sub", { env: { APP_MODE: "both" } }, "both both"],
    ["sub", { env: { APP_MODE: "safe" } }, "fast safe"],
    ["sub", { env: { APP_MODE: "safe" }, config: () => ({ mode: "both" }) }, "both safe"],
    ["sub", { env: { APP_MODE: "safe" }, config: { mode: "safe" } }, "fast safe"],
    ["sub", { config: { mode: "safe" } }, "fast safe"],
    ["sub --mode both", { env: { APP_MODE: "safe" } }, "fast both"],
  ])("%s with %j gives the hook and the handler %s", async (line, options, seen) => {
    const { stdout, stderr } = await runForTest(app, { argv: line.split(" "), ...options });
    expect([stdout, stderr]).toEqual([`${seen.replace(" ", "\n")}\n`, ""]);
  });

  test("is an error if the subcommand refuses it, or if the parent cannot do without", () => {
    const refusal = (choices: string, text: string) => `APP_MODE needs one of ${choices}, but got "${text}"`;
    const messages = (root, line: string, APP_MODE: string) => messagesOf(root, line, { env: { APP_MODE } });
    expect(messages(app, "sub", "fast")).toEqual([refusal("safe, both", "fast")]);
    expect(messages(app, "sub --mode safe", "x")).toEqual([refusal("fast, both", "x")]);
    const needy = above(option(string()), { required: true, default: undefined });
    expect(messages(needy, "sub", "safe")).toEqual([refusal("fast, both", "safe")]);
  });

  test("runs the subcommand's function once, and only on the value that wins", () => {
    const open = vi.fn((path) => path);
    parsed(above(option(open)), "sub", { env: { APP_MODE: "a" } });
    parsed(above(option(open)), "sub --mode c", { env: { APP_MODE: "b" } });
    expect(open.mock.calls).toEqual([["a"], ["c"]]);
  });
});

describe("an operand in the config", () => {
  const rm = command({ positionals: { name: positional(string()) } });
  const name = option(string());
  const config = { name: "Ada", db: { name: "main" } };

  test.each([
    [{ options: { name }, commands: { rm } }, "rm"],
    [{ options: { name }, commands: { rm }, defaultCommand: "rm" }, ""],
    [{ options: { user: option(string(), { long: "name" }) }, commands: { rm } }, "rm"],
    [{ positionals: { name: positional(string()) }, commands: { rm } }, "rm"],
    [{ commands: { db: command({ options: { name }, commands: { rm } }) } }, "db rm"],
  ])("is not read from above where a command there has its key: %#", (definition, line) => {
    expect(valuesOf(command(definition), line, { config }).name).toBeUndefined();
  });

  test("is read from its own section, and from above where the key is free. An option shares it", () => {
    const app = command({ options: { name }, commands: { rm, add: command({ options: { name } }) } });
    expect(valuesOf(app, "rm", { config: { ...config, rm: { name: "old" } } }).name).toBe("old");
    expect(valuesOf(command({ commands: { rm } }), "rm", { config }).name).toBe("Ada");
    expect(valuesOf(app, "add", { config }).name).toBe("Ada");
  });
});
