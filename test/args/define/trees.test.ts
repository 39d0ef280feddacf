import { expect, test } from "vitest";
import { Scope } from "../../../src/args/define/scope/scope.js";
import { command, count, flag, integer, option, parse, positional, string, variable } from "../../../src/index.js";
import { type Random, seeded } from "../../support/random.js";

const KEYS = ["a", "b", "A", "dryRun", "dry-run", "dry_run", "dryrun", "out", "x1", "color", "help", "no-a", "é", "1"];
const SPARE_KEYS = [..."efgijklmnopqrstu", "constructor"];

const randomKey = (random: Random) => (random.chance(0.02) ? "a b" : random.pick(random.pick([KEYS, SPARE_KEYS])));

/** Settings that often clash, and are sometimes wrong. */
function randomFields(random: Random, global?: () => boolean) {
  const settings = () =>
    random.pick([
      { description: "Text", required: true },
      { repeat: true, hidden: true, secret: true, valueName: "" },
      { short: random.pick(["a", "A", "b", "ab", "1", "", "-", 1, null, undefined]) },
      { short: ["a", random.pick(["a", "c"])] },
      { long: random.pick([...KEYS, false]) },
      { aliases: [random.pick(KEYS)] },
      { env: random.pick(["A", "", false]) },
      { default: random.int(0, 12), required: random.chance(0.2) },
      { arity: random.pick([0, 2, "many"]), terminator: random.pick([";", undefined]) },
      { [random.pick(["conflicts", "requires", "overrides"])]: [random.pick(KEYS)] },
      { implies: { [random.pick(KEYS)]: true } },
    ]);
  const make = () => random.pick([flag, count, (given) => option(integer({ max: 9 }), given)]);
  const field = () =>
    random.chance(0.01)
      ? random.pick([undefined, positional(string())])
      : make()({ global: global?.(), ...(random.chance(0.4) && settings()) });
  return Object.fromEntries(random.list(0, 3, () => [randomKey(random), field()]));
}

function randomDefinition(random: Random, inheritable: unknown[]) {
  const rarely = (...values) => (random.chance(0.05) ? random.pick(values) : undefined);
  const operand = () =>
    positional(string(), random.pick([{}, { required: true }, { variadic: true, afterDashes: random.chance(0.5) }]));
  return {
    inherits: random.pick([undefined, ...inheritable]),
    options: randomFields(random, () => random.chance(0.5)),
    positionals: Object.fromEntries(random.list(0, 2, () => [randomKey(random), operand()])),
    stopAtOperand: random.chance(0.2),
    standalone: random.chance(0.2),
    name: rarely("", "app"),
    variables: rarely({ [random.pick(KEYS)]: variable(string()) }),
    prefixes: rarely({ long: "-" }, { short: "" }, null),
    groups: rarely([{ exactlyOne: [random.pick(KEYS)] }], null),
    defaultCommand: rarely("sub", null),
    colorOption: rarely(true, false),
    envPrefix: rarely("APP", ""),
  };
}

/** What `define` gives, or undefined if it is refused. */
function attempt(define: () => unknown) {
  try {
    return define();
  } catch (error) {
    if (error.code !== "INVALID_DEFINITION") throw error;
    return undefined;
  }
}

/** Builds the scope of every command in its place. */
function wholeTree(scope: Scope) {
  for (const subcommand of scope.subcommands) wholeTree(scope.enter(subcommand));
  return scope;
}

test("a command is refused at once exactly if a scope in its tree cannot be built", () => {
  const random = seeded(31);
  const outcomes = { refusedAlone: 0, clashing: 0, acceptedThreeDeep: 0 };
  for (let round = 0; round < 3000; round++) {
    const top = randomDefinition(random, []);
    const middle = randomDefinition(random, [top.options]);
    const leaf = randomDefinition(random, [top.options, middle.options, randomFields(random, () => true)]);
    let sub: unknown;
    for (const own of [leaf, middle, top]) {
      const definition = { ...own, commands: sub && { sub } };
      const isRight = Boolean(attempt(() => wholeTree(new Scope(definition))));
      sub = attempt(() => command(definition));
      expect(Boolean(sub), `round ${round}`).toBe(isRight);
      if (!sub) {
        outcomes[attempt(() => new Scope(definition)) ? "clashing" : "refusedAlone"]++;
        break;
      }
      if (own === top) outcomes.acceptedThreeDeep++;
    }
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(40);
});

test("a command can be frozen or copied", () => {
  const define = () => command({ options: { all: flag() } });
  for (const app of [Object.freeze(define()), { ...define() }]) expect(parse(app, ["--all"]).values.all).toBe(true);
});
