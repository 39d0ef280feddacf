// Picks values for a random tree, and spells them in any allowed way, order and source.
import type { Random } from "../support/random.js";
import { kebab, SECRET } from "./random-definitions.js";

const longNameOf = ({ key, settings }) => settings.long ?? kebab(key);
/** The setting of the nearest command that has it. */
const settingAt = (node, name: string) => node.settings[name] ?? (node.parent && settingAt(node.parent, name));

function absentValue({ shape, settings }) {
  if (shape === "flag") return settings.optional ? undefined : (settings.default ?? false);
  return shape === "count" ? 0 : shape === "repeat" || shape === "many" ? [] : settings.default;
}

/** A value, as the texts of its words and as a config holds it. */
function pickValue(random: Random, { shape, pick, settings }, source: string, isOn?: boolean) {
  if (shape === "flag" || shape === "count") {
    const value = shape === "flag" ? (isOn ?? random.chance(0.6)) : random.int(1, 3);
    return { value, texts: [`${value}`], stored: value };
  }
  // With takesNext, the word after a bare option could be taken for its value.
  if (shape === "implicit" && source === "argv" && !settings.takesNext && random.chance(0.4))
    return { value: settings.implicit, isBare: true };
  const isOneWord = shape === "single" || shape === "implicit" || (source === "env" && settings.delimiter === false);
  const length = isOneWord ? 1 : shape === "pair" ? 2 : random.int(1, 3);
  const items = Array.from({ length }, () => pick(settings.hyphenValues && random.chance(0.5)));
  const stored = items.map((item) => random.pick([item.text, item.value]));
  const [texts, values] = [items.map(({ text }) => text), items.map(({ value }) => value)];
  if (shape === "single" || shape === "implicit") return { value: values[0], texts, stored: stored[0] };
  if (shape !== "map") return { value: values, texts, stored };
  const keyed = (list) => Object.fromEntries(list.map((item, index) => [`k${index}`, item]));
  return { value: keyed(values), texts: texts.map((text, index) => `k${index}=${text}`), stored: keyed(stored) };
}

/** The uses of an option, each a list of words. */
function spell(random: Random, option, { value, texts, isBare }, syntax, dash: string) {
  const { shape, settings } = option;
  const [main, dashes] = [longNameOf(option), dash + dash];
  const longs = [main || [], settings.aliases ?? [], settings.hiddenAliases ?? []].flat();
  if (main && syntax.camelCase) longs.push(main.replace("-name", "Name"));
  // The digits of a key are its own, so the dash after them leaves no doubt.
  if (main && syntax.abbreviations) longs.push(main.slice(0, -random.int(1, 4)));
  const name = () =>
    random.pick([...longs.map((long) => dashes + long), ...(settings.short ? [dash + settings.short] : [])]);
  const use = ([first, ...others]: string[], canBeApart = true) => {
    const typed = name();
    const joint = typed.startsWith(dashes) || (syntax.shortEquals && random.chance(0.5)) ? "=" : "";
    return canBeApart && random.chance(0.5) ? [typed, first, ...others] : [typed + joint + first, ...others];
  };
  if (shape === "flag") {
    const bare = value ? [name()] : longs.map((long) => `${dashes}no-${long}`);
    if (syntax.booleanWords && random.chance(0.4)) return [[name(), `${value}`]];
    return [[random.pick([...bare, `${name()}=${value}`])]];
  }
  if (isBare) return [[name()]];
  if (shape === "count") return Array.from({ length: value }, () => [name()]);
  const undotted = longs.filter((long) => !long.includes("."));
  if (settings.dotted && undotted.length > 0 && random.chance(0.7))
    return texts.map((text) => {
      const word = `${dashes}${random.pick(undotted)}.${text}`;
      return random.chance(0.5) ? [word] : word.split(/=(.*)/s, 2);
    });
  if (shape === "implicit") return [use(texts, Boolean(settings.takesNext))];
  if (shape === "many") return [[...use(texts), ";"]];
  if (settings.delimiter && random.chance(0.5)) return [use([texts.join(settings.delimiter)])];
  return shape === "pair" ? [use(texts)] : texts.map((text) => use([text]));
}

