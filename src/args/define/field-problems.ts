// What can be wrong with the settings of one field. Each text completes a sentence that starts with the key.
import { quote } from "../../checks/quote.js";
import type { ValueType } from "../../values/conversion.js";
import type { Entry } from "./checked-field.js";

export function isOutOfRange(value: unknown, { min, max }: ValueType<unknown>): boolean {
  return typeof value === "number" && (value < (min ?? value) || value > (max ?? value));
}

export function defaultProblem({ settings, type }: Entry): string | undefined {
  if (settings.required) return "is required, so it cannot have a default";
  if (settings.optional) return "is optional, so it cannot have a default";
  if (!isOutOfRange(settings.default, type)) return undefined;
  return `has ${settings.secret ? "a default" : `the default ${settings.default}`}, which is outside its range`;
}

export function wordSettingsProblem({ settings, arity, gathers, kind }: Entry): string | undefined {
  const { implicit, hyphenValues, terminator, takesNext, delimiter } = settings;
  if (settings.arity !== undefined && settings.arity !== "many" && !(Number.isInteger(arity) && arity >= 1))
    return `needs an arity of 1 or more, or "many", but got ${quote(settings.arity)}`;
  if (implicit !== undefined && arity !== 1) return "has an implicit value, so its arity must be 1";
  if (takesNext && implicit === undefined) return "has takesNext, so it needs an implicit value";
  if (hyphenValues && implicit !== undefined && !takesNext)
    return "has hyphenValues and an implicit value, so it needs takesNext";
  if (terminator !== undefined && (typeof terminator !== "string" || arity !== Infinity))
    return 'has a terminator, which must be a text and needs the arity "many"';
  if (settings.afterDashes && !(kind === "positional" && settings.variadic))
    return "has afterDashes, so it must be a variadic operand";
  if (delimiter === undefined || delimiter === false) return undefined;
  if (typeof delimiter !== "string" || delimiter === "")
    return `needs a text or false as its delimiter, but got ${quote(delimiter)}`;
  return gathers || arity > 1 ? undefined : "has a delimiter, so it must be a list; give it repeat or an arity";
}
