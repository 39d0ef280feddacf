// A standalone command, such as the one that a shell's start-up file runs, must work however its ancestors are set up.

import { type Entry, isVariable } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import type { Givens } from "../given.js";
import { refuses } from "../values/typed-values.js";
import type { Scan } from "../words/scan.js";

/** Forgets a refused value that the environment or the config gave to an entry that the command is free of. */
export function dropWaivedFault(scope: Scope, givens: Givens, entry: Entry): void {
  const given = givens[entry.index];
  if (given && given.source !== "argv" && scope.waived.has(entry) && refuses(scope, entry, given))
    givens[entry.index] = undefined;
}

/** Whether the command is standalone and was typed with all that it reads, so that a bad config must not stop it. */
export function needsNoConfig({ scope, givens }: Scan): boolean {
  return (
    scope.isStandalone &&
    scope.entries.every(
      (entry) => givens[entry.index]?.source === "argv" || isVariable(entry) || scope.waived.has(entry),
    )
  );
}
