import { toBoolean } from "../../values/conversion.js";
import type { Entry } from "../define/checked-field.js";
import type { Messages } from "../define/messages.js";
import { displayName, type Prefixes } from "../define/option-names.js";
import type { Relations } from "../define/relations.js";
import type { Given, Givens } from "./raw-values.js";
import { type UsageError, usageError } from "./usage-error.js";

/** What a source gave, unless it only turns the entry off, as `--no-cache`, `VERBOSE=0` and an empty list do. */
function active(entry: Entry, givens: Givens): Given | undefined {
  const given = givens[entry.index];
  if (!given || given.broken || given.uses > 0) return given;
  const [word] = given.words;
  if (entry.arity > 0 || typeof word !== "string") return given.words.length > 0 ? given : undefined;
  return toBoolean(word) === (entry.settings.toggle === true && entry.settings.default === true) ? undefined : given;
}

/** Reports broken relations. Of two conflicting entries from different sources, the lower is removed from `givens`. */
export function applyRelations(
  scope: { relations: Relations; messages: Messages; prefixes: Prefixes },
  givens: Givens,
  errors: UsageError[],
): void {
  const { relations, messages, prefixes } = scope;
  // From the highest source down, so that an entry that has lost removes no other.
  for (const source of relations.conflicts.length > 0 ? ["argv", "env", "config"] : []) {
    for (const [first, second] of relations.conflicts as [Entry, Entry][]) {
      const one = active(first, givens);
      const other = active(second, givens);
      if (!one || !other || (one.source !== source && other.source !== source)) continue;
      if (one.source !== other.source) givens[(one.source === source ? second : first).index] = undefined;
      else if (!one.broken && !other.broken)
        errors.push(usageError("CONFLICT", messages.conflict(one.name, other.name), one.name, first));
    }
  }
  for (const [entry, needed] of relations.requirements) {
    const given = active(entry, givens);
    if (!given || given.broken || active(needed, givens)) continue;
    errors.push(
      usageError(
        "MISSING_REQUIREMENT",
        messages.missingRequirement(given.name, displayName(needed, prefixes)),
        given.name,
        entry,
      ),
    );
  }
  for (const members of relations.groups) {
    if (members.some((entry) => active(entry, givens))) continue;
    errors.push(
      usageError("MISSING_ONE_OF", messages.missingOneOf(members.map((entry) => displayName(entry, prefixes)))),
    );
  }
}
