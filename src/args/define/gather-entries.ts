// Puts the fields of a definition among the entries of its scope, while that is being built.

import { invalidDefinition } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { createEntry, type Entry, isVariable, OPTION_KINDS } from "./checked-field.js";
import type { Field, FieldKind } from "./field-builders.js";
import type { Scope } from "./scope.js";

/** The entries so far. A scope does not keep this table, because what a start-up keeps the collector must copy. */
export type EntriesByKey = Map<string, Entry>;

export function tableOf(entries: readonly Entry[]): EntriesByKey {
  const byKey: EntriesByKey = new Map();
  for (const entry of entries) byKey.set(entry.key, entry);
  return byKey;
}

function checkReusable(scope: Scope, rival: Entry): void {
  const isLocalAbove = rival.index < scope.firstOwnIndex && !rival.settings.global && !isVariable(rival);
  if (isLocalAbove || scope.isWaived(rival)) return;
  throw invalidDefinition(
    `the key ${quote(rival.key)} is used twice in ${quote(scope.words)} and the commands above it`,
  );
}

export function addEntries(
  scope: Scope,
  byKey: EntriesByKey,
  fields: Readonly<Record<string, Field>>,
  allowed: readonly FieldKind[],
): Entry[] {
  const { entries, envPrefix } = scope;
  return Object.keys(fields).map((key) => {
    const rival = byKey.get(key);
    if (rival) checkReusable(scope, rival);
    const entry = createEntry(key, fields[key] as Field, entries.length, allowed, envPrefix);
    byKey.set(key, entry);
    entries.push(entry);
    return entry;
  });
}

/** The entries that the last command borrowed. The next one most often inherits the same fields. */
let lastBorrowed: readonly Entry[] = [];

/** An inherited option that no ancestor has becomes the command's own, so that it also runs alone. */
export function addInheritedGlobals(
  scope: Scope,
  byKey: EntriesByKey,
  inherits: Readonly<Record<string, Field>>,
): Entry[] {
  const { entries, envPrefix, parent } = scope;
  const added: Entry[] = [];
  for (const key in inherits) {
    const field = inherits[key] as Field;
    if (!field?.["~definition"]) throw invalidDefinition("inherits must be the options object of a command above");
    const rival = parent && byKey.get(key);
    if (rival?.field === field || !field["~definition"].settings.global) continue;
    if (rival) checkReusable(scope, rival);
    let entry = parent || envPrefix ? undefined : lastBorrowed[added.length];
    if (entry?.field !== field || entry.key !== key)
      entry = createEntry(key, field, entries.length, OPTION_KINDS, envPrefix);
    byKey.set(key, entry);
    entries.push(entry);
    added.push(entry);
  }
  if (!parent && !envPrefix) lastBorrowed = added;
  return added;
}
