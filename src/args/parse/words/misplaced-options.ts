// A subcommand can reuse the key of an option above it. Its own field then gives the value, and hides that option.
import { type Entry, isVariable } from "../../define/fields/entry.js";
import { hiddenEntries } from "../../define/scope/fields.js";
import { displayName } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import { usageError } from "../usage-error.js";
import type { Scan } from "./scan.js";

/** Whether a hidden option still does something: it is needed, it takes part in a relation, or a hook gets it. */
function hasEffect(entry: Entry, { color, hookLineage, relations, waived }: Scope): boolean {
  if (entry.settings.required && !waived.has(entry)) return true;
  if (entry === color || Object.values(relations).flat(2).includes(entry)) return true;
  return hookLineage.some(
    ({ definition: { validate, before, after }, entriesByKey }) =>
      [validate, before, after].some((hook) => typeof hook === "function") && entriesByKey.get(entry.key) === entry,
  );
}

/** Reports `app -p 3000 serve`, where `serve` would go on with a port that was not typed. */
export function reportMisplacedOptions(scan: Scan): void {
  const { scope, givens, errors, defaultedFrom } = scan;
  if (scan.hasGivenUp) return;
  for (const [entry, own] of hiddenEntries(scope)) {
    const given = givens[entry.index];
    if (!given || given.hasError || givens[own.index] || hasEffect(entry, scope)) continue;
    // The last command between the two fields whose name was typed.
    const typedCommand = scope.lineage.findLast(
      ({ parent, firstOwnIndex }) =>
        firstOwnIndex > entry.index && firstOwnIndex <= own.index && !defaultedFrom.includes(parent as Scope),
    );
    const field = displayName(own, scope.prefixes);
    const command = isVariable(own) ? undefined : typedCommand?.path.at(-1);
    const message = scope.messages.misplacedOption(given.name, field, command);
    errors.push(usageError("UNKNOWN_OPTION", message, { option: given.name }));
    // Otherwise the subcommand's field would be reported as missing too.
    scan.use(own, field).hasError = true;
  }
}
