// Random trees of commands. Beside each definition stands a plain model of it, which knows nothing of the parser.
import * as t from "../../src/index.js";
import type { Random } from "../support/random.js";

/** Every secret text holds this. */
export const SECRET = "qz7secret";

export const kebab = (key: string) => key.replace("Name", "-name");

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
    {
      type: t.choice(["red", { value: "green", aliases: ["g"], description: "Go" }, { value: "grey", hidden: true }]),
      pick: () => random.pick([same("red"), same("grey"), { text: "g", value: "green" }]),
    },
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
    hiddenAliases: maybe([`was${names.count++}x`]),
    dotted: shape === "map" ? maybe(true, 0.6) : undefined,
    global: maybe(true, 0.4),
    env: maybe(`OWN_${names.count++}`) ?? maybe(false, 0.1),
    hidden: maybe(random.pick([true, "help"]), 0.15),
    deprecated: maybe("use another", 0.1),
    heading: maybe("More"),
    details: maybe("Details."),
    secret: isSwitch ? undefined : maybe(true),
    defaultText: maybe(random.pick(["none", false]), 0.1),
    complete: isSwitch ? undefined : maybe(random.pick(["directory", () => ["found"]]), 0.15),
  };
  settings.long = maybe(`in${names.count++}.${kebab(key)}`, 0.15) ?? (settings.short && maybe(false, 0.15));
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

function randomVariable(random: Random, names) {
  const settings = { env: `VAR_${names.count}`, secret: random.chance(0.5), required: random.chance(0.3) };
  const { type, pick } = randomType(random, settings.secret);
  return { key: `var${names.count++}Name`, shape: "single", settings, pick, make: () => t.variable(type, settings) };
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
  // The first operand may reuse the key of a parent's option that is not global.
  const reused = parent?.options.find(({ shape, settings }) => shape === "count" && !settings.global);
  const variables = random.list(0, 1, () => randomVariable(random, names));
  const node = {
    variables,
    reused: reused && random.chance(0.5) ? reused.key : undefined,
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
      {
        shortEquals: random.chance(0.7),
        camelCase: random.chance(0.7),
        abbreviations: random.chance(0.7),
        booleanWords: random.chance(0.5),
      },
      0.5,
    ),
    envPrefix: maybe(`P${depth}`, 0.4),
    strictConfig: maybe(true),
    standalone: parent && maybe(true, 0.15),
    deprecated: parent && maybe(true, 0.1),
    aliases: maybe([`${node.name}too`]),
    hiddenAliases: maybe([`${node.name}was`]),
    rewrite: parent ? undefined : maybe(t.expandResponseFiles),
    usageStatus: maybe(64),
    validate: maybe((values) => options.every(({ key }) => key in values)),
    after: maybe(() => t.writeLine(`after ${depth}`), 0.5),
    prefixes: parent ? undefined : maybe({ long: "++", short: "+" }, 0.15),
    colorOption: parent ? undefined : maybe(true),
    collectRest: maybe(true, 0.15),
    rejectRepeats: maybe(true, 0.15),
    helpOnError: maybe(true, 0.15),
    versionText: maybe("1.0"),
    builtins: maybe({ version: { short: "V" }, help: { short: ["h", "?"] } }),
    heading: maybe("Further commands"),
    usage: maybe("app ...", 0.1),
    footer: maybe("The end."),
    before: maybe((_values, { path }) => t.writeLine(`hook ${depth} for ${path}`), 0.5),
  };
  const made = (list) => Object.fromEntries(list.map(({ key, make }) => [key, make()]));
  const fields = made(options);
  Object.assign(node, { settings, fields, inherits: parent && random.chance(0.4) });
  if (depth < 2 && random.chance(0.6)) {
    node.children = random.list(1, 2, () => randomTree(random, names, node));
    settings.defaultCommand = maybe(node.children[0].name, 0.5);
  } else {
    settings.stopAtOperand = maybe(true);
    node.operands = [
      [node.reused ?? "first", { required: maybe(true), secret: maybe(true) }],
      ["others", { variadic: true }],
      ...(settings.stopAtOperand ? [] : [["after", { variadic: true, afterDashes: true }]]),
    ].slice(0, random.int(0, 3));
  }
  const { relation } = node;
  const commandOf = ({ command, settings: { aliases, hiddenAliases } }) =>
    random.chance(0.3) ? t.lazy(async () => command, { aliases, hiddenAliases }) : command;
  node.command = t.command({
    ...settings,
    name: "app",
    options: fields,
    variables: variables.length > 0 ? made(variables) : undefined,
    run: node.children.length > 0 ? undefined : () => t.writeLine("handler"),
    inherits: node.inherits ? parent.fields : undefined,
    groups: relation?.kind.endsWith("One") ? [{ [relation.kind]: [relation.one.key, relation.other.key] }] : undefined,
    positionals: Object.fromEntries(node.operands.map(([key, shape]) => [key, t.positional(t.string(), shape)])),
    commands: Object.fromEntries(node.children.map((child) => [child.name, commandOf(child)])),
  });
  return node;
}
