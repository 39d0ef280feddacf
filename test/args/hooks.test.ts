// What `run` does around a handler: hooks, warnings, config files, failures and colour.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  bold,
  colorLevel,
  command,
  completionCommand,
  filePath,
  flag,
  integer,
  lazy,
  option,
  readText,
  string,
  TtykitError,
  variable,
  writeLine,
} from "../../src/index.js";
import { runForTest } from "../../src/testing/index.js";
import { scratchFolder } from "../support/files.js";
import { running } from "./support.js";

describe("before", () => {
  const say = (text: string) => async () => {
    await Promise.resolve();
    writeLine(text);
  };
  const app = command({
    name: "gh",
    options: { repo: option(string(), { required: true }), shell: flag() },
    variables: { token: variable(string()) },
    before: ({ token }, { fail }) => (token ? say("checked")() : fail("log in first", 4)),
    commands: {
      pr: lazy(async () =>
        command({ before: say("pr"), commands: { list: command({ before: say("list"), run: say("ran") }) } }),
      ),
      completion: completionCommand(),
    },
  });

  test("checks a token before every subcommand but completion", async () => {
    expect(await running(app, "--repo a pr list", { env: { TOKEN: "t" } })).toEqual({
      stdout: "checked\npr\nlist\nran\n",
      stderr: "",
      status: 0,
    });
    expect(await running(app, "--repo a pr list")).toEqual({ stdout: "", stderr: "error: log in first\n", status: 4 });
    expect(await running(app, "completion bash")).toMatchObject({
      stdout: expect.stringContaining("complete"),
      stderr: "",
      status: 0,
    });
  });

  test("does not run for help or a wrong command line", async () => {
    for (const line of ["pr list --help", "pr list"])
      expect(JSON.stringify(await running(app, line))).not.toContain("log in");
  });

  test("gets its own value of a key that a subcommand reuses", async () => {
    const show = ({ out }, { sources }) => writeLine(`${out} ${sources.out}`);
    const sub = command({ options: { out: option(integer(), { default: 1 }) }, run: show });
    const root = command({ options: { out: option(string()) }, before: show, commands: { sub } });
    expect((await running(root, "--out a sub")).stdout).toBe("a argv\n1 default\n");
  });
});

test("warnings go to stderr, and the handler runs", async () => {
  const app = command({ options: { old: flag({ deprecated: "use --new" }) }, run: () => writeLine("ran") });
  expect(await running(app, "--old")).toEqual({
    stdout: "ran\n",
    stderr: "warning: --old is deprecated: use --new\n",
    status: 0,
  });
});

test("--config FILE gives nested keys, and a bad file is an error", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "good"), '{ "server": { "port": 80 } }');
  writeFileSync(join(folder, "bad"), "{");
  const app = command({
    options: {
      config: option(filePath({ mustExist: "file" })),
      port: option(integer(), { long: "server.port", required: true }),
    },
    run: ({ port }) => writeLine(`${port}`),
  });
  const using = (name: string) =>
    runForTest(app, {
      argv: ["--config", join(folder, name)],
      config: ({ values }) => JSON.parse(readText(values.config)),
    });
  expect(await using("good")).toEqual({ stdout: "80\n", stderr: "", status: 0 });
  expect(await using("bad")).toMatchObject({ stderr: expect.stringMatching(/^error: .*JSON/s), status: 2 });
  expect((await using("none")).stderr).toMatch(/^error: --config needs an existing file/);
});

test("words that no handler would get are an error", async () => {
  const app = command({ collectRest: true, commands: { build: command({}) } });
  expect(await running(app, "npm run build")).toMatchObject({
    stderr: expect.stringContaining("a command is needed"),
    status: 2,
  });
});

test("fail keeps styles where stderr has them, and spells out other escapes", async () => {
  const app = command({ run: (_, { fail }) => fail(`cannot read ${bold("a.ts")}\x1b[2J\r\n\x1b[31mred\x07`) });
  const { stderr } = await running(app, "", { colorLevel: 1 });
  expect(stderr).toContain("cannot read \x1b[1ma.ts\x1b[22m\\x1b[2J\n");
  expect(stderr).toContain("\x1b[31mred\\x07\x1b[39m");
  expect((await running(app, "")).stderr).toBe("error: cannot read a.ts\\x1b[2J\nred\\x07\n");
});

test("a cancelled question ends the run quietly with 130", async () => {
  const cancel = () => Promise.reject(new TtykitError("CANCELLED", "cancelled"));
  const quiet = { stdout: "", stderr: "", status: 130 };
  expect(await running(command({ run: cancel }), "")).toEqual(quiet);
  expect(await running(command({}), "", { config: cancel })).toEqual(quiet);
});

describe("colorOption", () => {
  const app = command({
    colorOption: true,
    envPrefix: "APP",
    options: { ci: flag({ implies: { color: "never" } }) },
    run: () => writeLine(`${colorLevel()} ${colorLevel("stderr")}`),
  });
  const env = { FORCE_COLOR: "3" };

  test.each([
    ["--color", { env }, "3 3\n"],
    ["--color", {}, "1 1\n"],
    ["--ci", { env }, "0 0\n"],
    ["", { env, config: async () => ({ color: "never" }) }, "0 0\n"],
  ])("%s %j", async (line, options, levels) => expect((await running(app, line, options)).stdout).toBe(levels));

  test("every source but a function reaches help and errors", async () => {
    expect((await running(app, "--help", { env })).stdout).toContain("\x1b");
    for (const options of [{ env, config: { color: "never" } }, { env: { ...env, APP_COLOR: "never" } }])
      for (const line of ["--help", "--oops"])
        expect(JSON.stringify(await running(app, line, options))).not.toContain("\\u001b");
  });
});
