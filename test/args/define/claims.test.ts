import { expect, test } from "vitest";
import { Scope } from "../../../src/args/define/scope.js";
import { command, count, flag, integer, option, parse, positional, string } from "../../../src/index.js";
import { type Random, seeded } from "../../support/random.js";

const KEYS = ["a", "b", "A", "dryRun", "dry-run", "dry_run", "dryrun", "out", "x1", "q", "r", "s", "t", "a b"];

/** Settings that often clash, and are sometimes wrong. */
function randomFields(random: Random, global?: boolean) {
  const settings = () =>
    random.pick([
      {},
      {},
      { description: "Text", required: true },
      { short: random.pick(["a", "A", "b", "ab", "", "-"]) },
      { short: ["a", random.pick(["a", "c"])] },
      { long: random.pick([...KEYS, false]) },
      { aliases: [random.pick(KEYS)] },
      { default: random.int(0, 12), required: random.chance(0.2) },
      { [random.pick(["conflicts", "requires", "overrides"])]: [random.pick(KEYS)] },
      { implies: { [random.pick(KEYS)]: true } },
    ]);
  const field = () =>
    random.pick([flag, count, (given) => option(integer({ max: 9 }), given)])({ global, ...settings() });
  return Object.fromEntries(random.list(0, 3, () => [random.pick(KEYS), field()]));
}

function isAccepted(define: () => unknown) {
  try {
    define();
    return true;
  } catch (error) {
    expect(error.code).toBe("INVALID_DEFINITION");
    return false;
  }
}

test("a command is refused at once exactly if its scope cannot be built, alone or under a parent", () => {
  const random = seeded(31);
  const outcomes = { refused: 0, clashing: 0, accepted: 0 };
  for (let round = 0; round < 4000; round++) {
    const options = randomFields(random, true);
    const operand = () => [random.pick(KEYS), positional(string(), { variadic: random.chance(0.3) })];
    const definition = {
      inherits: random.pick([options, undefined, randomFields(random, true)]),
      options: randomFields(random),
      positionals: Object.fromEntries(random.list(0, 2, operand)),
    };
    const isRight = isAccepted(() => new Scope(definition));
    expect(
      isAccepted(() => command(definition)),
      `${round}`,
    ).toBe(isRight);
    if (!isRight) outcomes.refused++;
    if (!isRight || !isAccepted(() => new Scope({ options }))) continue;
    const fits = isAccepted(() => new Scope(definition, new Scope({ options }), "sub"));
    expect(
      isAccepted(() => command({ options, commands: { sub: command(definition) } })),
      `${round}`,
    ).toBe(fits);
    outcomes[fits ? "accepted" : "clashing"]++;
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(50);
});

test("a command can be frozen or copied", () => {
  const define = () => command({ options: { all: flag() } });
  for (const app of [Object.freeze(define()), { ...define() }]) expect(parse(app, ["--all"]).values.all).toBe(true);
});
