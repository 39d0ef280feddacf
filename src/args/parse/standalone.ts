// A standalone command, such as the one that a shell's start-up file runs, must work however its ancestors are set up.
import { isVariable } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import type { Givens } from "./raw-values.js";
import { resolveValue } from "./typed-values.js";
import type { UsageError } from "./usage-error.js";

/** Forgets each refused value that the environment or the config gave to an entry that the command is free of. */
export function dropWaivedFaults(scope: Scope, givens: Givens): void {
  for (const entry of scope.entries) {
    const given = givens[entry.index];
    if (!given || given.source === "argv" || !scope.isWaived(entry)) continue;
    const errors: UsageError[] = [];
    resolveValue(scope, entry, given, errors);
    if (errors.length > 0) givens[entry.index] = undefined;
  }
}

/** Whether the command is standalone and was typed with all that it reads, so that a bad config must not stop it. */
export function needsNoConfig({ scope, givens }: { scope: Scope; givens: Givens }): boolean {
  return (
    scope.isStandalone &&
    scope.entries.every((entry) => givens[entry.index]?.source === "argv" || isVariable(entry) || scope.isWaived(entry))
  );
}
