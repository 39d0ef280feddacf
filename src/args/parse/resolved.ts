import type { Scope } from "../define/scope/scope.js";
import type { Source } from "../define/types/commands.js";
import type { Scan } from "./words/scan.js";

/** A command line with no fault, as `parse` gives it. */
export interface Resolved {
  readonly kind: "ok";
  readonly path: readonly string[];
  readonly command: string;
  readonly values: Record<string, unknown>;
  readonly sources: Record<string, Source>;
  readonly rest: readonly string[];
  readonly warnings: readonly string[];
}

/** The result as a command's hook sees it: where a subcommand reuses one of its keys, with its own value. */
export function seenFrom(
  above: Scope,
  { scope, givens }: Scan,
  result: Resolved,
  byIndex: readonly unknown[],
): Resolved {
  const hidden = [...above.entriesByKey.values()].filter(
    (entry) => (scope.entriesByKey.get(entry.key) ?? entry) !== entry,
  );
  if (hidden.length === 0) return result;
  const [values, sources] = [{ ...result.values }, { ...result.sources }];
  for (const { key, index, kind } of hidden) {
    // A command's operands are not given when a subcommand is taken.
    values[key] = kind === "positional" ? undefined : byIndex[index];
    sources[key] = (kind === "positional" ? undefined : givens[index]?.source) ?? "default";
  }
  return { ...result, values, sources };
}
