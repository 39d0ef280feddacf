const UNSAFE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function spell(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\r") return "\\r";
  if (character === "\t") return "\\t";
  const code = character.charCodeAt(0);
  return code <= 0xff ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** The work of `sanitize`, apart from its check of the argument, whose error needs this too. */
export function spellControls(text: string): string {
  return text.replace(UNSAFE, spell);
}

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
