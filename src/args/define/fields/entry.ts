import type { ValueType } from "../../../values/conversion.js";
import type { AnySettings } from "../types/settings.js";
import type { Field, FieldKind } from "./builders.js";

/** A field at its place in a command: under its key, and with what follows from its settings worked out. */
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
  /** The long names, and then the hidden aliases. */
  readonly acceptedNames: readonly string[];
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

/** The kinds of field that are typed by name. */
export const OPTION_KINDS: readonly FieldKind[] = ["option", "flag", "count"];

/** The words of a key in lower case, joined by `separator`: `dryRun` gives `dry-run`. */
export function splitWords(key: string, separator: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[-_]/g, separator).toLowerCase();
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

/** Whether `--name.key` gives it a pair. */
export function isDotted({ kind, type, settings }: Entry): boolean {
  return kind === "option" && type.kind === "keyValue" && Boolean(settings.dotted);
}

/** Whether it asks for a text in place of a run. Like `--help`, it can then only be typed. */
export function isPrinting({ prints }: AnySettings): boolean {
  return typeof prints === "function";
}

/** Whether a field or a subcommand is completed and suggested. */
export function isOffered({ hidden }: Pick<AnySettings, "hidden">): boolean {
  return !hidden || hidden === "help";
}

export function isVariable({ kind }: Pick<Entry, "kind">): boolean {
  return kind === "variable" || kind === "presence";
}
