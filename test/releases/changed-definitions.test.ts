// A program may go on to change an object that it gave to `command`, to define another command or to add a plug-in.
import { expect, test } from "vitest";
import { root } from "../support/files.js";
import { seeded } from "../support/random.js";
import { argsOf, checkoutOf } from "./project.js";
import { COMMITS, RELEASES } from "./releases.js";

/** Defines three commands, one within the other, with changes in between. Gives what each then makes of some lines. */
function outcome({ command, flag, parse, positional, string, variable }, seed: number) {
  const random = seeded(seed);
  const globals = { quiet: flag({ global: true }) };
  const leaf = { inherits: globals, options: { one: flag() }, positionals: {} };
  const middle = { options: { two: flag() }, commands: {} };
  const top = { name: "app", options: globals, commands: {} };
  let count = 0;
  const changes = [
    ({ options }) => Object.assign(options, { [`new${count++}`]: flag({ global: random.chance(0.5) }) }),
    ({ options }) => delete options[Object.keys(options)[0]],
    ({ options }) => Object.assign(options, { [`short${count++}`]: flag({ short: "s", global: true }) }),
    ({ options }) => random.chance(0.2) && Object.assign(options, { wrong: 1 }),
    (definition) => Object.assign(definition, { options: { ...definition.options, [`new${count++}`]: flag() } }),
    (definition) => Object.assign(definition, { variables: { [`new${count++}`]: variable(string()) } }),
    (definition) => Object.assign(definition, { name: `name${count++}` }),
    () => Object.assign(leaf.positionals, { [`new${count++}`]: positional(string()) }),
    () => Object.assign(middle.commands, { added: command({}) }),
  ];
  const [apps, below] = [[], []];
  const lines = [["sub"], ["sub", "sub"], ["sub", "added"], ["sub", "sub", "word", "-s"]];
  for (const definition of [leaf, middle, top]) {
    if (apps.length > 0) definition.commands.sub = apps.at(-1);
    try {
      apps.push(command(definition));
      // A subcommand is read when it is first taken, so a bad change to it can be refused as late as this.
      if (definition !== leaf) below.push(...lines.map((line) => parse(apps.at(-1), line).values));
    } catch {
      return { refusedAt: [leaf, middle, top].indexOf(definition) };
    }
    random.list(0, 2, () => random.pick(changes)(random.pick([leaf, middle, top])));
  }
  return [below, apps.map((app) => [[], ["word", "-s"]].map((line) => parse(app, line).values))];
}

test.each(RELEASES)("fields and subcommands that change after command() act as in %s", (commit) => {
  const [today, released] = [argsOf(root), argsOf(checkoutOf(commit))];
  let refused = 0;
  for (let seed = 1; seed <= 1000; seed++) {
    const expected = outcome(released, seed);
    expect(outcome(today, seed), `seed ${seed}`).toEqual(expected);
    if (!Array.isArray(expected)) refused++;
  }
  expect(refused).toBeGreaterThan(10);
  expect(refused).toBeLessThan(500);
});

test.each([
  [{ version: "1" }, ["--version"]],
  [{ versionText: "one" }, ["--version"]],
  [{ strictConfig: true }, []],
  [{ rejectRepeats: true }, ["--dry-run", "--dry-run"]],
  [{ syntax: { camelCase: true } }, ["--dryRun"]],
])("%j counts if it is set after command(), as in 0.2", (late, argv) => {
  const outcomeWith = (settings: object, { command, flag, parse }) => {
    const definition = { name: "app", options: { dryRun: flag() } };
    const app = command(definition);
    Object.assign(definition, settings);
    return parse(app, argv, { config: { other: 1 } }).kind;
  };
  const expected = outcomeWith(late, argsOf(checkoutOf(COMMITS["0.2"])));
  expect(outcomeWith(late, argsOf(root))).toBe(expected);
  expect(outcomeWith({}, argsOf(root))).not.toBe(expected);
});
