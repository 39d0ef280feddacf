// The values as they stand before a command line is known to be whole, for a `config` function and for completion.
import { impliedValues, settleRivals } from "./apply-relations.js";
import type { Config } from "./config-lookup.js";
import { addLowerSources, type VariableLookup } from "./lower-sources.js";
import type { Scanner } from "./scanner.js";
import { dropWaivedFaults } from "./standalone.js";
import { resolveValue } from "./typed-values.js";
import type { UsageError } from "./usage-error.js";

/** A value that is missing or refused is undefined. `errors` gets only those that no lower source could mend. */
export function earlyValues(
  scanner: Scanner,
  env: VariableLookup | undefined,
  config: Config | undefined,
  errors: UsageError[] = [],
): Record<string, unknown> {
  const { scope } = scanner;
  addLowerSources(scope, scanner.givens, env, config);
  if (scope.isStandalone) dropWaivedFaults(scope, scanner.givens);
  const givens = scanner.givens.slice();
  settleRivals(scope, givens, errors);
  const implied = impliedValues(scope, givens);
  const values: Record<string, unknown> = {};
  for (const entry of scope.entries) {
    let given = givens[entry.index];
    // The last use of a list may still lack its value.
    if (given?.broken && entry.gathers) {
      const unfinished = entry.arity === Infinity ? 0 : given.words.length % entry.arity;
      given = { ...given, broken: false, words: given.words.slice(0, given.words.length - unfinished) };
    }
    values[entry.key] = resolveValue(scope, entry, given, given ? errors : [], implied[entry.index]);
  }
  return values;
}
