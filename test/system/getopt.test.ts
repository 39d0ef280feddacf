import { expect, test } from "vitest";
import { command, count, option, parse, positional, string } from "../../src/index.js";
import { runProgram } from "../support/child.js";
import { seeded } from "../support/random.js";

const appWith = (settings) =>
  command({
    ...settings,
    builtins: { help: false },
    options: {
      all: count({ short: "a" }),
      allow: count(),
      brief: count({ short: "b" }),
      name: option(string(), { short: "n", repeat: true }),
      narrow: count(),
      when: option(string(), { short: "w", repeat: true, implicit: "" }),
    },
    positionals: { operands: positional(string(), { variadic: true }) },
  });

/** getopt's answer to each line. One shell asks for them all, since it starts a program far quicker than Node does. */
function byGetopt(lines: string[][], stopsAtOperand: boolean) {
  const start = `getopt -q -o ${stopsAtOperand ? "+" : ""}abn:w:: -l all,allow,brief,name:,narrow,when:: --`;
  const script = lines.map((argv) => `${start} ${argv.map((word) => `'${word}'`).join(" ")}; echo $?`).join("\n");
  const answers = [...runProgram("sh", ["-c", script]).stdout.matchAll(/(.*)\n(\d)\n/g)];
  expect(answers).toHaveLength(lines.length);
  return answers.map(([, printed, status]) => (status === "0" ? valuesIn(printed) : undefined));
}

function valuesIn(printed: string) {
  const words = Array.from(printed.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
  const values = { all: 0, allow: 0, brief: 0, name: [], narrow: 0, when: [], operands: words };
  for (let word = words.shift(); word !== "--"; word = words.shift()) {
    const key = Object.keys(values).find((name) => word === `--${name}` || word === `-${name[0]}`);
    if (typeof values[key] === "number") values[key]++;
    else values[key].push(words.shift());
  }
  return values;
}

test.each([
  [{}, 600],
  [{ syntax: { abbreviations: true } }, 500],
  [{ stopAtOperand: true }, 300],
  [{ stopAtOperand: true, syntax: { abbreviations: true } }, 300],
])("with %j, seeded command lines parse as util-linux getopt parses them", (settings, rounds) => {
  const app = appWith(settings);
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
  const cut = () => random.pick(["--allow", "--brief", "--name", "--narrow", "--when"]).slice(0, random.int(3, 8));
  if (settings.syntax) makers.push(cut, cut, () => `--${random.pick(["nam", "na", "w"])}=${text()}`);
  let agreed = 0;
  const lines = Array.from({ length: rounds }, () => random.list(0, 7, () => random.pick(makers)()));
  const answers = byGetopt(lines, settings.stopAtOperand);
  for (const [round, argv] of lines.entries()) {
    const [ours, theirs] = [parse(app, argv), answers[round]];
    // getopt takes even `--` or a declared option as a value, where ttykit reports that the value is missing.
    if (theirs?.name.some((value) => /^-./.test(value)) && ours.errors?.[0].code === "MISSING_VALUE") continue;
    expect(ours.values, JSON.stringify(argv)).toEqual(theirs);
    if (theirs) agreed++;
  }
  expect(agreed).toBeGreaterThan(rounds / 2);
});
