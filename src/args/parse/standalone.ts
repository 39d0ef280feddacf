// A standalone command, such as the one that a shell's start-up file runs, must work however its ancestors are set up.

import { type Entry, isVariable } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import type { Givens } from "./raw-values.js";
import { refuses } from "./typed-values.js";

/** Forgets a refused value that the environment or the config gave to an entry that the command is free of. */
export function dropWaivedFault(scope: Scope, givens: Givens, entry: Entry): void {
  const given = givens[entry.index];
  if (given && given.source !== "argv" && scope.isWaived(entry) && refuses(scope, entry, given))
    givens[entry.index] = undefined;
}

/** Whether the command is standalone and was typed with all that it reads, so that a bad config must not stop it. */
export function needsNoConfig({ scope, givens }: { scope: Scope; givens: Givens }): boolean {
  return (
    scope.isStandalone &&
    scope.entries.every((entry) => givens[entry.index]?.source === "argv" || isVariable(entry) || scope.isWaived(entry))
  );
}
