// The settings that definitions are drawn from. A new setting is one row, with the release that brought it.
import { type Setting, someOf, someSettings } from "../settings.js";
import { call, code } from "../source.js";
import type { Definition, Field } from "./definitions.js";

/** `others` are the options that the same command has before this field. */
type FieldContext = Omit<Field, "settings"> & { others: Field[] };
type Settings = Record<string, unknown>;

const on =
  (...makers: string[]) =>
  (_: Settings, { maker }: FieldContext) =>
    makers.includes(maker);
const isOption = on("option", "flag", "count");
const isTyped = on("option", "positional", "variable");
const isMap = ({ type }: FieldContext) => type?.source.includes("keyValue");
const isList = (it: Settings) => it.repeat || it.arity || it.variadic;
const takesValue = (it: Settings, field: FieldContext) => field.maker === "option" && !("implicit" in it);
const hasOthers = (it: Settings, field: FieldContext) => isOption(it, field) && field.others.length > 0;
const otherKeys = (draw, { others }: FieldContext) => someOf(draw, others, 1, 2).map(({ key }) => key);
const otherFlags = ({ others }: FieldContext) => others.filter(({ maker }) => maker === "flag");

export const FIELD_SETTINGS: Setting<FieldContext>[] = [
  {
    name: "short",
    chance: 0.5,
    fits: isOption,
    values: (draw, { key }) => draw.pick([key[0], key[0], key.slice(0, 2), [key.at(-1), "1"]]),
  },
  { name: "long", chance: 0.05, fits: (it) => it.short, values: (draw, { key }) => draw.pick([false, `my.${key}`]) },
  { name: "aliases", fits: isOption, values: (_, { key }) => [`old-${key}`] },
  { name: "global", chance: 0.2, fits: isOption, values: [true] },
  {
    name: "env",
    chance: 0.25,
    fits: (_, { maker }) => maker !== "positional",
    values: (_, { key }) => `MY_${key.toUpperCase()}`,
  },
  { name: "env", since: "0.2", chance: 0.04, fits: isOption, values: [false] },
  { name: "hidden", chance: 0.06, values: [true] },
  { name: "description", chance: 0.05, values: ["What it does"] },
  { name: "repeat", fits: on("option"), values: [true] },
  { name: "arity", fits: (_, field) => field.maker === "option" && !isMap(field), values: [2, "many"] },
  { name: "variadic", chance: 0.4, fits: (_, { maker, isLast }) => maker === "positional" && isLast, values: [true] },
  { name: "required", fits: isTyped, values: [true] },
  {
    name: "default",
    chance: 0.3,
    fits: (it, field) => isTyped(it, field) && !it.required && !isList(it),
    values: (_, { type }) => type.value,
  },
  {
    name: "default",
    fits: (it, field) => isList(it) && !it.required && it.arity !== 2 && !isMap(field),
    values: (_, { type }) => [type.value],
  },
  { name: "default", chance: 0.2, fits: on("flag"), values: [true, false] },
  {
    name: "implicit",
    fits: (it, field) => field.maker === "option" && !it.arity && !isMap(field),
    values: (_, { type }) => type.value,
  },
  { name: "toggle", fits: on("flag"), values: [true] },
  { name: "transform", chance: 0.06, fits: on("option", "positional", "flag"), values: [code("(it) => [it]")] },
  {
    name: "transformAll",
    fits: isList,
    values: [code("(all) => all.length"), code('(all) => all[0] ?? refuse("give something")')],
  },
  { name: "conflicts", fits: hasOthers, values: otherKeys },
  { name: "requires", fits: (it, field) => hasOthers(it, field) && !it.conflicts, values: otherKeys },
  { name: "overrides", since: "0.2", fits: (it, field) => hasOthers(it, field) && !it.requires, values: otherKeys },
  {
    name: "implies",
    since: "0.2",
    chance: 0.2,
    fits: (it, field) => isOption(it, field) && otherFlags(field).length > 0,
    values: (draw, field) => ({ [draw.pick(otherFlags(field)).key]: draw.chance(0.7) }),
  },
  {
    name: "optional",
    since: "0.2",
    fits: (it, { maker }) => maker === "flag" && !it.toggle && !("default" in it),
    values: [true],
  },
  { name: "deprecated", since: "0.2", chance: 0.06, values: [true, "use another"] },
  { name: "secret", since: "0.2", fits: isTyped, values: [true] },
  { name: "hyphenValues", since: "0.2", fits: takesValue, values: [true] },
  { name: "terminator", since: "0.2", chance: 0.4, fits: (it) => it.arity === "many" && !it.default, values: [";"] },
  { name: "takesNext", since: "0.2", chance: 0.4, fits: (it) => "implicit" in it, values: [true] },
  { name: "delimiter", since: "0.2", chance: 0.3, fits: (it) => it.repeat || it.arity, values: [",", ":", false] },
  { name: "afterDashes", since: "0.2", chance: 0.2, fits: (it) => it.variadic, values: [true] },
  { name: "hidden", since: "next", values: ["help"] },
  { name: "hiddenAliases", since: "next", fits: isOption, values: (_, { key }) => [`was-${key}`] },
  {
    name: "dotted",
    since: "next",
    chance: 0.6,
    fits: (_, field) => field.maker === "option" && isMap(field),
    values: [true],
  },
  { name: "prints", since: "next", chance: 0.05, fits: on("option", "flag"), values: [code('() => "printed"')] },
  { name: "env", since: "next", fits: on("positional"), values: (_, { key }) => `MY_${key.toUpperCase()}` },
];

