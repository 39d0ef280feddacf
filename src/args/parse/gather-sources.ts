import type { Config } from "./config-lookup.js";
import { addLowerSources, type VariableLookup } from "./lower-sources.js";
import { passOverInParents } from "./reused-keys.js";
import type { Scanner } from "./scanner.js";
import { dropWaivedFault } from "./standalone.js";

/** Adds what the environment and the config give, less the refused values that were not meant for this command. */
export function gatherSources(
  { scope, givens }: Scanner,
  env: VariableLookup | undefined,
  config: Config | undefined,
): void {
  addLowerSources(scope, givens, env, config);
  if (scope.reusesKeys) passOverInParents(scope, givens, env, config);
  if (scope.isStandalone) for (const entry of scope.entries) dropWaivedFault(scope, givens, entry);
}
