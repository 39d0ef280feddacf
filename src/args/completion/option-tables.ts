// The options that can be typed in one state, as rows that are alike wherever they stand.

import type { Item } from "../../values/candidates.js";
import { type Entry, isDotted, isOffered } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import { describeField, describeOptions } from "../render/describe-fields.js";
import type { OptionDescription } from "../render/plain-data-types.js";
import { listOffer, type Unkeyed, valueOffer } from "./offers.js";
import type { OptionStep } from "./plan-types.js";

export interface OptionRow extends Omit<OptionStep, "keys" | "value"> {
  /** The words that it is recognised by. */
  readonly names: readonly string[];
  /** The names that are offered. */
  readonly items: readonly Item[];
  readonly value: Unkeyed | undefined;
}

/** A command whose options can be typed, and the state that typing one leads to, or -1. */
export type Reachable = readonly [scope: Scope, enters: number];

type Option = readonly [entry: Entry, description: OptionDescription];

function rowOf([entry, option]: Option, names: string[], value: Unkeyed | undefined, enters: number): OptionRow {
  const { arity, takesNext, optionalValue, hyphenValues, terminator = "" } = option;
  const isShown = isOffered(entry.settings) && option.deprecated === undefined;
  const shown = isShown ? [...option.short, ...option.long, ...(option.negation ? [option.negation] : [])] : [];
  return {
    names,
    items: shown.filter((name) => names.includes(name)).map((name) => [name, option.description]),
    needs: arity === "many" ? -1 : optionalValue && !takesNext ? 0 : arity,
    yields: (arity === "many" || takesNext) && !hyphenValues,
    terminator,
    takesBoolean: false,
    value,
    enters,
  };
}

/** The rows of an option whose names do not all take the same words. */
function rowsOf(entry: Entry, row: OptionRow, scope: Scope, hasBooleanWords: boolean): OptionRow[] {
  const withRole = (...roles: string[]): string[] =>
    row.names.filter((name) => roles.includes(scope.names.get(name)?.role ?? ""));
  if (isDotted(entry)) {
    const names = withRole("long").map((name) => `${name}.`);
    return [row, { ...row, names, items: [], needs: 1, yields: false, terminator: "", value: listOffer([]) }];
  }
  if (entry.kind !== "flag" || !hasBooleanWords) return [row];
  return [
    { ...row, names: withRole("short", "long"), takesBoolean: true },
    { ...row, names: withRole("negation"), items: [] },
  ];
}

/** The other ways to type a long name. One that leaves a doubt is an error to the parser, so any reading will do. */
function respellings(name: string, scope: Scope): string[] {
  const { spellings, prefixes } = scope;
  if (!name.startsWith(prefixes.long)) return [];
  if (name.endsWith(".")) return respellings(name.slice(0, -1), scope).map((text) => `${text}.`);
  const bare = name.slice(prefixes.long.length);
  const whole = spellings.camelCase ? [bare, bare.replace(/-(.)/gu, (_, letter) => letter.toUpperCase())] : [bare];
  const starts = (text: string): string[] => [...text].map((_, end, letters) => letters.slice(0, end + 1).join(""));
  return (spellings.abbreviations ? whole.flatMap(starts) : whole).map((text) => prefixes.long + text);
}

/** The values of a default command's option that takes this name over when no command is typed. */
function offerOfDefault(name: string, entry: Entry, reachable: readonly Reachable[]): Unkeyed | undefined {
  const [scope] = reachable.findLast(([{ names }, enters]) => enters >= 0 && names.get(name)?.entry?.arity) ?? [];
  const taker = scope?.names.get(name)?.entry;
  return scope && taker && taker !== entry ? valueOffer(taker, describeField(taker, scope), scope) : undefined;
}

/** Tables of rows, in which each name stands once. Of two commands that declare a name, the first has it. */
export function optionTables(reachable: readonly Reachable[], current: Scope): OptionRow[][] {
  const taken = new Set<string>();
  const takeFree = (names: readonly string[]): string[] => names.filter((name) => !taken.has(name) && taken.add(name));
  const builtins: Option[] = [];
  const hasBooleanWords = Boolean((current.defaults.at(-1) ?? current).spellings.booleanWords);
  const tables = reachable.flatMap(([scope, enters]) => {
    const spellings = new Map(scope.options.map((entry) => [entry, [] as string[]]));
    for (const { entry, text } of scope.names.values()) if (entry) spellings.get(entry)?.push(text);
    const [own, inherited]: [OptionRow[], OptionRow[]] = [[], []];
    for (const option of describeOptions(scope, 0)) {
      const [entry, description] = option;
      const names = spellings.get(entry);
      const value = entry.arity > 0 ? valueOffer(entry, description, scope) : undefined;
      for (const name of (value && names) ?? []) {
        const offer = offerOfDefault(name, entry, reachable);
        if (offer) own.push(rowOf(option, takeFree([name]), offer, enters));
      }
      const row = names && rowOf(option, takeFree(names), value, enters);
      if (row) (description.inherited ? inherited : own).push(...rowsOf(entry, row, scope, hasBooleanWords));
      else if (scope === current) builtins.push(option);
    }
    return [own, inherited].map((rows) => ({ scope, rows }));
  });
  const builtinRows = builtins.map(([entry, option]) =>
    rowOf([entry, option], takeFree([...option.short, ...option.long]), undefined, -1),
  );
  const respelled = tables
    .filter(({ scope }) => scope.spellings.camelCase || scope.spellings.abbreviations)
    .map(({ scope, rows }) =>
      rows.map((row) => ({
        ...row,
        items: [],
        names: takeFree(row.names.flatMap((name) => respellings(name, scope))),
      })),
    );
  return [...tables.map(({ rows }) => rows), builtinRows, ...respelled]
    .map((rows) => rows.filter(({ names }) => names.length > 0))
    .filter((rows) => rows.length > 0);
}
