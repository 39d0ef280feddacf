// A subcommand can reuse the key of an option above it. Its own field then gives the value, and hides that option.

import { type Entry, isVariable } from "../define/checked-field.js";
import { withNewerMessages } from "../define/messages.js";
import { displayName } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import { type Config, fromConfig } from "./config-lookup.js";
import { fromVariable, type VariableLookup } from "./lower-sources.js";
import type { Given, Givens } from "./raw-values.js";
import type { Scanner } from "./scanner.js";
import { refuses } from "./typed-values.js";
import { usageError } from "./usage-error.js";

function hiddenEntries({ entries, entriesByKey }: Scope): [hidden: Entry, own: Entry][] {
  return entries.flatMap((entry) => {
    const own = entriesByKey.get(entry.key) as Entry;
    return own === entry ? [] : [[entry, own]];
  });
}

/** Whether a hidden option still does something: it is needed, it takes part in a relation, or a hook gets it. */
function hasEffect(entry: Entry, scope: Scope): boolean {
  const { color, lineage, relations } = scope;
  if (entry.settings.required && !scope.isWaived(entry)) return true;
  if (entry === color || Object.values(relations).flat(2).includes(entry)) return true;
  const first = lineage.findLastIndex(({ definition }) => definition.standalone);
  return lineage
    .slice(Math.max(first, 0))
    .some(({ definition, entriesByKey }) => definition.before && entriesByKey.get(entry.key) === entry);
}

/** Reports `app -p 3000 serve`, where `serve` would go on with a port that was not typed. */
export function reportMisplacedOptions(scanner: Scanner): void {
  const { scope, givens, errors, defaultedFrom = [] } = scanner;
  for (const [entry, own] of scanner.lost ? [] : hiddenEntries(scope)) {
    const given = givens[entry.index];
    if (!given || given.broken || givens[own.index] || hasEffect(entry, scope)) continue;
    const typedCommand = scope.lineage.findLast(
      ({ parent, firstOwnIndex }) =>
        firstOwnIndex > entry.index && firstOwnIndex <= own.index && !defaultedFrom.includes(parent as Scope),
    );
    const field = displayName(own, scope.prefixes);
    const message = withNewerMessages(scope.messages).misplacedOption(
      given.name,
      field,
      isVariable(own) ? undefined : typedCommand?.path.at(-1),
    );
    errors.push(usageError("UNKNOWN_OPTION", message, given.name));
    // The subcommand's field is not reported as missing too.
    scanner.givenOf(own, field).broken = true;
  }
}

/** Whether a field takes a value. A program's function may open a file, so it is not tried on a value that has lost. */
function takes(scope: Scope, own: Entry, offered: Given, winner: Given | undefined): boolean {
  if (winner?.source === offered.source) return !refuses(scope, own, winner);
  const { type, settings } = own;
  return type.kind === "value" || Boolean(settings.transform ?? settings.transformAll) || !refuses(scope, own, offered);
}

/** A variable or a setting can reach both fields. The hidden one passes over a value that only the other takes. */
export function passOverInParents(
  scope: Scope,
  givens: Givens,
  env: VariableLookup | undefined,
  config: Config | undefined,
): void {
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
