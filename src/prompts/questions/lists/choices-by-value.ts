import { isRecord } from "../../../checks/shapes.js";
import { isDeepEqual } from "../../../host/runtime.js";
import { readableValue } from "../../../values/readable-value.js";
import type { Choice } from "./choices.js";

function groupBy(choices: readonly Choice[], keyOf: (value: unknown) => unknown): Map<unknown, Choice[]> {
  const groups = new Map<unknown, Choice[]>();
  for (const choice of choices) {
    const key = keyOf(choice.value);
    if (!groups.get(key)?.push(choice)) groups.set(key, [choice]);
  }
  return groups;
}

/** The same for equal objects, in whatever order they have their keys. It spares comparing each with all. */
function digestOf(value: unknown): string | undefined {
  return readableValue(value)?.split(/[{},]/).sort().join();
}

/** Instances of a class that has only private fields would all pass for equal. */
function showsContent(value: unknown): boolean {
  if (!isRecord(value)) return typeof value === "object";
  return Object.keys(value).length > 0 || value.constructor?.name === "Object";
}

/** Gives a function that finds the choices with a value: those with that very value, or else those with an equal object. */
export function finderByValue(choices: readonly Choice[]): (value: unknown) => readonly Choice[] {
  const byIdentity = groupBy(choices, (value) => value);
  let byDigest: Map<unknown, Choice[]> | undefined;
  return (value) => {
    const same = byIdentity.get(value);
    if (same || !showsContent(value)) return same ?? [];
    byDigest ??= groupBy(choices, digestOf);
    return byDigest.get(digestOf(value))?.filter((choice) => isDeepEqual(choice.value, value)) ?? [];
  };
}
