// A program and its plug-ins can be on different releases, so a command of one copy can be run by another.
import { describe, expect, test } from "vitest";
import { root } from "../support/files.js";
import { argsOf, checkoutOf } from "./project.js";
import { COMMITS, RELEASES } from "./releases.js";

function plugIn({ command, flag, integer, option, positional, string }) {
  const add = command({
    options: { all: flag(), id: option(string()), size: option(integer()) },
    positionals: { files: positional(string(), { variadic: true }) },
  });
  return command({ messages: {}, options: { id: option(string()) }, commands: { add } });
}

describe.each(RELEASES)("%s", (commit) => {
  const copies = () => ({ today: argsOf(root), released: argsOf(checkoutOf(commit)) });

  test.each([
    ["today", "released"],
    ["released", "today"],
  ])("a program on %s takes a subcommand from %s, at once and lazily", async (host, guest) => {
    const { command, flag, lazy, parseAsync } = copies()[host];
    const { command: guestCommand, flag: guestFlag } = copies()[guest];
    const make = () => guestCommand({ commands: { add: guestCommand({ options: { all: guestFlag() } }) } });
    const commands = { now: make(), later: lazy(async () => make()) };
    const app = command({ options: { quiet: flag({ global: true }) }, commands });
    for (const name of Object.keys(commands)) {
      expect((await parseAsync(app, [name, "add", "--all", "--quiet"])).values).toEqual({ all: true, quiet: true });
      expect((await parseAsync(app, [name, "add", "--al"])).errors).toMatchObject([{ suggestion: "--all" }]);
    }
  });

  test("runs a command of today's as today's copy does", async () => {
    const { today, released } = copies();
    const app = today.command({ commands: { sub: today.lazy(async () => plugIn(today)) } });
    const argv = ["sub", "add", "--size", "3", "a"];
    const outcome = await released.parseAsync(app, argv);
    expect(outcome).toMatchObject({ command: "sub add", values: { size: 3, files: ["a"] } });
    expect(outcome.sources).toEqual((await today.parseAsync(app, argv)).sources);
    expect(released.help(app)).toContain("sub");
  });
});

test("a command of 0.2 gets the messages that were added since", () => {
  const { parse } = argsOf(root);
  const app = plugIn(argsOf(checkoutOf(COMMITS["0.2"])));
  const outcome = (line: string, options?: object) => JSON.stringify(parse(app, line.split(" "), options));
  expect(outcome("--id 1 add")).toContain("has no effect");
  expect(outcome("-- add")).toContain("ended the options");
  expect(outcome("add", { config: { id: 2 ** 60 } })).toContain("lost digits");
  expect(outcome("add --all false")).toContain("--no-all");
});
