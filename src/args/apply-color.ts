// What `run` does with the option that `colorOption` adds.

import { colorLevel, forcedLevel, setColorLevel } from "../termcolor/level.js";
import type { Entry } from "./define/checked-field.js";
import { NO_RELATIONS } from "./define/scope.js";
import { impliedValues, settleRivals } from "./parse/apply-relations.js";
import type { Config } from "./parse/config-lookup.js";
import { addLowerSources, type VariableLookup } from "./parse/lower-sources.js";
import type { Scanner } from "./parse/scanner.js";
import { resolveValue } from "./parse/typed-values.js";

/** The value of the option alone, since help and errors need it though other values may be wrong. */
export function colorChoice(scanner: Scanner, env: VariableLookup, config: Config | undefined): unknown {
  const { scope } = scanner;
  const color = scope.color as Entry;
  const givens = scanner.givens.slice();
  addLowerSources(scope, givens, env, config);
  if (scope.relations === NO_RELATIONS) return resolveValue(scope, color, givens[color.index], []);
  settleRivals(scope, givens, []);
  return resolveValue(scope, color, givens[color.index], [], impliedValues(scope, givens)[color.index]);
}

export function applyColor(choice: unknown): void {
  if (choice === "never") setColorLevel(0);
  if (choice !== "always") return;
  const forced = forcedLevel();
  // A demand for colour must not lower the level that FORCE_COLOR gave.
  for (const stream of ["stdout", "stderr"] as const) if (colorLevel(stream) < forced) setColorLevel(forced, stream);
}
