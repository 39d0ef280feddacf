// What can follow a line, or stand in for its run: validate, after, onUnknownCommand, prints and usageStatus.
import { describe, expect, test, vi } from "vitest";
import * as t from "../../src/index.js";
import { errorsOf, messagesOf, running } from "./support.js";

const refuse = (message: string) => {
  throw new Error(message);
};

describe("validate", () => {
  test("runs from the root down once all else is valid, and each command sees its own values", () => {
    const seen = [];
    const judge =
      (name: string) =>
      ({ port }) =>
        seen.push([name, port]) && (port !== 0 || `${name} needs a port`);
    const options = { port: t.option(t.integer()) };
    const commands = {
      serve: t.command({ options, validate: judge("serve") }),
      login: t.command({ standalone: true }),
    };
    const app = t.command({ options, validate: judge("app"), commands });
    expect(t.parse(app, "--port 1 serve --port 2".split(" ")).kind).toBe("ok");
    expect(seen.splice(0)).toEqual([
      ["app", 1],
      ["serve", 2],
    ]);
    expect(errorsOf(app, "--port 0 serve --port 0")).toMatchObject([
      { code: "INVALID_VALUE", message: "app needs a port" },
    ]);
    seen.length = 0;
    expect(
      ["serve --port x", "serve --help", "--port 0 login"].map((line) => t.parse(app, line.split(" ")).kind),
    ).toEqual(["error", "help", "ok"]);
    expect(seen).toEqual([]);
  });

  test.each([
    [() => false, "the command line is not valid"],
    [() => undefined, "the command line is not valid"],
    [() => "", "the command line is not valid"],
    [() => refuse("no\nway"), "no\\nway"],
    [async () => true, "its check is asynchronous, and only synchronous ones can be used"],
    [({ token }) => `${token} has expired`, "… has expired"],
  ])("a refusal is one harmless line: %#", (validate, message) => {
    const app = t.command({ options: { token: t.option(t.string(), { secret: true }) }, validate });
    expect(messagesOf(app, "--token hunter2")).toEqual([message]);
  });

  test("under run, no hook follows a refusal", async () => {
    const hook = vi.fn();
    const app = t.command({ validate: () => "never", before: hook, run: hook, after: hook });
    expect(await running(app, "")).toMatchObject({
      stderr: expect.stringMatching(/^error: never\n\nUsage/),
      status: 2,
    });
    expect(hook).not.toHaveBeenCalled();
  });
});

describe("after", () => {
  /** Three levels of commands that print each step. `faults` gives the steps that go wrong. */
  function program(faults = {}) {
    const step = (name: string) => async (_, context) => {
      t.write(`${name},`);
      faults[name]?.(context);
    };
    const hooks = (name: string) => ({ before: step(`before ${name}`), after: step(`after ${name}`) });
    const add = t.command({ ...hooks("add"), run: step("run") });
    const alone = t.command({ ...hooks("alone"), standalone: true });
    return t.command({
      ...hooks("app"),
      commands: { alone, remote: t.command({ after: step("after remote"), commands: { add } }) },
    });
  }
  const WHOLE = "before app,before add,run,after add,after remote,after app,";

  test("runs from the leaf to the root, and not above a standalone command or for help", async () => {
    expect(await running(program(), "remote add")).toMatchObject({ stdout: WHOLE, status: 0 });
    expect((await running(program(), "alone")).stdout).toBe("before alone,after alone,");
    expect((await running(program(), "remote add --help")).stdout).toMatch(/^Usage/);
    expect((await running(program(), "remote add --other")).stdout).toBe("");
  });

  test("runs after fail, for the commands whose before is past", async () => {
    const fail = (context) => context.fail("no", 3);
    expect(await running(program({ run: fail }), "remote add")).toEqual({
      stdout: WHOLE,
      stderr: "error: no\n",
      status: 3,
    });
    expect(await running(program({ "after add": fail }), "remote add")).toMatchObject({ stdout: WHOLE, status: 3 });
    expect((await running(program({ "before add": fail }), "remote add")).stdout).toBe(
      "before app,before add,after remote,after app,",
    );
  });

  test("runs after a throw, and no error is lost", async () => {
    const last = vi.fn();
    await expect(running(program({ run: () => refuse("first"), "after app": last }), "remote add")).rejects.toThrow(
      /^first$/,
    );
    const twice = program({ run: () => refuse("first"), "after add": () => refuse("second"), "after app": last });
    await expect(running(twice, "remote add")).rejects.toMatchObject({
      errors: [{ message: "first" }, { message: "second" }],
    });
    expect(last).toHaveBeenCalledTimes(2);
  });
});

