import { inspect } from "node:util";

/** A value as JSON can hold it, with nothing lost that a program could tell apart. */
export function plain(value) {
  if (typeof value === "function") return "<function>";
  if (["string", "boolean"].includes(typeof value) || value === null) return value;
  if (Number.isFinite(value) && !Object.is(value, -0)) return value;
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof URL || value instanceof Error) return `<${value}>`;
  if (typeof value === "object" && [null, Object.prototype].includes(Object.getPrototypeOf(value)))
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
  return `<${inspect(value)}>`;
}

/** Every member of a tree as "path=value", for results that may gain members. */
export function leavesOf(value, path = "") {
  if (typeof value !== "object" || value === null) return [`${path}=${value}`];
  return Object.entries(value).flatMap(([key, member]) => leavesOf(member, `${path}.${key}`));
}

/** "CRASH" stands for any error that ttykit did not mean to throw. */
export const codeOf = (error) => (error?.name === "TtykitError" ? error.code : "CRASH");
