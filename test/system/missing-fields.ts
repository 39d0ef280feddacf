// Random commands in which much is required, each with a plain model from which a test can answer its questions.
import * as t from "../../src/index.js";
import type { Random } from "../support/random.js";

export const SECRET = "qz7secret";

const PIECES = [..."ab é日😀'\"\\$`!*?~#&|;<>(){}[]=%,@^", "$(touch pwned)", "help", "true"];
/** Only the first value of a use can be attached to the option's name, and so look like an option. */
const LIKE_OPTIONS = ["-", "--", "-h", "--help", "-x y", "--no"];

/** A type, how it is answered, and a maker of a text with its value. */
function randomType(random: Random, isSecret: boolean) {
  const text = (isFirst: boolean) => {
    const word =
      isFirst && random.chance(0.2)
        ? random.pick(LIKE_OPTIONS)
        : `x${random.list(0, 4, () => random.pick(PIECES)).join("")}`;
    return isSecret ? SECRET : random.chance(0.3) ? word.slice(1).replace(/^$|^-/, "y") : word;
  };
  const same = (word: string) => ({ text: word, value: word });
  const texts = [
    { type: t.string(), pick: (isFirst) => same(text(isFirst)) },
    { type: (word) => `<${word}>`, pick: (isFirst, word = text(isFirst)) => ({ text: word, value: `<${word}>` }) },
  ];
  if (isSecret) return random.pick(texts);
  const number = () => random.int(1, 99);
  return random.pick([
    ...texts,
    ...texts,
    { type: t.filePath(), pick: (isFirst) => same(text(isFirst).trim() || "y") },
    { type: t.integer(), bad: "1.5", pick: (_, value = -number()) => ({ text: `${value}`, value }) },
    { type: t.duration(), bad: "5", pick: (_, value = number()) => ({ text: `${value}s`, value: value * 1000 }) },
    {
      type: t.url(),
      bad: "x",
      pick: (_, url = `https://a.test/?a=${number()}&b`) => ({ text: url, value: new URL(url) }),
    },
    { type: t.boolean(), pick: (_, value = random.chance(0.5)) => ({ text: value ? "yes" : "no", value }) },
    {
      type: t.choice([
        "it's",
        { value: "two words", aliases: ["tw"], description: "Two" },
        { value: "old", hidden: true },
      ]),
      isPicked: true,
      pick: () => same(random.pick(["it's", "two words"])),
    },
  ]);
}

const SHAPES = {
  single: {},
  implicit: {},
  repeat: { repeat: true },
  split: { repeat: true, delimiter: "+" },
  many: { arity: "many" },
  pair: { arity: 2 },
  pairs: { arity: 2, repeat: true },
  lists: { arity: "many", terminator: "END", repeat: true },
  map: {},
};

function randomOption(random: Random, names, isLeaf: boolean, settings) {
  const key = `o${names.count++}`;
  // Nothing can end a list before the name of a subcommand.
  const shapes = Object.keys(SHAPES).filter((shape) => isLeaf || shape !== "many");
  const shape = random.pick([...shapes, "single", "single", ...(settings.required ? [] : ["flag", "flag", "count"])]);
  const short = random.chance(0.2) ? names.letters.pop() : undefined;
  Object.assign(settings, { short, long: short && false, global: random.chance(0.3) });
  const name = short ? `-${short}` : `--${key}`;
  if (shape === "flag" || shape === "count")
    return { key, name, shape, settings, make: () => (shape === "flag" ? t.flag : t.count)(settings) };
  if (shape === "single" && settings.required && random.chance(0.3))
    Object.assign(settings, { secret: true, env: key });
  const typed = randomType(random, settings.secret);
  Object.assign(settings, SHAPES[shape], shape === "implicit" && { implicit: typed.pick().value });
  // As in `ask`, the line of a keyValue is trimmed.
  const trimmed = (picked = typed.pick(true)) => (picked.text.endsWith(" ") ? trimmed() : picked);
  const plain = shape === "map" && { isPicked: false, pick: () => trimmed() };
  return {
    key,
    name,
    shape,
    settings,
    ...typed,
    ...plain,
    make: () => t.option(shape === "map" ? t.keyValue(typed.type) : typed.type, settings),
  };
}

function randomOther(random: Random, maker: "positional" | "variable", key: string, settings) {
  const typed = randomType(random, false);
  const name = maker === "variable" ? key.toUpperCase() : `<${key}>`;
  return {
    key,
    name,
    maker,
    shape: settings.variadic ? "repeat" : "single",
    settings,
    ...typed,
    make: () => (maker === "variable" ? t.variable : t.positional)(typed.type, settings),
  };
}

export function randomCommand(
  random: Random,
  onRun,
  names = { count: 0, letters: [..."abcdefgijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ"] },
  depth = 0,
) {
  const isLeaf = depth === 2 || random.chance(0.5);
  const some = (min: number, max: number, settings = {}) =>
    random.list(min, max, () => randomOption(random, names, isLeaf, { ...settings }));
  const [required, members, needed] = [
    some(0, 2, { required: true }),
    random.chance(0.5) ? some(2, 3) : [],
    some(0, 1),
  ];
  const needing = random.pick([...required, ...members]);
  if (needing) needing.settings.requires = needed.map(({ key }) => key);
  const variables = random.list(0, 1, () => randomOther(random, "variable", `v${names.count++}`, { required: true }));
  const operands = [{}, { variadic: true }]
    .filter(() => isLeaf && random.chance(0.4))
    .map((settings) => randomOther(random, "positional", `p${names.count++}`, { required: true, ...settings }));
  const children = isLeaf ? [] : random.list(1, 2, () => randomCommand(random, onRun, names, depth + 1));
  const options = [...required, ...members, ...needed];
  const made = (fields) => Object.fromEntries(fields.map(({ key, make }) => [key, make()]));
  const command = t.command({
    name: "app",
    options: { ...made(options), ...(depth === 0 && { note: t.option(t.string()) }) },
    variables: made(variables),
    positionals: made(operands),
    groups: members.length > 0 ? [{ [random.pick(["exactlyOne", "atLeastOne"])]: members.map(({ key }) => key) }] : [],
    commands: Object.fromEntries(
      children.map((child) => [child.name, random.chance(0.4) ? t.lazy(async () => child.command) : child.command]),
    ),
    defaultCommand: children.length > 0 && random.chance(0.2) ? children[0].name : undefined,
    syntax: { shortEquals: random.chance(0.3), booleanWords: random.chance(0.3) },
    rewrite: (words) => words.map((word) => (word === "--alias" ? "--note" : word)),
    run: isLeaf ? onRun : undefined,
  });
  const fields = [...options, ...variables, ...operands, ...children.flatMap((child) => child.fields)];
  return { name: `c${names.count++}`, command, fields, required };
}