/** Whether each of two related flags is on (true) or not given (undefined), so that the relation holds. */
function plan(random: Random, { kind }) {
  const [first, second, both, none] = [
    [true, undefined],
    [undefined, true],
    [true, true],
    [undefined, undefined],
  ];
  const allowed = {
    conflicts: [first, second, none],
    requires: [both, second, none],
    exactlyOne: [first, second],
    atLeastOne: [first, second, both],
  };
  return random.pick(allowed[kind] ?? (kind === "implies" ? [first, both, none] : [first, second]));
}

/** Mixes lists into one, and keeps the order within each. */
function interleave(random: Random, lists) {
  const left = lists.filter(({ length }) => length > 0).map((list) => [...list]);
  return left.flat().map(() => random.pick(left.filter(({ length }) => length > 0)).shift());
}

/** Joins some short flags and counts with the short option that follows them, as in `-abc`. */
function bundle(random: Random, uses, dash: string, switches: string[]) {
  const joined = [];
  for (const use of uses.toReversed()) {
    const [next] = joined;
    const canJoin = use.isOption && switches.includes(use[0]) && next?.isOption && /^.[a-z]/i.test(next[0]);
    if (canJoin && random.chance(0.7)) next[0] = use[0] + next[0].slice(dash.length);
    else joined.unshift(use);
  }
  return joined;
}

/** Puts a value under a name, whose dot may stand for a nested object. */
function store(random: Random, section, name: string, value) {
  const [outer, inner] = name.split(".");
  if (inner && random.chance(0.5)) section[outer] = { [inner]: value };
  else section[name] = value;
}

