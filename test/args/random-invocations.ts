// Picks values for a random tree, and spells them in any allowed way, order and source.
import type { Random } from "../support/random.js";

const kebab = (key: string) => key.replace("Name", "-name");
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
function spell(random: Random, { key, shape, settings }, { value, texts }, syntax) {
  // The digits of a key are its own, so the dash after them leaves no doubt.
  const longs = [kebab(key), ...(settings.aliases ?? [])];
  if (syntax.camelCase) longs.push(key);
  if (syntax.abbreviations) longs.push(kebab(key).slice(0, -random.int(1, 4)));
  const name = () =>
    random.pick([...longs.map((long) => `--${long}`), ...(settings.short ? [`-${settings.short}`] : [])]);
  const use = ([first, ...others]: string[], canBeApart = true) => {
    const typed = name();
    const joint = typed.startsWith("--") || (syntax.shortEquals && random.chance(0.5)) ? "=" : "";
    return canBeApart && random.chance(0.5) ? [typed, first, ...others] : [typed + joint + first, ...others];
  };
  if (shape === "flag") return [[random.pick([value ? name() : `--no-${kebab(key)}`, `${name()}=${value}`])]];
  if (shape === "count") return Array.from({ length: value }, () => [name()]);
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
  let warnings = path.filter(({ settings }) => settings.deprecated).length;

  for (const node of path) {
    const { relation } = node;
    const planned = new Map(
      relation && plan(random, relation).map((isOn, index) => [index ? relation.other : relation.one, isOn]),
    );
    for (const option of node.options) {
      const { key, settings } = option;
      const prefix = settings.env !== false && settingAt(node, "envPrefix");
      const variable = settings.env || (prefix && `${prefix}_${kebab(key).replace("-", "_").toUpperCase()}`);
      const isGiven = planned.has(option)
        ? planned.get(option)
        : (settings.required && !isWaived(node, option)) || random.chance(0.6);
      const ranked = ["argv", ...(variable ? ["env"] : []), "config"];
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
          above.reduce((section, { name }) => (section[name] ??= {}), config)[random.pick([key, kebab(key)])] =
            picked.stored;
        }
        if (giver !== "argv") continue;
        const first = Math.min(node.depth, named - 1);
        const place = settings.global ? random.int(first, named - 1) : first;
        const uses = spell(random, option, picked, syntaxAt(place));
        const loser =
          relation?.kind === "overrides" &&
          planned.has(option) &&
          [relation.one, relation.other].find((rival) => rival !== option);
        if (loser && (place === first || loser.settings.global)) uses.unshift([`--${kebab(loser.key)}`]);
        stretches[place].push(uses);
      }
    }
    if (relation?.kind === "implies" && planned.get(relation.one) && !planned.get(relation.other))
      values[relation.other.key] = !relation.other.settings.default;
  }

  const [operands, ending] = [[], []];
  for (const [key] of leaf.operands) {
    const mayLookLikeOptions = key === "after" || (key === "others" && leaf.settings.stopAtOperand);
    const words = random.list(key === "first" ? 1 : 0, key === "first" ? 1 : 3, () =>
      random.pick(mayLookLikeOptions ? ["--", "-h", "help", "w"] : ["w", "-", "-5", "—No"]),
    );
    values[key] = key === "first" ? words[0] : words;
    sources[key] = words.length > 0 ? "argv" : "default";
    if (key === "after") ending.push("--", ...words);
    else (leaf.settings.stopAtOperand ? ending : operands).push(...words);
  }
  stretches.at(-1).push(operands.map((word) => [word]));
  const argv = stretches.flatMap((lists, place) => [
    ...(place > 0 ? [path[place].name] : []),
    ...interleave(random, lists).flat(),
  ]);
  const names = path.slice(1).map(({ name }) => name);
  return { argv: [...argv, ...ending], env, config, expected: { path: names, values, sources, warnings } };
}
