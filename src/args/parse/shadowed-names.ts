// Where a default command declares a name of its parent's, the parent's option cannot be typed by that name.
import type { Entry } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import { active } from "./apply-relations.js";
import type { Givens } from "./raw-values.js";
import type { Scanner } from "./scanner.js";
import { refuses } from "./typed-values.js";

/** Whether the command line is wrong unless this entry is given. */
function isMissed(entry: Entry, scope: Scope, givens: Givens): boolean {
  if (givens[entry.index] || scope.isWaived(entry)) return false;
  const { groups, requirements } = scope.relations;
  return (
    Boolean(entry.settings.required) ||
    groups.some((members) => members.includes(entry) && !members.some((member) => active(member, givens))) ||
    requirements.some(([by, needed]) => needed === entry && active(by, givens))
  );
}

/** Gives a parent's option that would be missed the words that were typed for the option that took its name. */
export function shareWithParents({ scope, givens, vocabulary, defaultedFrom = [] }: Scanner): void {
  for (const { text, entry, role } of defaultedFrom.flatMap(({ names }) => [...names.values()])) {
    const taker = vocabulary.names.get(text);
    if (!entry || taker?.entry?.arity !== entry.arity || role === "negation" || taker.role === "negation") continue;
    const given = givens[taker.entry.index];
    if (given?.source !== "argv" || !isMissed(entry, scope, givens)) continue;
    // A bad value is reported once.
    const broken = given.broken || refuses(scope, taker.entry, given);
    givens[entry.index] = { ...given, broken, value: undefined };
  }
}
