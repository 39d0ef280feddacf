// What plain JavaScript passes where the types ask for something else.
import type { Random } from "../../../support/random.js";
import { call, code } from "../source.js";

const ANYTHING = [undefined, null, false, true, 0, 2, 80, "", "end", [], {}];

export const isRecord = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;

/** The same thing in another form. */
function lookalikes(value: unknown): unknown[] {
  if (typeof value === "string") return [call("new String", value), [value], call("Buffer.from", value), 12345];
  if (typeof value === "number")
    return [String(value), value + 0.5, -value, Number.NaN, Infinity, code(`BigInt(${Math.trunc(value)})`)];
  if (typeof value === "boolean") return [Number(value), String(value)];
  if (value instanceof Uint8Array)
    return [[...value], call("Buffer.from", value), code(`Uint8Array.of(${value}).buffer`)];
  if (Array.isArray(value)) return [call("new Set", value), { ...value, length: value.length }, value[0]];
  // A value in place of the options that would hold it.
  return isRecord(value) ? Object.values(value) : [];
}

/** The value with one thing loose: itself, or one of its members. */
export function loosened(random: Random, value: unknown): unknown {
  const keys = Array.isArray(value) || isRecord(value) ? Object.keys(value) : [];
  if (keys.length > 0 && random.chance(isRecord(value) ? 0.7 : 0.3)) {
    const key = random.pick(keys);
    return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: loosened(random, value[key]) });
  }
  const alike = lookalikes(value);
  return random.pick(alike.length > 0 && random.chance(0.5) ? alike : ANYTHING);
}
