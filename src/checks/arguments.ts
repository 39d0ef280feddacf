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

/** Checks a whole number, where Infinity means no limit. */
export function checkLimit(subject: string, limit: number, least: number): void {
  if (limit !== Infinity) checkWholeNumber(subject, limit, least);
}

export function checkOneOf(subject: string, value: unknown, allowed: readonly string[]): void {
  if (allowed.includes(value as string)) return;
  throw invalidArgument(subject, `one of ${allowed.map(quote).join(", ")}`, value);
}

export function checkSwitch(subject: string, value: boolean | undefined): void {
  if (value !== undefined && typeof value !== "boolean") throw invalidArgument(subject, "true or false", value);
}

export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(subject, "a function", value);
}

export function checkIterable(subject: string, what: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] === "function") return;
  throw invalidArgument(subject, `${what} in an array or another iterable`, value);
}

/** Checks that options are an object, since a number or a string in their place would be passed over in silence. */
export function checkOptions(subject: string, options: object): void {
  if (typeof options !== "object" || options === null)
    throw invalidArgument(subject, "its options in an object", options);
}

/** Checked options, where a falsy value, as `isWide && { indent: 2 }` can give, means none. */
export function optionsArgument<Options extends object>(
  subject: string,
  options: Options | undefined,
): Partial<Options> {
  if (!options) return {};
  checkOptions(subject, options);
  return options;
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

export function invalidDefinition(problem: string): TtykitError {
  return new TtykitError("INVALID_DEFINITION", `Invalid definition: ${problem}`);
}
