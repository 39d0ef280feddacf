// Finds a command that clashes with the global options or the variables of one above it. Each command was checked
// alone when it was defined, so it is built in its place only if it shares a key or a name with one of these.
import { type Entry, isVariable } from "./checked-field.js";
import { type Claims, claimsOf } from "./claims.js";
import type { Options } from "./command-types.js";
import { hasUsualPrefixes } from "./option-names.js";
import type { Scope } from "./scope.js";
import { definitionOf, loadedNode, type Subcommand } from "./subcommands.js";

/** A test of whether a command claims a key or a name of a reserved entry without inheriting that entry. */
function suspicionOf(reserved: readonly Entry[]): (claims: Claims, inherits: Options | undefined) => boolean {
  const forbidden = new Map<Options | undefined, string[]>();
  return (claims, inherits) => {
    let names = forbidden.get(inherits);
    if (!names) {
      names = reserved.filter(({ key, field }) => inherits?.[key] !== field).flatMap(claimsOf);
      forbidden.set(inherits, names);
    }
    return names.some(claims.has, claims);
  };
}

export function checkCommandsBelow(top: Scope): void {
  const reserved = top.entries.filter((entry) => entry.settings.global || isVariable(entry));
  // Other prefixes can make two names one, as "/" for both kinds does.
  if (reserved.length === 0 && hasUsualPrefixes(top.prefixes)) return;
  const isSuspect = suspicionOf(reserved);
  const enter = (scope: Scope, key: string): Scope =>
    scope.enter(scope.subcommandsByName.get(key) as Subcommand) as Scope;
  const visit = (above: Scope, path: readonly string[], hasOtherPrefixes: boolean): void => {
    for (const subcommand of above.subcommands) {
      const node = loadedNode(subcommand);
      if (!node) continue;
      const alone = node.claims ? undefined : node.root;
      const claims = node.claims ?? new Set(node.root.entries.flatMap(claimsOf));
      const changesNames = hasOtherPrefixes || (alone !== undefined && !hasUsualPrefixes(alone.prefixes));
      if (changesNames || isSuspect(claims, definitionOf(node).inherits))
        enter(path.reduce(enter, top), subcommand.key);
      if (alone?.subcommands.length) visit(alone, [...path, subcommand.key], changesNames);
    }
  };
  visit(top, [], !hasUsualPrefixes(top.prefixes));
}
