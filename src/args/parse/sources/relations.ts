import type { Entry } from "../../define/fields/entry.js";
import { displayName } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import { activeGiven, type Given, type Givens } from "../given.js";
import { type UsageError, usageError } from "../usage-error.js";

// Applies the rules between fields to what the sources gave.

/** From the highest down. */
const SOURCES = ["argv", "env", "config"] as const;

/**
 * Rivals are fields that conflict, or that override each other. If they come from different sources, the lower are
 * removed from `givens`. Within one source they are an error, unless the last on the command line overrides.
 */
export function settleRivals(scope: Scope, givens: Givens, errors: UsageError[]): void {
  const { relations } = scope;
  const givenOf = (entry: Entry): Given => givens[entry.index] as Given;
  const reported = new Set<string>();
  const settle = (members: readonly Entry[], source: Given["source"], lastWins: boolean): void => {
    const present = members.filter((entry) => activeGiven(entry, givens));
    let winners = present.filter((entry) => givenOf(entry).source === source);
    if (winners.length === 0) return;
    if (lastWins) winners = winners.sort((one, other) => givenOf(one).order - givenOf(other).order).slice(-1);
    // Variables that are set for other commands must not stand in the way of a standalone one.
    if (source !== "argv" && winners.length > 1) winners = winners.filter((entry) => !scope.waived.has(entry));
    const kept = new Set(winners);
    for (const entry of present) if (!kept.has(entry)) givens[entry.index] = undefined;
    const [first, ...others] = winners.filter((entry) => !givenOf(entry).hasError) as [Entry, ...Entry[]];
    for (const other of others) {
      const pair = `${Math.min(first.index, other.index)} ${Math.max(first.index, other.index)}`;
      if (reported.has(pair)) continue;
      reported.add(pair);
      const { name } = givenOf(first);
      errors.push(
        usageError("CONFLICT", scope.messages.conflict(name, givenOf(other).name), { option: name, entry: first }),
      );
    }
  };
  // From the highest source down, so that an entry that has lost removes no other.
  for (const source of SOURCES) {
    for (const members of relations.overrides) settle(members, source, source === "argv");
    for (const members of relations.conflicts) settle(members, source, false);
  }
}

export function checkRequirements(scope: Scope, givens: Givens, errors: UsageError[]): void {
  const nameOf = (entry: Entry): string => displayName(entry, scope.prefixes);
  for (const [entry, needed] of scope.relations.requirements) {
    const given = activeGiven(entry, givens);
    if (!given || given.hasError || activeGiven(needed, givens)) continue;
    if (given.source !== "argv" && scope.waived.has(entry)) continue;
    const message = scope.messages.missingRequirement(given.name, nameOf(needed));
    errors.push(usageError("MISSING_REQUIREMENT", message, { option: given.name, entry }));
  }
  for (const members of scope.relations.groups) {
    if (members.some((entry) => activeGiven(entry, givens))) continue;
    errors.push(usageError("MISSING_ONE_OF", scope.messages.missingOneOf(members.map(nameOf))));
  }
}

interface Implication {
  readonly by: Entry;
  readonly value: unknown;
  /** The higher source wins, and then the later option. */
  readonly rank: number;
}

function turnsOff({ kind }: Entry, value: unknown): boolean {
  return value === false || (kind === "count" && value === 0) || (Array.isArray(value) && value.length === 0);
}

/**
 * The values that `implies` puts in the place of defaults, by the index of the entry. One is left out if it conflicts
 * with a field that is given, or that is implied by a higher source or a later option.
 */
export function impliedValues({ relations }: Scope, givens: Givens): unknown[] {
  const implied = new Map<Entry, Implication>();
  for (const [by, entry, value] of relations.implications) {
    const given = activeGiven(by, givens);
    if (!given || givens[entry.index]) continue;
    const rank = given.source === "argv" ? given.order : -SOURCES.indexOf(given.source);
    if (rank >= (implied.get(entry)?.rank ?? -Infinity)) implied.set(entry, { by, value, rank });
  }
  const beats = (rival: Entry, { by, rank }: Implication): boolean => {
    const other = implied.get(rival);
    return other
      ? other.rank > rank && !turnsOff(rival, other.value)
      : rival !== by && Boolean(activeGiven(rival, givens));
  };
  const values: unknown[] = [];
  for (const [entry, implication] of implied) {
    const loses = (members: readonly Entry[]): boolean =>
      members.includes(entry) && members.some((rival) => beats(rival, implication));
    if (turnsOff(entry, implication.value) || !(relations.conflicts.some(loses) || relations.overrides.some(loses)))
      values[entry.index] = implication.value;
  }
  return values;
}
