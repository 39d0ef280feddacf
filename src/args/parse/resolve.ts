// Joins the sources of a scanned command line into its values.

import { sanitize } from "../../checks/text-argument.js";
import type { Entry } from "../define/fields/entry.js";
import type { Scope } from "../define/scope/scope.js";
import type { Source } from "../define/types/commands.js";
import type { Givens } from "./given.js";
import { withUses } from "./occurrences.js";
import type { Resolved } from "./resolved.js";
import { addLowerSources, type LowerSources } from "./sources/lower-sources.js";
import { checkRequirements, impliedValues, settleRivals } from "./sources/relations.js";
import { passOverInParents, shareWithParent } from "./sources/reused-keys.js";
import { dropWaivedFault, needsNoConfig } from "./sources/standalone.js";
import { unknownConfigKeys } from "./sources/strict-config.js";
import type { UsageError } from "./usage-error.js";
import { validateValues } from "./validate.js";
import { resolveValue } from "./values/typed-values.js";
import { explainDashes, explainLateOption } from "./words/explain-errors.js";
import type { Scan } from "./words/scan.js";

/**
 * What the values are wanted for:
 *
 * - `result`: a handler, or the caller of `parse`.
 * - `config`: a `config` function, which may still give what is missing, or `onUnknownCommand`, which needs none of it.
 * - `peek`: Tab or the choice of colour. No field is converted unless it is read, since a type may open or empty a
 *   file.
 */
type Purpose = "result" | "config" | "peek";

interface Settled {
  /** What the winning source gave each entry. */
  readonly givens: Givens;
  /** What stands in for each entry's default. */
  readonly implied: readonly unknown[];
}

/** The steps from the sources to what each entry is given, in their order. */
function settleSources(scan: Scan, sources: LowerSources, purpose: Purpose, errors: UsageError[]): Settled {
  const { scope } = scan;
  // What is gathered for a config function stays in the scan, so that the result does not convert it again.
  let givens = purpose === "peek" ? scan.givens.slice() : scan.givens;
  addLowerSources(scope, givens, sources);
  if (purpose !== "peek" && (sources.env || sources.config)) {
    passOverInParents(scope, givens, sources);
    for (const entry of scope.waived) dropWaivedFault(scope, givens, entry);
  }
  if (purpose === "result") {
    for (const parent of scan.defaultedFrom) shareWithParent(scan, parent);
    if (sources.config && scope.strictConfig && !needsNoConfig(scan))
      for (const error of unknownConfigKeys(scope, sources.config)) errors.push(error);
  }
  if (!scope.hasRelations) return { givens, implied: [] };
  // A rival that loses here may yet be needed, once the config is known.
  if (purpose === "config") givens = givens.slice();
  settleRivals(scope, givens, errors);
  if (purpose === "result") checkRequirements(scope, givens, errors);
  return { givens, implied: impliedValues(scope, givens) };
}

/**
 * Gives the value of an entry before the command line is known to be whole. One that is missing or refused is
 * undefined. For a `config` function, the faults that no config could mend are added to the scan's errors.
 */
export function earlyValues(scan: Scan, sources: LowerSources, purpose: "config" | "peek"): (entry: Entry) => unknown {
  const { scope } = scan;
  const errors = purpose === "config" ? scan.errors : [];
  const { givens, implied } = settleSources(scan, sources, purpose, errors);
  return (entry) => {
    dropWaivedFault(scope, givens, entry);
    let given = givens[entry.index];
    // At Tab, the last use of a list still lacks its value. The earlier uses count.
    if (given?.hasError && entry.gathers) {
      const unfinished = entry.arity === Infinity ? 0 : given.words.length % entry.arity;
      given = { ...given, hasError: false, words: given.words.slice(0, given.words.length - unfinished) };
    }
    return resolveValue(scope, entry, given, given ? errors : [], implied[entry.index]);
  };
}

/** Every early value by its key, for a function of the program's. Their faults are added to the scan's errors. */
export function allEarlyValues(scan: Scan, sources: LowerSources): Record<string, unknown> {
  const convert = earlyValues(scan, sources, "config");
  return Object.fromEntries(scan.scope.entries.map((entry) => [entry.key, convert(entry)]));
}

/** The `values` of a `complete` function. Each is converted when it is first read, since a type may empty a file. */
export function valuesOnDemand(scan: Scan, sources: LowerSources): Record<string, unknown> {
  const convert = earlyValues(scan, sources, "peek");
  const values: Record<string, unknown> = {};
  for (const [key, entry] of scan.scope.entriesByKey) {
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

function deprecationWarning({ messages }: Scope, name: string, advice: true | string): string {
  return sanitize(messages.deprecatedUse(name, advice === true ? undefined : advice));
}

/** The deprecated commands that were taken, the deprecated fields that a source gave, and what the scan has found. */
export function listWarnings({ scope, givens, warnings: ofScan }: Scan): string[] {
  const warnings: string[] = [];
  for (let taken = scope; taken.parent; taken = taken.parent) {
    const { deprecated } = taken.definition;
    if (deprecated) warnings.unshift(deprecationWarning(scope, taken.words, deprecated));
  }
  for (const entry of scope.entries) {
    const given = givens[entry.index];
    const deprecated = given && entry.settings.deprecated;
    // A standalone command may run at each start of a shell, and has no use for what its ancestors' variables say.
    if (deprecated && (given.source === "argv" || !scope.waived.has(entry)))
      warnings.push(deprecationWarning(scope, given.name, deprecated));
  }
  for (const warning of ofScan) warnings.push(warning);
  return warnings;
}

export type Resolution = Resolved | { readonly kind: "error"; readonly errors: readonly UsageError[] };

/** `byIndex` gets the value of every entry, also of one whose key a subcommand reuses. */
export function resolve(scan: Scan, lowerSources: LowerSources, byIndex?: unknown[]): Resolution {
  const { scope, errors, rest } = scan;
  if (scan.hasGivenUp) return { kind: "error", errors: explainDashes(scan) };
  if (scope.validating.length > 0) byIndex ??= [];
  const { givens, implied } = settleSources(scan, lowerSources, "result", errors);
  // Copying an object that has every key is quicker than adding the keys one by one.
  const values: Record<string, unknown> = { ...scope.defaultSources };
  const sources: Record<string, Source> = { ...scope.defaultSources };
  for (const entry of scope.entries) {
    const given = givens[entry.index];
    const value = resolveValue(scope, entry, given, errors, implied[entry.index]);
    byIndex?.push(value);
    values[entry.key] = value;
    sources[entry.key] = given?.source ?? "default";
  }
  if (errors.length > 0)
    return { kind: "error", errors: explainDashes(scan).map((error) => explainLateOption(error, scan)) };
  const warnings = listWarnings(scan);
  const result: Resolved = {
    kind: "ok",
    path: scope.path.slice(),
    command: scope.pathText,
    values,
    sources,
    rest,
    warnings,
  };
  const refusal = byIndex && validateValues(scan, result, byIndex);
  return refusal ? { kind: "error", errors: [refusal] } : withUses(result, scan.uses);
}
