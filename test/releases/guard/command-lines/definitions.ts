import { knownTo } from "../../releases.js";
import { type Draw, someOf, someSettings } from "../settings.js";
import { call, code, toSource } from "../source.js";
import { COMMAND_SETTINGS, FIELD_SETTINGS } from "./settings.js";
import { TYPES, type ValueType } from "./types.js";

export interface Field {
  key: string;
  /** The function that makes it, such as "flag". */
  maker: string;
  type?: ValueType;
  isLast: boolean;
  settings: Record<string, unknown>;
}

export interface Definition {
  name: string;
  options: Field[];
  positionals: Field[];
  variables: Field[];
  commands: Definition[];
  isLazy: boolean;
  settings: Record<string, unknown>;
}

// Few enough that commands often share a key. The first four, of which one starts another, are the likeliest.
export const KEYS = ["log", "logLevel", "out", "outDir", "port", "name", "dryRun", "force", "tag", "jobs", "watch"];
const NAMES = ["list", "serve", "add"];

function someFields(draw: Draw, keys: string[], makers: string[]) {
  const fields: Field[] = [];
  for (const key of keys) {
    const maker = draw.pick(makers);
    const types = knownTo(draw.version, TYPES);
    const anyType = draw.chance(0.3) ? types[0] : draw.pick(types);
    const type = ["flag", "count", "presence"].includes(maker) ? undefined : anyType;
    const field = { key, maker, type, isLast: key === keys.at(-1) };
    fields.push({ ...field, settings: someSettings(draw, FIELD_SETTINGS, { ...field, others: fields }) });
  }
  return fields;
}

/** A tree of commands. Most are sound; the rest show whether a build refuses the same definitions. */
export function someDefinition(draw: Draw, name = "app", depth = 0, taken: string[] = []): Definition {
  const free = draw.chance(0.25) ? KEYS : KEYS.filter((key) => !taken.includes(key));
  const keys = someOf(draw, draw.chance(0.3) ? free.slice(0, 4) : free, 6, 6);
  const names = draw.chance([0.6, 0.15, 0][depth]) ? someOf(draw, NAMES, 1, 2) : [];
  const options = someFields(draw, keys.splice(0, draw.int(0, 3)), ["option", "option", "flag", "flag", "count"]);
  const operandCount = names.length === 0 || draw.chance(0.15) ? draw.int(0, 2) : 0;
  const positionals = someFields(draw, keys.splice(0, operandCount), ["positional"]);
  const variables = someFields(draw, keys.splice(0, draw.chance(0.15) ? 1 : 0), ["variable", "variable", "presence"]);
  const above = [...taken, ...[...options, ...variables].map(({ key }) => key)];
  const commands = names.map((below) => someDefinition(draw, below, depth + 1, above));
  const parts = { name, options, positionals, variables, commands, isLazy: depth > 0 && draw.chance(0.08) };
  return { ...parts, settings: someSettings(draw, COMMAND_SETTINGS, parts) };
}

export const fieldsOf = ({ options, positionals, variables }: Definition) => [...options, ...positionals, ...variables];

function fieldSource({ maker, type, settings }: Field) {
  return call(`t.${maker}`, ...(type ? [code(type.source)] : []), ...(Object.keys(settings).length ? [settings] : []));
}

export function definitionSource(definition: Definition) {
  const { name, commands, isLazy, settings } = definition;
  const members: Record<string, unknown> = name === "app" ? { name, ...settings } : { ...settings };
  for (const group of ["options", "positionals", "variables"])
    if (definition[group].length > 0)
      members[group] = Object.fromEntries(definition[group].map((field: Field) => [field.key, fieldSource(field)]));
  if (commands.length > 0) members.commands = Object.fromEntries(commands.map((it) => [it.name, definitionSource(it)]));
  const command = call("t.command", members);
  return isLazy ? call("t.lazy", code(`async () => ${toSource(command)}`)) : command;
}
