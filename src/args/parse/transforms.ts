import { reasonOf, toText } from "../../checks/quote.js";
import { depthOf, type Entry } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import { shownWord } from "./config-words.js";
import { type Given, IMPLICIT } from "./raw-values.js";
import type { UsageError } from "./usage-error.js";
import { missingValue, refusedValue } from "./value-errors.js";

export function mapItems(value: unknown, depth: number, change: (item: unknown) => unknown): unknown {
  return depth === 0 ? change(value) : (value as unknown[]).map((item) => mapItems(item, depth - 1, change));
}

export function applyTransforms(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  value: unknown,
  errors: UsageError[],
): unknown {
  const { transform, transformAll } = entry.settings;
  let current: { item: unknown } | undefined;
  let changed: unknown;
  try {
    changed = mapItems(value, depthOf(entry), (item) => {
      current = { item };
      return transform ? transform(item) : item;
    });
    current = undefined;
    return transformAll ? transformAll(changed) : changed;
  } catch (error) {
    const reason = reasonOf(error);
    if (!given && scope.isWaived(entry)) return undefined;
    if (entry.isList && (value as unknown[]).length === 0) errors.push(missingValue(scope, entry, reason));
    else {
      const words = given && !given.words.includes(IMPLICIT) ? given.words.flat().map(shownWord) : [value].flat(2);
      const word = current ? current.item : words.map(toText).join(" ");
      errors.push(refusedValue(scope, entry, given, word, { reason, judged: changed }));
    }
    return undefined;
  }
}