export function randomInvocation(random: Random, root) {
  const path = [root];
  while (path.at(-1).children.length > 0) path.push(random.pick(path.at(-1).children));
  const leaf = path.at(-1);
  // Only the last commands go unnamed. They and their parent then share one stretch of words.
  let named = path.length;
  while (named > 1 && path[named - 2].settings.defaultCommand === path[named - 1].name && random.chance(0.7)) named--;
  const stretches = path.slice(0, named).map(() => []);
  const syntaxAt = (place: number) => settingAt(place === named - 1 ? leaf : path[place], "syntax") ?? {};
  const isWaived = (node, { settings }) => {
    const isBelow = (other) => other.depth > node.depth;
    const standalone = path.findLast((other) => isBelow(other) && other.settings.standalone);
    const heir = path[node.depth + 1];
    return standalone && !(settings.global && heir.inherits && heir === standalone);
  };
  const [env, config, values, sources] = [{}, {}, {}, {}];
  const dash = root.settings.prefixes?.short ?? "-";
  const hidden = leaf.operands.length > 0 ? leaf.reused : undefined;
  if (root.settings.colorOption) [values.color, sources.color] = ["auto", "default"];
  let warnings = path.filter(({ settings }) => settings.deprecated).length;

  for (const node of path) {
    const { relation } = node;
    const planned = new Map(
      relation && plan(random, relation).map((isOn, index) => [index ? relation.other : relation.one, isOn]),
    );
    for (const variable of node.variables) {
      const { key, settings, pick } = variable;
      const picked = (settings.required && !isWaived(node, variable)) || random.chance(0.5) ? pick() : undefined;
      [env[settings.env], values[key], sources[key]] = [picked?.text, picked?.value, picked ? "env" : "default"];
    }
    for (const option of node.options) {
      const { key, settings } = option;
      const prefix = settings.env !== false && settingAt(node, "envPrefix");
      const variable = settings.env || (prefix && `${prefix}_${kebab(key).replace("-", "_").toUpperCase()}`);
      const isGiven = planned.has(option)
        ? planned.get(option)
        : (settings.required && !isWaived(node, option)) || random.chance(0.6);
      const ranked = ["argv", ...(variable ? ["env"] : []), ...(key === hidden ? [] : ["config"])];
      const source = isGiven ? random.pick(["argv", ...ranked]) : "default";
      values[key] = absentValue(option);
      sources[key] = source;
      if (!isGiven) continue;
      if (settings.deprecated && (source === "argv" || !isWaived(node, option))) warnings++;
      // The lower sources may give other values, which must lose.
      for (const giver of ranked
        .slice(ranked.indexOf(source))
        .filter((each) => each === source || random.chance(0.3))) {
        const picked = pickValue(random, option, giver, planned.get(option));
        if (giver === source) values[key] = picked.value;
        if (giver === "env") env[variable] = picked.texts.join(settings.delimiter || ",");
        if (giver === "config") {
          const above = path.slice(1, random.int(1, path.length));
          const section = above.reduce((outer, { name }) => (outer[name] ??= {}), config);
          store(
            random,
            section,
            random.pick([key, longNameOf(option) || key, ...(settings.hiddenAliases ?? [])]),
            picked.stored,
          );
        }
        if (giver !== "argv") continue;
        const first = Math.min(node.depth, named - 1);
        const place = settings.global ? random.int(first, named - 1) : first;
        const uses = spell(random, option, picked, syntaxAt(place), dash);
        const loser =
          relation?.kind === "overrides" &&
          planned.has(option) &&
          [relation.one, relation.other].find((rival) => rival !== option);
        if (loser && (place === first || loser.settings.global))
          uses.unshift(...spell(random, loser, { value: true }, {}, dash));
        stretches[place].push(uses.map((use) => Object.assign(use, { isOption: true })));
      }
    }
    if (relation?.kind === "implies" && planned.get(relation.one) && !planned.get(relation.other))
      values[relation.other.key] = !relation.other.settings.default;
  }

  const [operands, ending] = [[], []];
  const keepsLaterWords = named < path.length && leaf.settings.collectRest;
  for (const [key, { variadic, secret }] of leaf.operands) {
    const mayLookLikeOptions = key === "after" || (key === "others" && leaf.settings.stopAtOperand);
    const words = random.list(variadic ? 0 : 1, variadic ? 3 : 1, () =>
      secret ? SECRET : random.pick(mayLookLikeOptions ? ["--", "-h", "help", "w"] : ["w", "-", "-5", "—No"]),
    );
    values[key] = variadic ? words : words[0];
    sources[key] = words.length > 0 ? "argv" : "default";
    if (key === "after") ending.push("--", ...words);
    else (leaf.settings.stopAtOperand || keepsLaterWords ? ending : operands).push(...words);
  }
  stretches.at(-1).push(operands.map((word) => [word]));
  const switches = path
    .flatMap(({ options }) => options)
    .flatMap(({ shape, settings }) => (shape === "flag" || shape === "count" ? dash + settings.short : []));
  const argv = stretches.flatMap((lists, place) => [
    ...(place > 0
      ? [
          random.pick([
            path[place].name,
            ...(path[place].settings.aliases ?? []),
            ...(path[place].settings.hiddenAliases ?? []),
          ]),
        ]
      : []),
    ...bundle(random, interleave(random, lists), dash, switches).flat(),
  ]);
  const lastStandalone = path.findLastIndex(({ settings }) => settings.standalone);
  const hooked = path.filter(({ settings, depth }) => settings.before && depth >= lastStandalone);
  const names = path.slice(1).map(({ name }) => name);
  const closed = path.filter(({ settings, depth }) => settings.after && depth >= lastStandalone).reverse();
  const printed = [
    ...hooked.map(({ depth }) => `hook ${depth} for ${names}\n`),
    "handler\n",
    ...closed.map(({ depth }) => `after ${depth}\n`),
  ].join("");
  return { argv: [...argv, ...ending], env, config, printed, expected: { path: names, values, sources, warnings } };
}
