import { expect, test } from "vitest";
import { command, count, option, parse, positional, string } from "../../src/index.js";
import { runProgram } from "../support/child.js";
import { seeded } from "../support/random.js";

const app = command({
  builtins: { help: false },
  options: {
    all: count({ short: "a" }),
    brief: count({ short: "b" }),
    name: option(string(), { short: "n", repeat: true }),
    when: option(string(), { short: "w", repeat: true, implicit: "" }),
  },
  positionals: { operands: positional(string(), { variadic: true }) },
});

function byGetopt(argv: string[]) {
  const { stdout, status } = runProgram("getopt", ["-o", "abn:w::", "-l", "all,brief,name:,when::", "--", ...argv]);
  if (status !== 0) return undefined;
  const words = Array.from(stdout.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
  const values = { all: 0, brief: 0, name: [], when: [], operands: words };
  for (let word = words.shift(); word !== "--"; word = words.shift()) {
    const key = Object.keys(values).find((name) => word === `--${name}` || word === `-${name[0]}`);
    if (typeof values[key] === "number") values[key]++;
    else values[key].push(words.shift());
  }
  return values;
}

test("seeded command lines parse as util-linux getopt parses them", () => {
  const random = seeded(13);
  const text = () => random.pick(["x", "", "a b", "=", "k=v", "日本", "-", "ab"]);
  const letters = () => random.list(0, 3, () => random.pick([..."ab"])).join("");
  const makers = [
    text,
    text,
    () => random.pick(["--all", "--brief", "--name", "--when", "--", "--zzz", "-z"]),
    () => `--${random.pick(["name", "when"])}=${text()}`,
    () => `-${letters()}${random.pick(["", "n", "w"])}`,
    () => `-${letters()}${random.pick(["n", "w"])}${text()}`,
  ];
  let agreed = 0;
  for (let round = 0; round < 3000; round++) {
    const argv = random.list(0, 7, () => random.pick(makers)());
    const [ours, theirs] = [parse(app, argv), byGetopt(argv)];
    // getopt takes even `--` or a declared option as a value, where ttykit reports that the value is missing.
    if (theirs?.name.some((value) => /^-./.test(value)) && ours.errors?.[0].code === "MISSING_VALUE") continue;
    expect(ours.values, JSON.stringify(argv)).toEqual(theirs);
    if (theirs) agreed++;
  }
  expect(agreed).toBeGreaterThan(2000);
});
