import { asTyped } from "../../values/readable-value.js";
import { type Entry, isListOfLists } from "../define/fields/entry.js";

function asOneWord(text: string): string {
  if (text !== "" && !/\s/.test(text)) return text;
  return text.includes('"') ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

function showWords(value: unknown, entry: Entry): string | undefined {
  const { type, settings, gathers, arity } = entry;
  const isPairs = type.kind === "keyValue" && typeof value === "object" && value !== null;
  const items =
    Array.isArray(value) && (gathers || arity > 1) ? value.flat(arity > 1 && arity < Infinity ? 1 : 0) : [value];
  const words = isPairs
    ? Object.entries(value).map(([key, item]) => asTyped(item, type)?.replace(/^/, () => `${key}=`))
    : items.map((item) => asTyped(item, type));
  if (!words.every((word) => word !== undefined)) return undefined;
  return words.map(asOneWord).join(settings.delimiter || " ") || undefined;
}

/** A value of an entry as a user would type it. Undefined if it is secret, or has no readable form. */
export function showValue(value: unknown, entry: Entry): string | undefined {
  const { secret, terminator } = entry.settings;
  if (secret) return undefined;
  const uses = (isListOfLists(entry) && Array.isArray(value) ? value : [value]).map((use) => showWords(use, entry));
  return uses.includes(undefined) ? undefined : uses.join(` ${terminator} `) || undefined;
}
