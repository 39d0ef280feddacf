import { sanitize } from "../../checks/sanitize.js";
import type { Scope } from "../define/scope.js";
import type { Givens } from "./raw-values.js";

/** One line for each deprecated command that was taken, and for each deprecated field that a source gave. */
export function listWarnings(scope: Scope, givens: Givens): string[] {
  const warn = (name: string | undefined, advice: boolean | string | undefined): string[] =>
    name && advice ? [sanitize(scope.messages.deprecatedUse(name, advice === true ? undefined : advice))] : [];
  return [
    ...scope.lineage.slice(1).flatMap(({ words, definition }) => warn(words, definition.deprecated)),
    ...scope.entries.flatMap(({ index, settings }) => warn(givens[index]?.name, settings.deprecated)),
  ];
}
