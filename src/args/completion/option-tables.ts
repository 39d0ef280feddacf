// The options that can be typed in one state, as rows that are alike wherever they stand.

import type { Item } from "../../values/candidates.js";
import type { Entry } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import { describeField, describeOptions } from "../render/describe-fields.js";
import type { OptionDescription } from "../render/plain-data-types.js";
import { type Unkeyed, valueOffer } from "./offers.js";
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

function rowOf(option: OptionDescription, names: string[], value: Unkeyed | undefined, enters: number): OptionRow {
  const { arity, takesNext, optionalValue, hyphenValues, terminator = "" } = option;
  const isOffered = !option.hidden && option.deprecated === undefined;
  const shown = isOffered ? [...option.short, ...option.long, ...(option.negation ? [option.negation] : [])] : [];
  return {
    names,
    items: shown.filter((name) => names.includes(name)).map((name) => [name, option.description]),
    needs: arity === "many" ? -1 : optionalValue && !takesNext ? 0 : arity,
    yields: (arity === "many" || takesNext) && !hyphenValues,
    terminator,
    value,
    enters,
  };
}

/** The other ways to type a long name. One that leaves a doubt is an error to the parser, so any reading will do. */
function respellings(name: string, { spellings, prefixes }: Scope): string[] {
  if (!name.startsWith(prefixes.long)) return [];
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
  const builtins: OptionDescription[] = [];
  const tables = reachable.flatMap(([scope, enters]) => {
    const spellings = new Map(scope.options.map((entry) => [entry, [] as string[]]));
    for (const { entry, text } of scope.names.values()) if (entry) spellings.get(entry)?.push(text);
    const [own, inherited]: [OptionRow[], OptionRow[]] = [[], []];
    for (const [entry, option] of describeOptions(scope, 0)) {
      const names = spellings.get(entry);
      const value = entry.arity > 0 ? valueOffer(entry, option, scope) : undefined;
      for (const name of (value && names) ?? []) {
        const offer = offerOfDefault(name, entry, reachable);
        if (offer) own.push(rowOf(option, takeFree([name]), offer, enters));
      }
      if (names) (option.inherited ? inherited : own).push(rowOf(option, takeFree(names), value, enters));
      else if (scope === current) builtins.push(option);
    }
    return [own, inherited].map((rows) => ({ scope, rows }));
  });
  const builtinRows = builtins.map((option) =>
    rowOf(option, takeFree([...option.short, ...option.long]), undefined, -1),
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
