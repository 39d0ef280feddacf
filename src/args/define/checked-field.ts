import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import type { ValueType } from "../../values/conversion.js";
import type { Field, FieldKind } from "./field-builders.js";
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
}

export function splitWords(key: string, separator: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[-_]/g, separator).toLowerCase();
}

export function checkName(what: string, name: string): void {
  if (typeof name === "string" && /^[^-\s=\0-\x1f\x7f-\x9f][^\s=\0-\x1f\x7f-\x9f]*$/.test(name)) return;
  throw invalidDefinition(`${what} must not be empty, start with "-" or hold "=" or a space, but got ${quote(name)}`);
}

function problemWith({ settings, arity, longNames, shortNames, type }: Entry, isNamed: boolean): string | undefined {
  if (isNamed && longNames.length + shortNames.length === 0) return "has no name; give it a long or a short one";
  if (settings.required && settings.default !== undefined) return "is required, so it cannot have a default";
  if (settings.arity !== undefined && settings.arity !== "many" && !(Number.isInteger(arity) && arity >= 1)) {
    return `needs an arity of 1 or more, or "many", but got ${quote(settings.arity)}`;
  }
  if (settings.implicit !== undefined && arity !== 1) return "has an implicit value, so its arity must be 1";
  if (settings.env === "") return "has an empty variable name";
  const { default: fallback } = settings;
  if (typeof fallback === "number" && (fallback < (type.min ?? fallback) || fallback > (type.max ?? fallback))) {
    return `has the default ${fallback}, which is outside its range`;
  }
  return undefined;
}

export function createEntry(key: string, field: Field, index: number, allowed: readonly FieldKind[]): Entry {
  if (key === "" || key === "__proto__") throw invalidDefinition(`${quote(key)} cannot be a key`);
  if (!allowed.includes(field?.kind))
    throw invalidDefinition(`${quote(key)} must be made by ${allowed.join("() or ")}()`);
  const { kind } = field;
  const { type, settings } = field["~definition"];
  const isNamed = allowed.includes("option");
  const mainName = isNamed && (settings.long ?? splitWords(key, "-"));
  const arity = kind === "flag" || kind === "count" ? 0 : settings.arity === "many" ? Infinity : (settings.arity ?? 1);
  const repeats = Boolean(settings.repeat || settings.variadic) || arity === Infinity;
  const entry: Entry = {
    key,
    index,
    field,
    kind,
    type,
    settings,
    longNames: (mainName === false ? [] : [mainName]).concat(settings.aliases ?? []),
    shortNames: ([] as string[]).concat(settings.short ?? []),
    operandName: kind === "positional" ? (settings.valueName ?? splitWords(key, "-")) : "",
    env: settings.env || (allowed.includes("variable") ? splitWords(key, "_").toUpperCase() : undefined),
    arity,
    gathers: repeats || type.kind === "keyValue",
    isList: repeats && type.kind !== "keyValue",
  };
  for (const name of entry.longNames.concat(entry.shortNames)) checkName(`a name of ${quote(key)}`, name);
  const problem = problemWith(entry, isNamed);
  if (problem) throw invalidDefinition(`${quote(key)} ${problem}`);
  return entry;
}
