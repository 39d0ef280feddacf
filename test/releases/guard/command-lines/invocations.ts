// Command lines, variables and configs for a definition: mostly what it asks for, with the slips that people make.
import { knownTo } from "../../releases.js";
import type { Draw } from "../settings.js";
import { code, toSource } from "../source.js";
import { type Definition, type Field, fieldsOf, KEYS } from "./definitions.js";

export const kebab = (key: string) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
export const upperSnake = (key: string) => kebab(key).replaceAll("-", "_").toUpperCase();

const STRAY_WORDS = ["--", "-", "word", "2", "-5", "false", "list", "serve", "help", "--help", "-h", "--version", ";"];
const STRAY_OPTIONS = [["--other"], ["--other", "2"], ["--other=2"], ["-z"], ["--color"], ["--no-color"]];

function someText(draw: Draw, { type }: Field) {
  if (!type) return draw.pick(["true", "false", "1", "0", "2"]);
  return draw.pick(draw.chance(0.85) ? type.good : type.bad);
}

/** The commands that a line is meant for, from the root down. */
export function somePath(draw: Draw, command: Definition): Definition[] {
  if (command.commands.length === 0 || draw.chance(0.1)) return [command];
  return [command, ...somePath(draw, draw.pick(command.commands))];
}

export const prefixesOf = ({ settings }: Definition) =>
  (settings.prefixes ?? { long: "--", short: "-" }) as { long: string; short: string };

function someUse(draw: Draw, field: Field, path: Definition[]) {
  const { long, short } = prefixesOf(path[0]);
  const { key, type, settings } = field;
  const name = String(settings.long || kebab(key));
  const odd = [long + key, `${long}no-${name}`, long + name.slice(0, draw.int(1, name.length)), short + name];
  const shorts = [settings.short ?? []].flat().map((letter) => short + letter);
  const others = [settings.aliases ?? [], settings.hiddenAliases ?? [], settings.dotted ? `${name}.key` : []];
  const aliases = others.flat().map((alias) => long + alias);
  const word = draw.pick(
    draw.chance(path.some((command) => command.settings.syntax) ? 0.4 : 0.12)
      ? odd
      : [long + name, ...shorts, ...aliases],
  );
  if (!type && draw.chance(0.85)) return [shorts.includes(word) && draw.chance(0.2) ? word + draw.pick(KEYS)[0] : word];
  const count = settings.arity === "many" ? draw.int(1, 3) : Number(settings.arity ?? 1);
  const [first, ...more] = draw.list(count, count, () => someText(draw, field));
  const attached = word + (shorts.includes(word) && draw.chance(0.7) ? "" : "=") + first;
  return draw.chance(0.07) ? [word] : [...(draw.chance(0.35) ? [attached] : [word, first]), ...more];
}

export function someWords(draw: Draw, path: Definition[]) {
  const isGiven = ({ settings }: Field, chance: number) => draw.chance(settings.required ? 0.9 : chance);
  const phrases: string[][] = [];
  const insert = (phrase: string[], from: number) => phrases.splice(draw.int(from, phrases.length), 0, phrase);
  for (const [depth, command] of path.entries()) {
    const isDefault = path[depth - 1]?.settings.defaultCommand === command.name;
    if (depth > 0 && !(isDefault && draw.chance(0.7))) phrases.push([command.name]);
    const start = phrases.length;
    if (command === path.at(-1))
      for (const field of command.positionals.filter((it) => isGiven(it, 0.7)))
        phrases.push(draw.list(1, field.settings.variadic ? 3 : 1, () => someText(draw, field)));
    for (const field of command.options.filter((it) => isGiven(it, 0.4))) insert(someUse(draw, field, path), start);
  }
  const options = path.flatMap((command) => command.options);
  if (options.length > 0 && draw.chance(0.3)) insert(someUse(draw, draw.pick(options), path), 0);
  const strayChance = path.some(({ settings }) => settings.collectRest) ? 0.5 : 0.1;
  if (draw.chance(strayChance)) insert([draw.pick(STRAY_WORDS)], 0);
  if (draw.chance(strayChance)) insert(draw.pick(STRAY_OPTIONS), 0);
  return phrases.flat();
}

export function someVariables(draw: Draw, path: Definition[]) {
  const env: Record<string, string> = {};
  const { envPrefix } = path[0].settings;
  for (const field of path.flatMap(fieldsOf)) {
    const isVariable = ["variable", "presence"].includes(field.maker);
    const byDefault = isVariable ? upperSnake(field.key) : envPrefix && `${envPrefix}_${upperSnake(field.key)}`;
    const name = (field.settings.env || byDefault) as string | undefined;
    if (name && draw.chance(0.5))
      env[name] = draw.list(1, draw.chance(0.2) ? 2 : 1, () => someText(draw, field)).join();
  }
  return env;
}

function someConfigValue(draw: Draw, field: Field) {
  const { type, settings } = field;
  if (draw.chance(0.1)) return draw.pick([null, true, 7, 0.5, 2 ** 60, "", [], ["a", 1], { a: 1 }]);
  const one = () => (draw.chance(0.5) ? someText(draw, field) : type ? type.value : draw.chance(0.5));
  return settings.repeat || settings.arity || settings.variadic ? draw.list(1, 2, one) : one();
}

const CONFIG_FORMS = [
  { wrap: (config: object) => config },
  { since: "0.2" as const, wrap: (config: object) => code(`async () => (${toSource(config)})`) },
];

/** `config` is the data, and `given` the form in which the program hands it over. */
export function someConfig(draw: Draw, path: Definition[]) {
  const config: Record<string, unknown> = {};
  for (const [depth, command] of path.entries())
    for (const field of fieldsOf(command).filter(() => draw.chance(0.4))) {
      const member = { [draw.chance(0.85) ? field.key : kebab(field.key)]: someConfigValue(draw, field) };
      Object.assign(config, depth > 0 && draw.chance(0.15) ? { [command.name]: member } : member);
    }
  if (draw.chance(0.1)) config[draw.pick(KEYS)] = "a";
  return { config, given: draw.pick(knownTo(draw.version, CONFIG_FORMS)).wrap(config) };
}
