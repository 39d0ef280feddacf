// Random trees of commands. Beside each definition stands a plain model of it, which knows nothing of the parser.
import * as t from "../../src/index.js";
import type { Random } from "../support/random.js";

/** Every secret text holds this. */
export const SECRET = "qz7secret";

/** A value type, and a maker of a text with its value. `isFree` texts may look like anything. */
function randomType(random: Random, secret: boolean) {
  const text = (isFree = false) =>
    secret
      ? `${SECRET}${random.int(0, 9)}`
      : random.pick(isFree ? ["--", "-h", "--help", "-x"] : ["x", "a b", "日本", "k=v", "'q"]);
  const same = (word: string) => ({ text: word, value: word });
  const whole =
    (spell, value = (number) => number) =>
    () => {
      const number = random.int(0, 5000);
      return { text: spell(number), value: value(number) };
    };
  const texts = [
    { type: t.string(), pick: (isFree) => same(text(isFree)) },
    { type: t.filePath(), pick: (isFree) => same(text(isFree)) },
    { type: (word) => word, pick: (isFree) => same(text(isFree)) },
  ];
  if (secret) return random.pick(texts);
  return random.pick([
    ...texts,
    {
      type: t.integer(),
      pick: whole(
        (number) => `-${number + 1}`,
        (number) => -number - 1,
      ),
    },
    { type: t.integer({ radix: 16 }), pick: whole((number) => number.toString(16)) },
    {
      type: t.float(),
      pick: whole(
        (number) => `${number}.5`,
        (number) => number + 0.5,
      ),
    },
    {
      type: t.duration(),
      pick: whole(
        (number) => `1h${number}s`,
        (number) => 3_600_000 + number * 1000,
      ),
    },
    {
      type: t.byteSize(),
      pick: whole(
        (number) => `${number}KiB`,
        (number) => number * 1024,
      ),
    },
    {
      type: t.url(),
      pick: whole(
        (number) => `https://a.test/${number}`,
        (number) => new URL(`https://a.test/${number}`),
      ),
    },
    { type: t.choice(["red", "green"]), pick: () => same(random.pick(["red", "green"])) },
  ]);
}

const SHAPES = ["flag", "flag", "count", "single", "single", "implicit", "repeat", "many", "pair", "map"];

function randomOption(random: Random, names, key: string) {
  const shape = random.pick(SHAPES);
  const maybe = (value, probability = 0.25) => (random.chance(probability) ? value : undefined);
  const isSwitch = shape === "flag" || shape === "count";
  const settings = {
    short: maybe(names.letters.pop(), 0.6),
    aliases: maybe([`also${names.count++}x`]),
    global: maybe(true, 0.4),
    env: maybe(`OWN_${names.count++}`) ?? maybe(false, 0.1),
    hidden: maybe(true, 0.1),
    deprecated: maybe("use another", 0.1),
    heading: maybe("More"),
    details: maybe("Details."),
    secret: isSwitch ? undefined : maybe(true),
  };
  const { type, pick } = randomType(random, Boolean(settings.secret));
  if (shape === "flag") Object.assign(settings, random.pick([{}, { optional: true }, { default: true }]));
  if (shape === "single") Object.assign(settings, random.pick([{}, { required: true }, { default: pick().value }]));
  if (shape === "implicit") Object.assign(settings, { implicit: pick().value, takesNext: maybe(true, 0.5) });
  if (shape === "repeat") Object.assign(settings, { repeat: true, delimiter: random.pick([undefined, "|", false]) });
  if (shape === "many") Object.assign(settings, { arity: "many", terminator: ";" });
  if (shape === "pair") settings.arity = 2;
  if (["single", "many", "pair"].includes(shape)) settings.hyphenValues = maybe(true);
  const make = () =>
    isSwitch
      ? (shape === "flag" ? t.flag : t.count)(settings)
      : t.option(shape === "map" ? t.keyValue(type) : type, settings);
  return { key, shape, settings, pick, make };
}

/** Relates two flags of a command in one of the ways that there are. */
function relate(random: Random, options) {
  const [one, other] = options.filter(({ shape }) => shape === "flag");
  if (!other) return undefined;
  const kind = random.pick(["conflicts", "overrides", "requires", "implies", "exactlyOne", "atLeastOne"]);
  if (kind === "implies") one.settings.implies = { [other.key]: !other.settings.default };
  else if (!kind.endsWith("One")) one.settings[kind] = [other.key];
  return { kind, one, other };
}

export function randomTree(
  random: Random,
  names = { count: 0, letters: [..."abcdefgijklmnopqrstuvwyzABCDEFGHIJKL"] },
  parent?,
) {
  const depth = parent ? parent.depth + 1 : 0;
  const maybe = (value, probability = 0.25) => (random.chance(probability) ? value : undefined);
  const options = random.list(1, 5, () =>
    randomOption(random, names, `${random.pick(["dry", "out", "log"])}${names.count++}Name`),
  );
  const node = {
    depth,
    parent,
    options,
    name: `cmd${names.count++}`,
    relation: relate(random, options),
    operands: [],
    children: [],
  };
  const settings = {
    syntax: maybe(
      { shortEquals: random.chance(0.7), camelCase: random.chance(0.7), abbreviations: random.chance(0.7) },
      0.5,
    ),
    envPrefix: maybe(`P${depth}`, 0.4),
    strictConfig: maybe(true),
    standalone: parent && maybe(true, 0.15),
    deprecated: parent && maybe(true, 0.1),
  };
  const fields = Object.fromEntries(options.map(({ key, make }) => [key, make()]));
  Object.assign(node, { settings, fields, inherits: parent && random.chance(0.4) });
  if (depth < 2 && random.chance(0.6)) {
    node.children = random.list(1, 2, () => randomTree(random, names, node));
    settings.defaultCommand = maybe(node.children[0].name, 0.5);
  } else {
    settings.stopAtOperand = maybe(true);
    node.operands = [
      ["first", {}],
      ["others", { variadic: true }],
      ...(settings.stopAtOperand ? [] : [["after", { variadic: true, afterDashes: true }]]),
    ].slice(0, random.int(0, 3));
  }
  const { relation } = node;
  const commandOf = ({ command }) => (random.chance(0.3) ? t.lazy(async () => command) : command);
  node.command = t.command({
    ...settings,
    name: "app",
    options: fields,
    inherits: node.inherits ? parent.fields : undefined,
    groups: relation?.kind.endsWith("One") ? [{ [relation.kind]: [relation.one.key, relation.other.key] }] : undefined,
    positionals: Object.fromEntries(node.operands.map(([key, shape]) => [key, t.positional(t.string(), shape)])),
    commands: Object.fromEntries(node.children.map((child) => [child.name, commandOf(child)])),
  });
  return node;
}
