import { expect, test } from "vitest";
import {
  bigint,
  choice,
  command,
  count,
  flag,
  float,
  integer,
  keyValue,
  lazy,
  option,
  parse,
  positional,
  string,
  variable,
} from "../../src/index.js";
import { errorsOf, valuesOf } from "../args/support.js";
import { seeded } from "../support/random.js";

const app = command({
  version: "1",
  colorOption: true,
  syntax: { booleanWords: true },
  validate: ({ c }) => c !== 2 || "not\ntwice",
  options: {
    a: flag({ short: "a", env: "A", conflicts: ["b"], global: true }),
    b: option(bigint(), { short: "b", env: "B", requires: ["c"] }),
    c: count({ short: "c", env: "C" }),
    d: option(keyValue(JSON.parse), { short: "d", env: "D", arity: "many", dotted: true, hiddenAliases: ["dd"] }),
    e: option(float(), {
      short: "ee",
      env: "E",
      arity: 2,
      repeat: true,
      transformAll: (pairs) => pairs.map(([x]) => BigInt(x)),
    }),
    f: option(choice(["x", { value: "y", aliases: ["b"] }]), { implicit: "x", env: "F" }),
    p: option(integer(), { long: "ff", prints: (length) => "p".repeat(length % 9) }),
  },
  variables: { g: variable((text) => new URL(text)) },
  commands: {
    run: command({ positionals: { n: positional(integer()), more: positional(string(), { variadic: true }) } }),
    later: lazy(async () => app),
  },
  defaultCommand: "run",
});

test("no argv, environment or config makes parse throw, or puts a control character in an error", () => {
  const random = seeded(12);
  const atoms = [
    ..."-=abcdef1.,x \0\n–😀",
    "\ud800",
    "\x1b[2J",
    "--",
    "--no-",
    "--d.",
    "false",
    "--color",
    "ee",
    "0x",
    "run",
    "later",
    "help",
    "__proto__",
    "-h",
  ];
  const word = () => random.list(0, 4, () => random.pick(atoms)).join("");
  const anything = () =>
    random.pick([word(), 1.5, null, true, [], [word(), [null]], {}, Object.create(null), Symbol("s"), word]);
  const some = (keys: string, make) =>
    Object.fromEntries([...keys].filter(() => random.chance(0.1)).map((key) => [key, make()]));
  const kinds = new Set();
  for (let round = 0; round < 30_000; round++) {
    const result = parse(app, random.list(0, 6, word), {
      env: some("ABCDEFG", word),
      config: some("abcdef", anything),
      columns: random.int(1, 100),
    });
    kinds.add(result.kind);
    for (const { message } of result.errors ?? []) expect(message).not.toMatch(/[\0-\x1f]/);
  }
  expect(kinds).toEqual(new Set(["ok", "error", "help"]));
});

test("200,000 words of each kind work", () => {
  const times = (...words: string[]) => Array.from({ length: 200_000 }, (_, index) => words[index % words.length]);
  expect(valuesOf(app, times("1")).more).toHaveLength(199_999);
  expect(valuesOf(app, times("-c")).c).toBe(200_000);
  expect(valuesOf(app, [`-${"c".repeat(200_000)}`]).c).toBe(200_000);
  expect(Object.keys(valuesOf(app, ["-d", ...times("k").map((key, index) => `${key}${index}=1`)]).d)).toHaveLength(
    200_000,
  );
  expect(
    Object.keys(
      valuesOf(
        app,
        times("k").map((key, index) => `--d.${key}${index}=1`),
      ).d,
    ),
  ).toHaveLength(200_000);
  expect(errorsOf(app, times("--unknown"))).toHaveLength(200_000);
  expect(errorsOf(app, [`--${"x".repeat(1e6)}`])[0].message.length).toBeLessThan(300);
});
