import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import type { Entry } from "./checked-field.js";
import type { Group } from "./command-types.js";

type Pair = readonly [Entry, Entry];

export interface Relations {
  /** Of each, at most one can be given. */
  readonly conflicts: readonly (readonly Entry[])[];
  /** Of each, the last on the command line wins. */
  readonly overrides: readonly (readonly Entry[])[];
  readonly implications: readonly (readonly [given: Entry, implied: Entry, value: unknown])[];
  readonly requirements: readonly Pair[];
  /** Of each, at least one must be given. */
  readonly groups: readonly (readonly Entry[])[];
}

/** The relations of the entries from `firstOwn` on, with those of the parent that still apply. */
export function listRelations(
  entries: readonly Entry[],
  firstOwn: number,
  ownGroups: readonly Group[],
  parent: Relations | undefined,
): Relations {
  const applies = (members: readonly Entry[]): boolean => members.every(({ kind }) => kind !== "positional");
  const conflicts = parent?.conflicts.filter(applies) ?? [];
  const requirements = parent?.requirements.filter(applies) ?? [];
  const groups = parent?.groups.filter(applies) ?? [];

  const find = (key: string): Entry => {
    const found = entries.find((entry) => entry.key === key);
    if (found) return found;
    throw invalidDefinition(
      `a relation names ${quote(key)}, which is not one of the keys ${entries.map((entry) => entry.key).join(", ")}`,
    );
  };
  const addConflict = (first: Entry, second: Entry): void => {
    if (first === second) throw invalidDefinition(`${quote(first.key)} conflicts with itself`);
    const required = [first, second].find(({ settings }) => settings.required);
    if (required)
      throw invalidDefinition(`${quote(required.key)} is required, so it cannot conflict; use a group of exactlyOne`);
    if (!conflicts.some((pair) => pair.includes(first) && pair.includes(second))) conflicts.push([first, second]);
  };

  const overrides = [...(parent?.overrides ?? [])];
  const implications = [...(parent?.implications ?? [])];
  for (const entry of entries.slice(firstOwn)) {
    if (entry.settings.overrides) overrides.push([entry, ...entry.settings.overrides.map(find)]);
    for (const [key, value] of Object.entries(entry.settings.implies ?? {}))
      implications.push([entry, find(key), value]);
    for (const key of entry.settings.conflicts ?? []) addConflict(entry, find(key));
    for (const key of entry.settings.requires ?? []) requirements.push([entry, find(key)]);
  }
  for (const group of ownGroups) {
    const members = ("exactlyOne" in group ? group.exactlyOne : group.atLeastOne).map(find);
    if (members.length === 0) throw invalidDefinition("a group needs at least one key");
    groups.push(members);
    if (!("exactlyOne" in group)) continue;
    for (const [index, first] of members.entries())
      for (const second of members.slice(index + 1)) addConflict(first, second);
  }
  return { conflicts, overrides, implications, requirements, groups };
}
