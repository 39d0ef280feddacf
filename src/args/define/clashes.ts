// Finds a command that clashes with the global options or the variables of one above it. Each command was checked
// alone when it was defined, so it is built again in its place only if it shares a key or a name with one of these.
import { type Entry, isVariable } from "./checked-field.js";
import { tableOf } from "./gather-entries.js";
import { hasUsualPrefixes } from "./option-names.js";
import type { Scope } from "./scope.js";
import { loadedNode, type Subcommand } from "./subcommands.js";

/** A test of whether a command, as it is alone, has a key or a name of the reserved entries without inheriting it. */
function suspicionOf(reserved: readonly Entry[]): (alone: Scope) => boolean {
  const byKey = tableOf(reserved);
  const longNames = new Set(reserved.flatMap((entry) => entry.longNames));
  const shortNames = new Set(reserved.flatMap((entry) => entry.shortNames));
  return ({ entries, definition }) => {
    for (let place = 0; place < entries.length; place++) {
      const entry = entries[place] as Entry;
      const rival = byKey.get(entry.key);
      if (rival) {
        if (definition.inherits?.[entry.key] !== rival.field) return true;
      } else if (entry.longNames.some(longNames.has, longNames) || entry.shortNames.some(shortNames.has, shortNames))
        return true;
    }
    return false;
  };
}

export function checkCommandsBelow(top: Scope): void {
  const reserved = top.entries.filter((entry) => entry.settings.global || isVariable(entry));
  // Other prefixes can make two names one, as "/" for both kinds does.
  if (reserved.length === 0 && hasUsualPrefixes(top.prefixes)) return;
  const isSuspect = suspicionOf(reserved);
  const enter = (scope: Scope, key: string): Scope =>
    scope.enter(scope.subcommandsByName.get(key) as Subcommand) as Scope;
  const visit = (alone: Scope, path: readonly string[], hasOtherPrefixes: boolean): void => {
    for (const subcommand of alone.subcommands) {
      const below = loadedNode(subcommand)?.root;
      if (!below) continue;
      const changesNames = hasOtherPrefixes || !hasUsualPrefixes(below.prefixes);
      if (changesNames || isSuspect(below)) enter(path.reduce(enter, top), subcommand.key);
      if (below.subcommands.length > 0) visit(below, [...path, subcommand.key], changesNames);
    }
  };
  visit(top, [], !hasUsualPrefixes(top.prefixes));
}