describe("onUnknownCommand", () => {
  function program(onUnknownCommand) {
    const before = vi.fn();
    const options = { jobs: t.option(t.integer(), { env: "JOBS" }), token: t.option(t.string(), { required: true }) };
    const commands = { status: t.command({}), remote: t.command({ commands: { add: t.command({}) } }) };
    return { before, app: t.command({ name: "app", options, commands, before, onUnknownCommand }) };
  }

  test("gets the later words unread, and the values before them", async () => {
    const take = vi.fn((_name, _words, { setStatus }) => setStatus(7));
    const { app, before } = program(take);
    expect(await running(app, "--jobs 2 lfs --help --jobs x -- status")).toEqual({ stdout: "", stderr: "", status: 7 });
    await running(app, "lfs", { config: async () => ({ token: "t" }), env: { JOBS: "3" } });
    expect(take.mock.calls).toMatchObject([
      [
        "lfs",
        ["--help", "--jobs", "x", "--", "status"],
        { values: { jobs: 2, token: undefined }, path: [], root: app },
      ],
      ["lfs", [], { values: { jobs: 3, token: "t" } }],
    ]);
    expect(before).not.toHaveBeenCalled();
  });

  test("a deprecated option before the name gives its warning", async () => {
    const app = t.command({ options: { old: t.flag({ deprecated: true }) }, onUnknownCommand() {} });
    expect(await running(app, "--old lfs")).toEqual({
      stdout: "",
      stderr: "warning: --old is deprecated\n",
      status: 0,
    });
  });

  test.each(["stauts", "stauts --help", "--jobs 1 stauts --other"])(
    "false gives what %s gives without it",
    async (line) => {
      expect(await running(program(async () => false).app, line)).toEqual(await running(program(undefined).app, line));
    },
  );

  test.each([
    ["--jobs x lfs", "--jobs needs a whole number"],
    ["--jbos lfs", "unknown option"],
    ["--other lfs", "unknown option"],
    ["--help lfs", "Usage: app"],
    ["help lfs", "unknown command"],
    ["remote lfs", "unknown command"],
  ])("is not called for %s", async (line, printed) => {
    const take = vi.fn();
    const { stdout, stderr } = await running(program(take).app, line);
    expect(stdout + stderr).toContain(printed);
    expect(take).not.toHaveBeenCalled();
  });

  test("can fail, and needs no subcommand beside it", async () => {
    const app = t.command({ onUnknownCommand: (name, _, { fail }) => fail(`no ${name}`, 127) });
    expect(await running(app, "lfs")).toMatchObject({ stderr: "error: no lfs\n", status: 127 });
    expect(errorsOf(app, "lfs")).toMatchObject([{ code: "UNKNOWN_COMMAND" }]);
  });

  test.each([{ collectRest: true }, { positionals: { a: t.positional(t.string()) } }, { defaultCommand: "go" }])(
    "is refused where no word is unknown: %#",
    (settings) => {
      expect(() => t.command({ commands: { go: t.command({}) }, onUnknownCommand() {}, ...settings })).toThrow(
        "would never be called",
      );
    },
  );
});

describe("prints", () => {
  const app = t.command({
    name: "app",
    version: "1",
    envPrefix: "APP",
    options: {
      types: t.flag({
        global: true,
        prints: (_, { path, columns, colorLevel }) => `types of ${path} in ${columns}, ${colorLevel}`,
      }),
      square: t.option(t.integer(), {
        transform: (side) => side ** 2,
        prints: (area) => (area > 0 ? `${area}\n` : refuse("it is nothing")),
      }),
      name: t.option(t.string(), { required: true }),
    },
    commands: { serve: t.command({}), build: t.command({}) },
    defaultCommand: "serve",
  });
  const textOf = (line: string, options?) => t.parse(app, line.split(" "), options).text;

  test("wins over errors, as a text of kind help", async () => {
    expect(t.parse(app, ["--other", "--square", "3", "--types"])).toEqual({ kind: "help", text: "9\n" });
    expect(textOf("build --types", { columns: 40, colorLevel: 2 })).toBe("types of build in 40, 2\n");
    const config = vi.fn();
    expect(await running(app, "--types", { config })).toEqual({
      stdout: "types of  in 80, 0\n",
      stderr: "",
      status: 0,
    });
    expect(config).not.toHaveBeenCalled();
  });

  test("loses to help and the version", () => {
    expect([textOf("--types --version"), textOf("--types -h")]).toEqual(["app 1\n", expect.stringContaining("Usage")]);
  });

  test("only a use on the line counts, and not one that turns it off", () => {
    const sources = { env: { APP_SQUARE: "wide" }, config: { types: "all" } };
    expect(t.parse(app, ["--name=a", "--types", "--no-types"], sources).kind).toBe("ok");
    expect(t.parse(app, ["--name=a"], sources).kind).toBe("ok");
  });

  test("a bad value, or one that it refuses, is the error", async () => {
    expect(messagesOf(app, "--square x")).toEqual(['--square needs a whole number, but got "x"']);
    expect(messagesOf(app, "--square 0")).toEqual(['--square cannot be "0": it is nothing']);
    expect(messagesOf(app, "--name a --square")).toEqual(["--square needs a value"]);
    expect((await running(app, "--square 0")).status).toBe(2);
  });

  test("a result that is no text is a bug", () => {
    const late = t.command({ options: { list: t.flag({ prints: async () => "a" }) } });
    expect(() => t.parse(late, ["--list"])).toThrow('The result of "prints" for "list" needs to be a text');
  });
});

test("usageStatus reaches the subcommands, and leaves fail alone", async () => {
  const commands = { go: t.command({ run: (_, { fail }) => fail("no") }), own: t.command({ usageStatus: 3 }) };
  const app = t.command({ usageStatus: 64, commands });
  const results = await Promise.all(["", "go --other", "own --other", "go"].map((line) => running(app, line)));
  expect(results.map(({ status }) => status)).toEqual([64, 64, 3, 1]);
  await expect(running(t.command({ usageStatus: 256 }), "x")).rejects.toThrow("An exit status");
});
