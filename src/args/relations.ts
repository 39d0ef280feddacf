import { invalidDefinition } from "../checks/invalid-definition.js";
import { quote } from "../checks/quote.js";
import { toBoolean } from "../values/conversion.js";
import type { Group } from "./definition.js";
import type { Entry } from "./entries.js";
import { type UsageError, usageError } from "./errors.js";
import type { Given, Givens } from "./given.js";
import type { Messages } from "./messages.js";
import { displayName, type Prefixes } from "./names.js";

type Pair = readonly [Entry, Entry];

export interface Relations {
  readonly conflicts: readonly Pair[];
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

  for (const entry of entries.slice(firstOwn)) {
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
  return { conflicts, requirements, groups };
}

/** What a source gave, unless it only turns the entry off, as `--no-cache`, `VERBOSE=0` and an empty list do. */
function active(entry: Entry, givens: Givens): Given | undefined {
  const given = givens[entry.index];
  if (!given || given.broken || given.uses > 0) return given;
  const [word] = given.words;
  if (entry.arity > 0 || typeof word !== "string") return given.words.length > 0 ? given : undefined;
  return toBoolean(word) === (entry.settings.toggle === true && entry.settings.default === true) ? undefined : given;
}

/** Reports broken relations. Of two conflicting entries from different sources, the lower is removed from `givens`. */
export function applyRelations(
  scope: { relations: Relations; messages: Messages; prefixes: Prefixes },
  givens: Givens,
  errors: UsageError[],
): void {
  const { relations, messages, prefixes } = scope;
  // From the highest source down, so that an entry that has lost removes no other.
  for (const source of relations.conflicts.length > 0 ? ["argv", "env", "config"] : []) {
    for (const [first, second] of relations.conflicts) {
      const one = active(first, givens);
      const other = active(second, givens);
      if (!one || !other || (one.source !== source && other.source !== source)) continue;
      if (one.source !== other.source) givens[(one.source === source ? second : first).index] = undefined;
      else if (!one.broken && !other.broken)
        errors.push(usageError("CONFLICT", messages.conflict(one.name, other.name), one.name, first));
    }
  }
  for (const [entry, needed] of relations.requirements) {
    const given = active(entry, givens);
    if (!given || given.broken || active(needed, givens)) continue;
    errors.push(
      usageError(
        "MISSING_REQUIREMENT",
        messages.missingRequirement(given.name, displayName(needed, prefixes)),
        given.name,
        entry,
      ),
    );
  }
  for (const members of relations.groups) {
    if (members.some((entry) => active(entry, givens))) continue;
    errors.push(
      usageError("MISSING_ONE_OF", messages.missingOneOf(members.map((entry) => displayName(entry, prefixes)))),
    );
  }
}
