import { invalidArgument } from "./arguments.js";
import { spellControls, toText } from "./quote.js";

/** The text that a value has of its own, if any. */
export function ownText(value: unknown): string | undefined {
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return `${value}`;
  if (typeof value !== "object" || value === null) return undefined;
  // Items joined by commas are never the text that was meant. A list of one, as `match` gives, leaves no doubt.
  if (Array.isArray(value))
    return value.length <= 1 && value.every((item) => typeof item === "string") ? `${value}` : undefined;
  // Among views of bytes, only a Buffer turns into the text that it holds.
  if (ArrayBuffer.isView(value) && !("readUInt8" in value)) return undefined;
  const text = toText(value);
  return text === Object.prototype.toString.call(value) ? undefined : text;
}

function convert(subject: string, value: unknown): string {
  const text = ownText(value);
  if (text === undefined) throw invalidArgument(subject, "a string", value);
  return text;
}

/** A text from a caller that the compiler may not have checked. A value with a text of its own gives that text. */
export function textArgument(subject: string, value: unknown): string {
  return typeof value === "string" ? value : convert(subject, value);
}

/** {@link textArgument} for a function that shows any value, as a template does, and refuses only an absent one. */
export function shownArgument(subject: string, value: unknown): string {
  return typeof value === "string"
    ? value
    : convert(subject, value === undefined || value === null ? value : toText(value));
}

/**
 * Makes untrusted text safe to print on one line: control characters, escapes and bidirectional overrides become
 * visible text.
 *
 * @example sanitize("a\x1b[2Jb") // "a\\x1b[2Jb"
 */
export function sanitize(text: string): string {
  return spellControls(textArgument("sanitize", text));
}
