import { sanitize } from "../../checks/text-argument.js";
import type { Scope } from "../define/scope.js";
import type { Givens } from "./raw-values.js";

/** One line for each deprecated command that was taken, and for each deprecated field that a source gave. */
export function listWarnings(scope: Scope, givens: Givens): string[] {
  const warn = (name: string | undefined, advice: boolean | string | undefined): string[] =>
    name && advice ? [sanitize(scope.messages.deprecatedUse(name, advice === true ? undefined : advice))] : [];
  // A standalone command may run at each start of a shell, and has no use for what its ancestors' variables say.
  const used = scope.entries.filter((entry) => givens[entry.index]?.source === "argv" || !scope.isWaived(entry));
  return [
    ...scope.lineage.slice(1).flatMap(({ words, definition }) => warn(words, definition.deprecated)),
    ...used.flatMap(({ index, settings }) => warn(givens[index]?.name, settings.deprecated)),
  ];
}
