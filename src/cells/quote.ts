import { TtykitError } from "../errors.js";
import { sanitize } from "./sanitize.js";

const LONGEST_QUOTE = 200;

/** Any value as text, even one that has no `toString`. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** A value as an error message shows it: harmless, of bounded length, and in quotes if it is text. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  const text = typeof value === "bigint" ? `${value}n` : String(value);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return typeof value === "string" ? `"${sanitize(shown)}"` : sanitize(shown);
}

/** What a thrown value says, made harmless. */
export function reasonOf(error: unknown): string {
  return sanitize(toText(error instanceof Error ? error.message : error));
}

/** The error for a wrong argument: `subject needs expected, but got value`. */
export function invalidArgument(subject: string, expected: string, value: unknown): TtykitError {
  return new TtykitError("INVALID_ARGUMENT", `${subject} needs ${expected}, but got ${quote(value)}`);
}

export function checkWholeNumber(subject: string, value: number, min: number, max?: number): void {
  if (Number.isInteger(value) && value >= min && (max === undefined || value <= max)) return;
  const range = max === undefined ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalidArgument(subject, `a whole number ${range}`, value);
}

export function checkOneOf(subject: string, value: unknown, allowed: readonly string[]): void {
  if (allowed.includes(value as string)) return;
  throw invalidArgument(subject, `one of ${allowed.map(quote).join(", ")}`, value);
}

/** Checks a name that becomes part of a path on any platform. */
export function checkFileName(subject: string, name: string): void {
  if (
    typeof name === "string" &&
    /^(?!\.+$)[\w.@+ \u00c0-\u1fff\u2e80-\uffff-]{1,64}$/.test(name) &&
    name === name.trim()
  )
    return;
  throw invalidArgument(subject, 'a name of up to 64 letters, digits, spaces and "_.@+-"', name);
}
