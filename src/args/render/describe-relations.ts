// What an option has to do with the others, by their names.

import type { Entry } from "../define/fields/entry.js";
import { displayName } from "../define/scope/option-names.js";
import type { Scope } from "../define/scope/scope.js";
import type { OptionDescription } from "./plain-data-types.js";
import { showValue } from "./show-value.js";

type Described = Pick<OptionDescription, "conflicts" | "requires" | "overrides" | "implies">;

/** In a large group, every row of the help would otherwise name all the others. */
export const MOST_NAMES_IN_NOTE = 6;

/** The `--no-` form of an option, if it has one. */
export function negationOf(entry: Entry, { names, prefixes }: Scope): string | undefined {
  return entry.longNames
    .map((name) => names.get(`${prefixes.long}no-${name}`))
    .find((name) => name?.entry === entry && name.role === "negation")?.text;
}

function asTyped(entry: Entry, value: unknown, scope: Scope): string {
  const name = displayName(entry, scope.prefixes);
  if (entry.kind === "flag" && value === !(entry.settings.toggle && entry.settings.default)) return name;
  const negation = entry.kind === "flag" ? negationOf(entry, scope) : undefined;
  const shown = showValue(value, entry);
  return negation ?? (shown === undefined ? name : `${name}${entry.longNames.length > 0 ? "=" : " "}${shown}`);
}

function indexBy<Item>(items: readonly Item[], entriesOf: (item: Item) => readonly Entry[]): Map<Entry, Item[]> {
  const index = new Map<Entry, Item[]>();
  for (const item of items) {
    for (const entry of entriesOf(item)) {
      if (!index.has(entry)) index.set(entry, []);
      index.get(entry)?.push(item);
    }
  }
  return index;
}

/** Describes the relations of each option of a scope. A list of rivals ends after `mostNames`. */
export function relationDescriber(scope: Scope, mostNames: number): (entry: Entry) => Described {
  const { relations, prefixes } = scope;
  const conflicts = indexBy(relations.conflicts, (members) => members);
  const overrides = indexBy(relations.overrides, (members) => members);
  const requirements = indexBy(relations.requirements, ([needing]) => [needing]);
  const implications = indexBy(relations.implications, ([given]) => [given]);
  const othersIn = (sets: readonly (readonly Entry[])[] | undefined, entry: Entry, most: number): string[] => {
    const names = new Set<string>();
    for (const members of sets ?? []) {
      for (const other of members) {
        if (names.size >= most) break;
        if (other !== entry && !other.settings.hidden) names.add(displayName(other, prefixes));
      }
    }
    return [...names];
  };
  return (entry) => ({
    conflicts: othersIn(conflicts.get(entry), entry, mostNames),
    requires: othersIn(requirements.get(entry), entry, Infinity),
    overrides: othersIn(overrides.get(entry), entry, mostNames),
    implies: (implications.get(entry) ?? []).flatMap(([, implied, value]) =>
      implied.settings.hidden ? [] : asTyped(implied, value, scope),
    ),
  });
}
