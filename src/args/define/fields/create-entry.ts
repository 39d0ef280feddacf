import { invalidDefinition } from "../../../checks/arguments.js";
import { quote } from "../../../checks/quote.js";
import type { AnySettings } from "../types/settings.js";
import type { Field, FieldKind } from "./builders.js";
import { type Entry, isPrinting, isVariable, OPTION_KINDS, splitWords } from "./entry.js";
import { problemWith } from "./field-problems.js";

const NAME = /^[^-\s=\0-\x1f\x7f-\x9f][^\s=\0-\x1f\x7f-\x9f]*$/;

/** Checks the name of a command, or of the option under `key`. */
export function checkName(name: string, key?: string): void {
  if (typeof name === "string" && NAME.test(name)) return;
  const what = key === undefined ? "the name of a command" : `a name of ${quote(key)}`;
  throw invalidDefinition(`${what} must not be empty, start with "-" or hold "=" or a space, but got ${quote(name)}`);
}

const NO_NAMES: readonly string[] = [];

function checkedNames(key: string, names: readonly string[]): readonly string[] {
  for (const name of names) checkName(name, key);
  return names;
}

function longNamesOf(key: string, { long, aliases }: AnySettings): readonly string[] {
  const main = long === false ? NO_NAMES : [long ?? splitWords(key, "-")];
  return checkedNames(key, aliases ? main.concat(aliases) : main);
}

/** The `hiddenAliases` of an option or a subcommand. Programs for 0.2 could give it any value. */
export function hiddenAliasesOf({ hiddenAliases }: Pick<AnySettings, "hiddenAliases">): readonly string[] {
  return Array.isArray(hiddenAliases) ? hiddenAliases : NO_NAMES;
}

export function shortNamesOf(key: string, { short }: Pick<AnySettings, "short">): readonly string[] {
  return short === undefined || short === null ? NO_NAMES : checkedNames(key, NO_NAMES.concat(short));
}

function variableOf(
  key: string,
  { kind }: Field,
  settings: AnySettings,
  prefix: string | undefined,
): string | undefined {
  const { env } = settings;
  if (env) return env;
  if (isVariable({ kind })) return splitWords(key, "_").toUpperCase();
  if (!prefix || kind === "positional" || env === false || isPrinting(settings)) return undefined;
  const name = splitWords(key, "_").replace(/[^\p{L}\d]/gu, "_");
  return `${prefix.replace(/_$/, "")}_${name.toUpperCase()}`;
}

/** Checks a field, which must be of one of the `allowed` kinds, and works out its entry. */
export function createEntry(
  key: string,
  field: Field,
  index: number,
  allowed: readonly FieldKind[],
  envPrefix?: string,
): Entry {
  if (key === "" || key === "__proto__") throw invalidDefinition(`${quote(key)} cannot be a key`);
  if (!allowed.includes(field?.kind))
    throw invalidDefinition(`${quote(key)} must be made by ${allowed.join("() or ")}()`);
  const { kind } = field;
  const { type, settings } = field["~definition"];
  const arity = kind === "flag" || kind === "count" ? 0 : settings.arity === "many" ? Infinity : (settings.arity ?? 1);
  const repeats = Boolean(settings.repeat || settings.variadic) || arity === Infinity;
  const isOption = OPTION_KINDS.includes(kind);
  const longNames = isOption ? longNamesOf(key, settings) : NO_NAMES;
  const entry: Entry = {
    key,
    index,
    field,
    kind,
    type,
    settings,
    longNames,
    acceptedNames: isOption ? longNames.concat(checkedNames(key, hiddenAliasesOf(settings))) : NO_NAMES,
    shortNames: shortNamesOf(key, settings),
    operandName: kind === "positional" ? (settings.valueName ?? splitWords(key, "-")) : "",
    env: variableOf(key, field, settings, envPrefix),
    arity,
    gathers: repeats || type.kind === "keyValue",
    isList: repeats && type.kind !== "keyValue",
  };
  const problem = problemWith(entry);
  if (problem) throw invalidDefinition(`${quote(key)} ${problem}`);
  return entry;
}
