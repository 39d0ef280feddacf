// Joins the sources of a scanned command line into its values.
import type { Source } from "../define/command-types.js";
import { NO_RELATIONS } from "../define/scope.js";
import { checkRequirements, impliedValues, settleRivals } from "./apply-relations.js";
import type { Config } from "./config-lookup.js";
import { listWarnings } from "./deprecations.js";
import { gatherSources } from "./gather-sources.js";
import { withRightPlace } from "./late-options.js";
import type { VariableLookup } from "./lower-sources.js";
import type { Scanner } from "./scanner.js";
import { shareWithParents } from "./shadowed-names.js";
import { needsNoConfig } from "./standalone.js";
import { explainedErrors } from "./stray-dashes.js";
import { unknownConfigKeys } from "./strict-config.js";
import { resolveValue } from "./typed-values.js";
import type { UsageError } from "./usage-error.js";

export interface Resolved {
  readonly kind: "ok";
  readonly path: readonly string[];
  readonly command: string;
  readonly values: Record<string, unknown>;
  readonly sources: Record<string, Source>;
  readonly rest: readonly string[];
  readonly warnings: readonly string[];
}

export type Resolution = Resolved | { readonly kind: "error"; readonly errors: readonly UsageError[] };

/** `byIndex` gets the value of every entry, also of one whose key a subcommand reuses. */
export function resolve(
  scanner: Scanner,
  env: VariableLookup | undefined,
  config: Config | undefined,
  byIndex?: unknown[],
): Resolution {
  const { scope, givens, errors, rest } = scanner;
  if (scanner.lost) return { kind: "error", errors: explainedErrors(scanner) };
  if (env || config) gatherSources(scanner, env, config);
  if (scanner.defaultedFrom) shareWithParents(scanner);
  if (config && scope.strictConfig && !needsNoConfig(scanner))
    for (const error of unknownConfigKeys(scope, config)) errors.push(error);
  let implied: unknown[] | undefined;
  if (scope.relations !== NO_RELATIONS) {
    settleRivals(scope, givens, errors);
    checkRequirements(scope, givens, errors);
    implied = impliedValues(scope, givens);
  }
  // Copying an object that has the keys is quicker than adding them one by one.
  const values: Record<string, unknown> = { ...scope.defaultSources };
  const sources: Record<string, Source> = { ...scope.defaultSources };
  const { reusesKeys } = scope;
  let isDeprecated = scope.isDeprecated;
  for (const entry of scope.entries) {
    const given = givens[entry.index];
    const value = resolveValue(scope, entry, given, errors, implied?.[entry.index]);
    values[entry.key] = value;
    byIndex?.push(value);
    if (given || reusesKeys) sources[entry.key] = given?.source ?? "default";
    if (given && entry.settings.deprecated) isDeprecated = true;
  }
  if (errors.length > 0)
    return { kind: "error", errors: explainedErrors(scanner).map((error) => withRightPlace(error, scanner)) };
  const warnings = isDeprecated ? listWarnings(scope, givens).concat(scanner.warnings) : scanner.warnings;
  return { kind: "ok", path: scope.path.slice(), command: scope.pathText, values, sources, rest, warnings };
}
