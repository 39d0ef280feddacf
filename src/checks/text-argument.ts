import { invalidArgument } from "./arguments.js";
import { toText } from "./quote.js";

function convert(subject: string, value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return `${value}`;
  // What String() makes of a list, of bytes, of a pattern or of a plain object is never the text that was meant.
  const mayHaveText =
    typeof value === "object" &&
    value !== null &&
    !(Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof RegExp);
  const text = mayHaveText ? toText(value) : undefined;
  if (text === undefined || text === Object.prototype.toString.call(value))
    throw invalidArgument(subject, "a string", value);
  return text;
}

/** A text from a caller that the compiler may not have checked. A value with a text of its own gives that text. */
export function textArgument(subject: string, value: unknown): string {
  return typeof value === "string" ? value : convert(subject, value);
}
