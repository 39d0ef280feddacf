import { TtykitError } from "../errors.js";
import { quote } from "./quote.js";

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
