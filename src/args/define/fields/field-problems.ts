// What can be wrong with the settings of one field. Each text completes a sentence that starts with the key.

import { quote } from "../../../checks/quote.js";
import type { ValueType } from "../../../values/conversion.js";
import { depthOf, type Entry, OPTION_KINDS } from "./entry.js";

function isOutOfRange(value: unknown, { min, max }: ValueType<unknown>): boolean {
  return typeof value === "number" && (value < (min ?? value) || value > (max ?? value));
}

function itemFits(value: unknown, type: ValueType<unknown>): boolean {
  const { kind, choices } = type;
  if (kind === "boolean") return typeof value === "boolean";
  if (kind === "string" || kind === "path") return typeof value === "string";
  if (kind === "choice")
    return Boolean((type["~words"]?.map((word) => word.value) ?? choices)?.includes(value as string));
  if (kind === "url") return value instanceof URL;
  if (kind === "keyValue") return Object(value) === value && !Array.isArray(value);
  if (!["integer", "number", "duration", "byteSize"].includes(kind)) return true;
  const isNumber =
    kind === "integer" ? Number.isInteger(value) || typeof value === "bigint" : typeof value === "number";
  return isNumber && !isOutOfRange(value, type);
}

/** Whether a value is one that an entry can have before its transforms, where the compiler may not have checked it. */
export function fits(entry: Entry, value: unknown, depth = depthOf(entry)): boolean {
  if (depth === 0) return entry.kind === "presence" ? typeof value === "boolean" : itemFits(value, entry.type);
  const isTuple = depth === 1 && entry.arity > 1 && entry.arity < Infinity;
  if (!Array.isArray(value) || (isTuple && value.length !== entry.arity)) return false;
  return value.every((item) => fits(entry, item, depth - 1));
}

/** The value of these types is not the text that is typed, which makes `default: "5s"` an easy slip. */
function parsedFormProblem(entry: Entry): string | undefined {
  if (![entry.settings.default].flat(2).some((item) => typeof item === "string")) return undefined;
  const { kind } = entry.type;
  const form = kind === "url" ? "a URL object" : `a number of ${kind === "byteSize" ? "bytes" : "milliseconds"}`;
  return `needs ${form} as its default, not a text`;
}

function defaultProblem(entry: Entry): string | undefined {
  const { settings, type } = entry;
  if (settings.required) return "is required, so it cannot have a default";
  if (settings.optional) return "is optional, so it cannot have a default";
  if (isOutOfRange(settings.default, type))
    return `has ${settings.secret ? "a default" : `the default ${settings.default}`}, which is outside its range`;
  return ["duration", "byteSize", "url"].includes(type.kind) ? parsedFormProblem(entry) : undefined;
}

function wordSettingsProblem({ settings, arity, gathers, kind }: Entry): string | undefined {
  const { implicit, hyphenValues, terminator, takesNext, delimiter, afterDashes } = settings;
  // Plain JavaScript may give null for the settings that it leaves out.
  const given = settings.arity ?? implicit ?? hyphenValues ?? terminator ?? takesNext ?? delimiter ?? afterDashes;
  if (given === undefined || given === null) return undefined;
  if (settings.arity !== undefined && settings.arity !== "many" && !(Number.isInteger(arity) && arity >= 1))
    return `needs an arity of 1 or more, or "many", but got ${quote(settings.arity)}`;
  if (implicit !== undefined && arity !== 1) return "has an implicit value, so its arity must be 1";
  if (takesNext && implicit === undefined) return "has takesNext, so it needs an implicit value";
  if (hyphenValues && implicit !== undefined && !takesNext)
    return "has hyphenValues and an implicit value, so it needs takesNext";
  if (terminator !== undefined && (typeof terminator !== "string" || arity !== Infinity))
    return 'has a terminator, which must be a text and needs the arity "many"';
  if (afterDashes && !(kind === "positional" && settings.variadic))
    return "has afterDashes, so it must be a variadic operand";
  if (delimiter === undefined || delimiter === false) return undefined;
  if (typeof delimiter !== "string" || delimiter === "")
    return `needs a text or false as its delimiter, but got ${quote(delimiter)}`;
  return gathers || arity > 1 ? undefined : "has a delimiter, so it must be a list; give it repeat or an arity";
}

export function problemWith(entry: Entry): string | undefined {
  const { kind, settings, longNames, shortNames } = entry;
  if (OPTION_KINDS.includes(kind) && longNames.length + shortNames.length === 0)
    return "has no name; give it a long or a short one";
  if (settings.env === "") return "has an empty variable name";
  return wordSettingsProblem(entry) ?? (settings.default === undefined ? undefined : defaultProblem(entry));
}
