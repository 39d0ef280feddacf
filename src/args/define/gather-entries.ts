// Puts the fields of a definition among the entries of its scope, while that is being built.
import { invalidDefinition } from "../../checks/invalid-definition.js";
import { quote } from "../../checks/quote.js";
import { createEntry, type Entry, isVariable, OPTION_KINDS } from "./checked-field.js";
import type { Field, FieldKind } from "./field-builders.js";
import type { Scope } from "./scope.js";

function checkReusable(scope: Scope, rival: Entry): void {
  const isLocalAbove = rival.index < scope.firstOwnIndex && !rival.settings.global && !isVariable(rival);
  if (isLocalAbove || scope.isWaived(rival)) return;
  throw invalidDefinition(
    `the key ${quote(rival.key)} is used twice in ${quote(scope.words)} and the commands above it`,
  );
}

function add(scope: Scope, entry: Entry): Entry {
  const rival = scope.entriesByKey.get(entry.key);
  if (rival) checkReusable(scope, rival);
  scope.entriesByKey.set(entry.key, entry);
  scope.entries.push(entry);
  return entry;
}

export function addEntries(
  scope: Scope,
  fields: Readonly<Record<string, Field>> | undefined,
  allowed: readonly FieldKind[],
): Entry[] {
  if (!fields) return [];
  return Object.keys(fields).map((key) =>
    add(scope, createEntry(key, fields[key] as Field, scope.entries.length, allowed, scope.envPrefix)),
  );
}

/** Every command that inherits a field would otherwise work out the same entry again. */
let borrowedEntries: WeakMap<Field, Entry> | undefined;

function borrow(scope: Scope, key: string, field: Field): Entry {
  const { entries, envPrefix } = scope;
  borrowedEntries ??= new WeakMap();
  const known = envPrefix ? undefined : borrowedEntries.get(field);
  if (known?.key === key && known.index === entries.length) return known;
  const entry = createEntry(key, field, entries.length, OPTION_KINDS, envPrefix);
  if (!envPrefix) borrowedEntries.set(field, entry);
  return entry;
}

/** An inherited option that no ancestor has becomes the command's own, so that it also runs alone. */
export function addInheritedGlobals(scope: Scope): Entry[] {
  const { inherits } = scope.definition;
  const added: Entry[] = [];
  for (const key in inherits) {
    const field = inherits[key] as Field;
    if (field["~definition"].settings.global && scope.entriesByKey.get(key)?.field !== field)
      added.push(add(scope, borrow(scope, key, field)));
  }
  return added;
}