const SYNTAX: Setting[] = [
  { name: "shortEquals", chance: 0.4, values: [true] },
  { name: "camelCase", chance: 0.4, values: [true] },
  { name: "abbreviations", chance: 0.6, values: [true] },
  { name: "booleanWords", since: "next", chance: 0.4, values: [true] },
  { name: "unknownTakesNext", since: "next", chance: 0.4, values: [true] },
];

type CommandContext = Omit<Definition, "settings">;
const isRoot = (_: Settings, { name }: CommandContext) => name === "app";
const isBelow = (_: Settings, { name }: CommandContext) => name !== "app";

export const COMMAND_SETTINGS: Setting<CommandContext>[] = [
  { name: "run", chance: 0.5, values: (_, { name }) => call("handler", name) },
  {
    name: "defaultCommand",
    chance: 0.4,
    fits: (it, { commands, positionals }) => commands.length > 0 && positionals.length === 0 && !it.run,
    values: (draw, { commands }) => draw.pick(commands).name,
  },
  { name: "version", fits: isRoot, values: ["1.2.3"] },
  { name: "aliases", fits: isBelow, values: (_, { name }) => [name.slice(0, 2)] },
  { name: "hidden", chance: 0.06, fits: isBelow, values: [true] },
  { name: "collectRest", chance: 0.2, values: [true] },
  { name: "rejectRepeats", values: [true] },
  { name: "colorOption", chance: 0.05, fits: isRoot, values: [true] },
  { name: "helpOnError", chance: 0.05, values: [true] },
  { name: "prefixes", chance: 0.03, fits: isRoot, values: [{ long: "++", short: "+" }] },
  { name: "builtins", chance: 0.05, values: [{ help: false }, { helpCommand: false }, { version: false }] },
  {
    name: "groups",
    fits: (_, { options }) => options.length > 1,
    values: (draw, { options }) => [
      { [draw.pick(["exactlyOne", "atLeastOne"])]: someOf(draw, options, 2, 3).map(({ key }) => key) },
    ],
  },
  { name: "before", since: "0.2", values: (_, { name }) => call("handler", `before ${name}`) },
  { name: "syntax", since: "0.2", chance: 0.35, values: (draw) => someSettings(draw, SYNTAX) },
  {
    name: "stopAtOperand",
    since: "0.2",
    fits: (_, { positionals }) => positionals.length > 0 && !positionals.some(({ settings }) => settings.afterDashes),
    values: [true],
  },
  { name: "envPrefix", since: "0.2", chance: 0.25, fits: isRoot, values: ["APP"] },
  { name: "strictConfig", since: "0.2", fits: isRoot, values: [true] },
  { name: "standalone", since: "0.2", fits: isBelow, values: [true] },
  { name: "deprecated", since: "0.2", chance: 0.05, fits: isBelow, values: [true] },
  { name: "versionText", since: "0.2", chance: 0.03, fits: isRoot, values: ["app, version 1"] },
  { name: "hidden", since: "next", fits: isBelow, values: ["help"] },
  { name: "hiddenAliases", since: "next", fits: isBelow, values: (_, { name }) => [`was-${name}`] },
  { name: "builtins", since: "next", values: [{ help: { short: ["h", "?"] }, version: { short: ["v", "V"] } }] },
  { name: "usageStatus", since: "next", values: [1, 64] },
  {
    name: "rewrite",
    since: "next",
    fits: isRoot,
    values: [code("t.expandResponseFiles"), code("(all) => all.slice(0, 3)")],
  },
  {
    name: "validate",
    since: "next",
    values: [code("() => true"), code('(all) => !all.force || advise("do not force it")')],
  },
  { name: "after", since: "next", values: (_, { name }) => call("handler", `after ${name}`) },
  {
    name: "onUnknownCommand",
    since: "next",
    chance: 0.4,
    fits: (it, { positionals }) => positionals.length === 0 && !it.defaultCommand && !it.collectRest,
    values: [code("() => false"), code("(name) => t.writeLine(name)")],
  },
];
