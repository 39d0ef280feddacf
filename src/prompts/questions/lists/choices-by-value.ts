import { isRecord } from "../../../checks/shapes.js";
import { isDeepEqual } from "../../../host/runtime.js";
import { readableValue } from "../../../values/readable-value.js";
import { type Choice, groupBy } from "./choices.js";

/**
 * Comparing each default with every choice would be slow, so only those with the same digest are. It ignores the order
 * of keys.
 */
function digestOf(value: unknown): string | undefined {
  return readableValue(value)?.split(/[{},]/).sort().join();
}

/**
 * Whether comparing a value's members means anything. Instances of a class with only private fields would all be equal.
 */
function isComparable(value: unknown): boolean {
  if (!isRecord(value)) return typeof value === "object";
  return Object.keys(value).length > 0 || value.constructor?.name === "Object";
}

/**
 * Gives a function that finds the choices with a value: those with that very value, or else those with an equal object.
 */
export function finderByValue(choices: readonly Choice[]): (value: unknown) => readonly Choice[] {
  const byIdentity = groupBy(choices, ({ value }) => value);
  let byDigest: Map<unknown, Choice[]> | undefined;
  return (value) => {
    const same = byIdentity.get(value);
    if (same || !isComparable(value)) return same ?? [];
    byDigest ??= groupBy(choices, (choice) => digestOf(choice.value));
    return byDigest.get(digestOf(value))?.filter((choice) => isDeepEqual(choice.value, value)) ?? [];
  };
}
