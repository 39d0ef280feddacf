// The values as they stand before a command line is known to be whole, for a `config` function and for completion.
// One that is missing or refused is undefined.

import type { Entry } from "../define/checked-field.js";
import { impliedValues, settleRivals } from "./apply-relations.js";
import type { Config } from "./config-lookup.js";
import { gatherSources } from "./gather-sources.js";
import { addLowerSources, type VariableLookup } from "./lower-sources.js";
import type { Scanner } from "./scanner.js";
import { dropWaivedFault } from "./standalone.js";
import { resolveValue } from "./typed-values.js";
import type { UsageError } from "./usage-error.js";

/** A function that converts one entry. `errors` gets only those that no lower source could mend. */
function converterOf({ scope, givens: all }: Scanner, errors: UsageError[]): (entry: Entry) => unknown {
  const givens = all.slice();
  settleRivals(scope, givens, errors);
  const implied = impliedValues(scope, givens);
  return (entry) => {
    dropWaivedFault(scope, givens, entry);
    let given = givens[entry.index];
    // The last use of a list may still lack its value.
    if (given?.broken && entry.gathers) {
      const unfinished = entry.arity === Infinity ? 0 : given.words.length % entry.arity;
      given = { ...given, broken: false, words: given.words.slice(0, given.words.length - unfinished) };
    }
    return resolveValue(scope, entry, given, given ? errors : [], implied[entry.index]);
  };
}

/** The values for a `config` function. Their faults are added to the scanner's errors. */
export function valuesBeforeConfig(scanner: Scanner, env: VariableLookup | undefined): Record<string, unknown> {
  gatherSources(scanner, env, undefined);
  const convert = converterOf(scanner, scanner.errors);
  return Object.fromEntries(scanner.scope.entries.map((entry) => [entry.key, convert(entry)]));
}

/** The values at a press of Tab. Each is converted when it is first read, since a type may open or empty a file. */
export function earlyValues(
  scanner: Scanner,
  env: VariableLookup | undefined,
  config: Config | undefined,
): Record<string, unknown> {
  addLowerSources(scanner.scope, scanner.givens, env, config);
  const convert = converterOf(scanner, []);
  const values: Record<string, unknown> = {};
  for (const [key, entry] of scanner.scope.entriesByKey) {
    let known: { readonly value: unknown } | undefined;
    Object.defineProperty(values, key, {
      enumerable: true,
      configurable: true,
      get() {
        known ??= { value: convert(entry) };
        return known.value;
      },
      set(value: unknown) {
        known = { value };
      },
    });
  }
  return values;
}
