import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import type { ValueType } from "../../values/conversion.js";
import type { Field, FieldKind } from "./field-builders.js";
import { defaultProblem, wordSettingsProblem } from "./field-problems.js";
import type { AnySettings } from "./field-types.js";

/** A field under its key, with its settings worked out. */
export interface Entry {
  readonly key: string;
  /** Its place among the entries of its command and that command's ancestors. */
  readonly index: number;
  readonly field: Field;
  readonly kind: FieldKind;
  readonly type: ValueType<unknown>;
  readonly settings: AnySettings;
  /** Without prefixes. The first long name is the main one. */
  readonly longNames: readonly string[];
  readonly shortNames: readonly string[];
  /** Empty unless it is an operand. */
  readonly operandName: string;
  readonly env: string | undefined;
  /** The words that one use takes: 0 for a flag or a count, and Infinity for a list. */
  readonly arity: number;
  /** Whether every use adds to the value. */
  readonly gathers: boolean;
  /** Whether the value is an array with no fixed length. */
  readonly isList: boolean;
  readonly hasRelations: boolean;
}

export const OPTION_KINDS: readonly FieldKind[] = ["option", "flag", "count"];
const NO_NAMES: readonly string[] = [];

export function splitWords(key: string, separator: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[-_]/g, separator).toLowerCase();
}

const NAME = /^[^-\s=\0-\x1f\x7f-\x9f][^\s=\0-\x1f\x7f-\x9f]*$/;

/** Checks the name of a command, or of the option under `key`. */
export function checkName(name: string, key?: string): void {
  if (typeof name === "string" && NAME.test(name)) return;
  const what = key === undefined ? "the name of a command" : `a name of ${quote(key)}`;
  throw invalidDefinition(`${what} must not be empty, start with "-" or hold "=" or a space, but got ${quote(name)}`);
}

function checkedNames(key: string, names: readonly string[]): readonly string[] {
  for (let index = 0; index < names.length; index++) checkName(names[index] as string, key);
  return names;
}

function longNamesOf(key: string, { long, aliases }: AnySettings): readonly string[] {
  const main = long === false ? NO_NAMES : [long ?? splitWords(key, "-")];
  return checkedNames(key, aliases ? main.concat(aliases) : main);
}

function prefixedVariable(prefix: string, key: string): string {
  const name = splitWords(key, "_").replace(/[^\p{L}\d]/gu, "_");
  return `${prefix.replace(/_$/, "")}_${name.toUpperCase()}`;
}

function problemWith(entry: Entry, isNamed: boolean): string | undefined {
  const { settings } = entry;
  if (isNamed && entry.longNames.length + entry.shortNames.length === 0)
    return "has no name; give it a long or a short one";
  if (settings.env === "") return "has an empty variable name";
  const { arity, implicit, hyphenValues, terminator, takesNext, delimiter, afterDashes } = settings;
  const shapesWords =
    (arity ?? implicit ?? hyphenValues ?? terminator ?? takesNext ?? delimiter ?? afterDashes) !== undefined;
  return (
    (shapesWords ? wordSettingsProblem(entry) : undefined) ??
    (settings.default === undefined ? undefined : defaultProblem(entry))
  );
}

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
  const isFromEnv = kind === "variable" || kind === "presence";
  const isNamed = !isFromEnv && kind !== "positional";
  const arity = kind === "flag" || kind === "count" ? 0 : settings.arity === "many" ? Infinity : (settings.arity ?? 1);
  const repeats = Boolean(settings.repeat || settings.variadic) || arity === Infinity;
  let env = settings.env || undefined;
  if (isFromEnv) env ??= splitWords(key, "_").toUpperCase();
  else if (envPrefix && isNamed && settings.env !== false) env ??= prefixedVariable(envPrefix, key);
  const { short } = settings;
  const entry: Entry = {
    key,
    index,
    field,
    kind,
    type,
    settings,
    longNames: isNamed ? longNamesOf(key, settings) : NO_NAMES,
    shortNames: short === undefined ? NO_NAMES : checkedNames(key, NO_NAMES.concat(short ?? NO_NAMES)),
    operandName: kind === "positional" ? (settings.valueName ?? splitWords(key, "-")) : "",
    env,
    arity,
    gathers: repeats || type.kind === "keyValue",
    isList: repeats && type.kind !== "keyValue",
    hasRelations: (settings.conflicts ?? settings.requires ?? settings.implies ?? settings.overrides) !== undefined,
  };
  const problem = problemWith(entry, isNamed);
  if (problem) throw invalidDefinition(`${quote(key)} ${problem}`);
  return entry;
}

/** Whether each use gives a list of its own, as each `-x wc -l ";"` gives a command. */
export function isListOfLists({ isList, settings }: Entry): boolean {
  return isList && settings.terminator !== undefined && Boolean(settings.repeat);
}

/** How many levels of arrays lie around the items of a value. */
export function depthOf(entry: Entry): number {
  const { type, isList, arity } = entry;
  return type.kind === "keyValue" ? 0 : Number(isList) + Number(arity < Infinity ? arity > 1 : isListOfLists(entry));
}

export function isVariable({ kind }: Entry): boolean {
  return kind === "variable" || kind === "presence";
}
