import { reasonOf, toText } from "../../../checks/quote.js";
import { depthOf, type Entry } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { type Given, IMPLICIT } from "../given.js";
import type { UsageError } from "../usage-error.js";
import { shownWord } from "./config-words.js";
import { missingValue, refusedValue } from "./value-errors.js";

/** Changes each item that lies under `depth` levels of arrays. */
export function mapItems(value: unknown, depth: number, change: (item: unknown) => unknown): unknown {
  return depth === 0 ? change(value) : (value as unknown[]).map((item) => mapItems(item, depth - 1, change));
}

/** Calls `transform` on each item, and then `transformAll`. What either throws is added to `errors`. */
export function applyTransforms(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  value: unknown,
  errors: UsageError[],
): unknown {
  // If one is no function, the engine's message reaches the user. A local variable's name would be shortened in it.
  const { settings } = entry;
  let current: { item: unknown } | undefined;
  let changed: unknown;
  try {
    changed = mapItems(value, depthOf(entry), (item) => {
      current = { item };
      return settings.transform ? settings.transform.call(undefined, item) : item;
    });
    current = undefined;
    return settings.transformAll ? settings.transformAll.call(undefined, changed) : changed;
  } catch (error) {
    const reason = reasonOf(error);
    if (!given && scope.waived.has(entry)) return undefined;
    if (entry.isList && (value as unknown[]).length === 0) errors.push(missingValue(scope, entry, reason));
    else {
      const words = given && !given.words.includes(IMPLICIT) ? given.words.flat().map(shownWord) : [value].flat(2);
      const word = current ? current.item : words.map(toText).join(" ");
      errors.push(refusedValue(scope, entry, given, word, { reason, judged: changed }));
    }
    return undefined;
  }
}
