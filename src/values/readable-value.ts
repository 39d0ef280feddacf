import { toText } from "../checks/quote.js";
import { isRecord } from "../checks/shapes.js";
import type { ValueType } from "./conversion.js";

function isOpaque(value: unknown): boolean {
  return typeof value === "function" || (typeof value === "object" && /^\[object \w+\]$/.test(toText(value)));
}

/** JSON would show a Map as `{}`, and drop a function. */
function faithfully(_key: string, item: unknown): unknown {
  if (typeof item === "bigint" || item instanceof RegExp) return `${item}`;
  if (Array.isArray(item) || !isOpaque(item)) return item;
  if (isRecord(item)) return item;
  throw new TypeError("JSON cannot show it");
}

/** A default as a person can read it: its own text, or else JSON. Undefined if it has neither. */
export function readableValue(value: unknown): string | undefined {
  if (!Array.isArray(value) && !isOpaque(value)) return toText(value);
  try {
    return JSON.stringify(value, faithfully);
  } catch {
    return undefined;
  }
}

/** A value of a type as a user would type it, such as `5s` for a duration of 5000. Undefined if it has no such form. */
export function asTyped(value: unknown, type: ValueType<unknown> | undefined): string | undefined {
  const format = type?.["~format"];
  return format && typeof value === "number" ? format(value) : readableValue(value);
}
