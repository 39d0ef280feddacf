import { toBoolean } from "../../values/conversion.js";
import type { Entry } from "../define/checked-field.js";
import { displayName } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import type { Given, Givens } from "./raw-values.js";
import { type UsageError, usageError } from "./usage-error.js";

const SOURCES = ["argv", "env", "config"] as const;

/** What a source gave, unless it only turns the entry off, as `--no-cache`, `VERBOSE=0` and an empty list do. */
export function active(entry: Entry, givens: Givens): Given | undefined {
  const given = givens[entry.index];
  if (!given || given.broken || given.uses > 0) return given;
  const [word] = given.words;
  if (entry.arity > 0 || typeof word !== "string") return given.words.length > 0 ? given : undefined;
  return toBoolean(word) === (entry.settings.toggle === true && entry.settings.default === true) ? undefined : given;
}

/** Forgets the options that the one just taken overrides, so that a later use of one starts afresh. */
export function dropOverridden({ scope, givens }: { scope: Scope; givens: Givens }, taken: Entry): void {
  if (!active(taken, givens)) return;
  for (const members of scope.relations.overrides) {
    if (!members.includes(taken)) continue;
    for (const entry of members) if (entry !== taken && active(entry, givens)) givens[entry.index] = undefined;
  }
}

/** Of rivals from different sources, the lower are removed from `givens`. Rivals within one source are an error. */
export function settleRivals(scope: Scope, givens: Givens, errors: UsageError[]): void {
  const { relations, messages } = scope;
  const givenOf = (entry: Entry): Given => givens[entry.index] as Given;
  const reported = new Set<string>();
  const settle = (members: readonly Entry[], source: Given["source"], lastWins: boolean): void => {
    const present = members.filter((entry) => active(entry, givens));
    let winners = present.filter((entry) => givenOf(entry).source === source);
    if (winners.length === 0) return;
    if (lastWins) winners = winners.sort((one, other) => givenOf(one).order - givenOf(other).order).slice(-1);
    // Variables that are set for other commands must not stand in the way of a standalone one.
    if (source !== "argv" && winners.length > 1) winners = winners.filter((entry) => !scope.isWaived(entry));
    const kept = new Set(winners);
    for (const entry of present) if (!kept.has(entry)) givens[entry.index] = undefined;
    const [first, ...others] = winners.filter((entry) => !givenOf(entry).broken) as [Entry, ...Entry[]];
    for (const other of others) {
      const pair = `${Math.min(first.index, other.index)} ${Math.max(first.index, other.index)}`;
      if (reported.has(pair)) continue;
      reported.add(pair);
      const { name } = givenOf(first);
      errors.push(usageError("CONFLICT", messages.conflict(name, givenOf(other).name), name, first));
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
    const given = active(entry, givens);
    if (!given || given.broken || active(needed, givens)) continue;
    if (given.source !== "argv" && scope.isWaived(entry)) continue;
    const message = scope.messages.missingRequirement(given.name, nameOf(needed));
    errors.push(usageError("MISSING_REQUIREMENT", message, given.name, entry));
  }
  for (const members of scope.relations.groups) {
    if (members.some((entry) => active(entry, givens))) continue;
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

/** What stands in for defaults, by the index of the entry. It gives way to a rival that is given, or implied with more weight. */
export function impliedValues({ relations }: Scope, givens: Givens): unknown[] {
  const implied = new Map<Entry, Implication>();
  for (const [by, entry, value] of relations.implications) {
    const given = active(by, givens);
    if (!given || givens[entry.index]) continue;
    const rank = given.source === "argv" ? given.order : -SOURCES.indexOf(given.source);
    if (rank >= (implied.get(entry)?.rank ?? -Infinity)) implied.set(entry, { by, value, rank });
  }
  const beats = (rival: Entry, { by, rank }: Implication): boolean => {
    const other = implied.get(rival);
    return other ? other.rank > rank && !turnsOff(rival, other.value) : rival !== by && Boolean(active(rival, givens));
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
