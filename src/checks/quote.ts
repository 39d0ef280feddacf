import { spellControls } from "./spell-controls.js";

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
  return typeof value === "string" ? `"${spellControls(shown)}"` : spellControls(shown);
}

export function messageOf(error: unknown): string {
  return toText(error instanceof Error ? error.message : error);
}

/** What a thrown value says, made harmless. */
export function reasonOf(error: unknown): string {
  return spellControls(messageOf(error));
}
