// Where a subcommand reuses a key or a name of its parent, what was given for one field can reach the other.

import type { Entry } from "../../define/fields/entry.js";
import { hiddenEntries } from "../../define/scope/fields.js";
import type { Scope } from "../../define/scope/scope.js";
import { activeGiven, type Given, type Givens } from "../given.js";
import { refuses } from "../values/typed-values.js";
import type { Scan } from "../words/scan.js";
import { fromConfig } from "./config-lookup.js";
import { fromVariable, type LowerSources } from "./lower-sources.js";

/** Whether a field takes a value. A program's function may open a file, so it is not tried on a value that has lost. */
function takes(scope: Scope, own: Entry, offered: Given, winner: Given | undefined): boolean {
  if (winner?.source === offered.source) return !refuses(scope, own, winner);
  const { type, settings } = own;
  return type.kind === "value" || Boolean(settings.transform ?? settings.transformAll) || !refuses(scope, own, offered);
}

/** A variable or a setting can reach both fields. The hidden one passes over a value that only the other takes. */
export function passOverInParents(scope: Scope, givens: Givens, { env, config }: LowerSources): void {
  const offersTo = (entry: Entry): Given[] =>
    [fromVariable(entry, env), config && fromConfig(entry, scope, config)].filter((offer) => offer !== undefined);
  for (const [entry, own] of hiddenEntries(scope)) {
    const isMeantBelow = (given: Given): boolean => {
      const offered = offersTo(own).find(({ source, name }) => source === given.source && name === given.name);
      return offered !== undefined && refuses(scope, entry, given) && takes(scope, own, offered, givens[own.index]);
    };
    const given = givens[entry.index];
    if (!given || !isMeantBelow(given)) continue;
    const next = offersTo(entry).find((offer) => offer.source !== given.source && !isMeantBelow(offer));
    // If a required option gets nothing else, its refusal says more than that it is missing.
    if (next || !entry.settings.required) givens[entry.index] = next;
  }
}

/** Whether the command line is wrong unless this entry is given. */
function isMissed(entry: Entry, scope: Scope, givens: Givens): boolean {
  if (givens[entry.index] || scope.waived.has(entry)) return false;
  const { groups, requirements } = scope.relations;
  return (
    Boolean(entry.settings.required) ||
    groups.some((members) => members.includes(entry) && !members.some((member) => activeGiven(member, givens))) ||
    requirements.some(([by, needed]) => needed === entry && activeGiven(by, givens))
  );
}

/**
 * A default command can declare a name of its parent's, and then the parent's option cannot be typed. If that option
 * is needed, it gets the words that were typed under the name too.
 */
export function shareWithParent({ scope, givens, vocabulary }: Scan, parent: Scope): void {
  for (const { text, entry, role } of parent.names.values()) {
    const taker = vocabulary.names.get(text);
    if (!entry || taker?.entry?.arity !== entry.arity || role === "negation" || taker.role === "negation") continue;
    const given = givens[taker.entry.index];
    if (given?.source !== "argv" || !isMissed(entry, scope, givens)) continue;
    // A bad value is reported once.
    const hasError = given.hasError || refuses(scope, taker.entry, given);
    givens[entry.index] = { ...given, hasError, value: undefined };
  }
}
