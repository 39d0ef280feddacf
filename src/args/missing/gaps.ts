// What a command line lacks, if that is all that is wrong with it.

import { type Entry, isOffered, isPrinting } from "../define/fields/entry.js";
import { displayName } from "../define/scope/option-names.js";
import type { Scope } from "../define/scope/scope.js";
import type { FieldSettings } from "../define/types/settings.js";
import { activeGiven } from "../parse/given.js";
import type { Reading } from "../parse/reading.js";
import { impliedValues } from "../parse/sources/relations.js";
import { isLack, type UsageError } from "../parse/usage-error.js";
import { resolveValue } from "../parse/values/typed-values.js";
import type { Scan } from "../parse/words/scan.js";

export type Gap =
  | { readonly kind: "command" }
  /** One of `entries` must be given. A field that is needed by itself is a list of one. */
  | { readonly kind: "fields"; readonly entries: readonly Entry[]; readonly allowsSeveral: boolean };

/** Whether an error says that something is missing, and no more. */
function isPlainLack(error: UsageError, { errors }: Scan): boolean {
  // An error that was given a cause, such as an option typed after `--`, is a copy. Asking would hide that slip.
  return isLack(error) && errors.includes(error);
}

function missingRequired({ scope, givens, errors }: Scan): Entry[] {
  const implied = impliedValues(scope, givens);
  const named = new Set(errors.map(({ code, option }) => code === "MISSING_REQUIRED" && option));
  return scope.entries.filter((entry) => {
    if (!named.has(displayName(entry, scope.prefixes))) return false;
    // A subcommand and its parent can each have a field of that name.
    const own: UsageError[] = [];
    resolveValue(scope, entry, givens[entry.index], own, implied[entry.index]);
    return own.length > 0;
  });
}

/** Whether a command line can have all these fields, and those that they and the groups then need. */
function canHave(scope: Scope, entries: readonly Entry[]): boolean {
  const { requirements, conflicts, overrides, groups } = scope.relations;
  const had = new Set(entries);
  for (const entry of had) for (const [by, needed] of requirements) if (by === entry) had.add(needed);
  const countIn = (members: readonly Entry[]): number => members.filter((entry) => had.has(entry)).length;
  // An answer must not override what was typed, so those rivals count as conflicts.
  if ([...conflicts, ...overrides].some((members) => countIn(members) > 1)) return false;
  const open = groups.find((members) => countIn(members) === 0);
  return open === undefined || open.some((entry) => canHave(scope, [...had, entry]));
}

/** The hidden and deprecated ones are offered only where there are no others. */
export function worthOffering<Item>(
  items: readonly Item[],
  settingsOf: (item: Item) => Pick<FieldSettings, "hidden" | "deprecated">,
): readonly Item[] {
  const current = items.filter((item) => isOffered(settingsOf(item)) && !settingsOf(item).deprecated);
  return current.length > 0 ? current : items;
}

/** Operands are asked for before options, since they are what the command works on. */
function inOrderOfAsking(entries: readonly Entry[]): Entry[] {
  return [...entries].sort((one, other) => Number(other.kind === "positional") - Number(one.kind === "positional"));
}

/** What to ask for next. Undefined if the line has another fault, or if no answer could mend it. */
export function nextGap({ scan, result }: Reading, answered: readonly Entry[]): Gap | undefined {
  const { scope, givens } = scan;
  if (result.kind === "ok" || !result.errors.every((error) => isPlainLack(error, scan))) return undefined;
  // An operand that stands where the command should is a slip.
  if (scope.needsSubcommand) return scan.hasOperand ? undefined : { kind: "command" };

  const isGiven = (entry: Entry): boolean => activeGiven(entry, givens) !== undefined;
  // What the environment or the config gives is not settled, since it yields to a rival on the command line.
  const settled = scope.entries.filter(
    (entry) => isGiven(entry) && (givens[entry.index]?.source === "argv" || answered.includes(entry)),
  );
  const { requirements, groups, implications } = scope.relations;
  const isInForce = (by: Entry): boolean => isGiven(by) && (settled.includes(by) || !scope.waived.has(by));
  const needed = [
    ...inOrderOfAsking(missingRequired(scan)),
    ...requirements.filter(([by, entry]) => isInForce(by) && !isGiven(entry)).map(([, entry]) => entry),
  ];
  // A typed `--no-force` is an answer already, and an option that prints would end the run.
  const isOpen = (entry: Entry): boolean =>
    givens[entry.index]?.source !== "argv" && !answered.includes(entry) && !isPrinting(entry.settings);
  if (!needed.every(isOpen)) return undefined;

  const openGroups = groups.filter((group) => !group.some(isGiven));
  // A group goes before a field that one of its members implies, which may then need no answer.
  const implying = openGroups.find((group) =>
    implications.some(([by, entry]) => entry === needed[0] && group.includes(by)),
  );
  const members = implying ?? (needed.length > 0 ? needed.slice(0, 1) : (openGroups[0] ?? []));
  const possible = members.filter((entry) => isOpen(entry) && canHave(scope, [...settled, ...needed, entry]));
  const entries = worthOffering(possible, ({ settings }) => settings);
  return entries.length > 0
    ? { kind: "fields", entries, allowsSeveral: canHave(scope, [...settled, ...entries]) }
    : undefined;
}
