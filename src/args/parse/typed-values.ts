// Turns what the winning source gave into an entry's value.
import { reasonOf } from "../../checks/quote.js";
import { convert, describeRefusal, type Refusal } from "../../values/conversion.js";
import type { Entry } from "../define/checked-field.js";
import { displayName } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import { type Given, IMPLICIT } from "./raw-values.js";
import { suggest } from "./suggest.js";
import { type UsageError, usageError } from "./usage-error.js";

function refuse(scope: Scope, entry: Entry, name: string, word: unknown, refusal: Refusal): UsageError {
  const suggestion =
    typeof word === "string" && entry.type.kind === "choice" ? suggest(word, entry.type.choices ?? []) : undefined;
  return usageError("INVALID_VALUE", describeRefusal(name, word, refusal, scope.messages), name, entry, suggestion);
}

function convertWord(scope: Scope, entry: Entry, given: Given, word: unknown, errors: UsageError[]): unknown {
  const { settings } = entry;
  if (word === IMPLICIT) return entry.kind === "flag" ? !(settings.toggle && settings.default) : settings.implicit;
  const conversion =
    typeof word === "string" ? convert(entry.type, word, scope.messages) : { expected: scope.messages.validValue };
  if ("value" in conversion) return conversion.value;
  errors.push(refuse(scope, entry, given.name, word, conversion));
  return undefined;
}

function convertGiven(scope: Scope, entry: Entry, given: Given, errors: UsageError[]): unknown {
  const { words } = given;
  const { arity } = entry;
  if (entry.kind === "presence") return true;
  if (entry.kind === "count")
    return given.uses + (words.length > 0 ? (convertWord(scope, entry, given, words[0], errors) as number) : 0);
  if (arity <= 1 && !entry.gathers) return convertWord(scope, entry, given, words[0], errors);

  const items = words.map((word) => convertWord(scope, entry, given, word, errors));
  if (entry.type.kind === "keyValue")
    return items.reduce((map, item) => Object.assign(map as object, item), Object.create(null));
  if (arity === 1 || arity === Infinity) return items;
  if (entry.isList ? items.length % arity !== 0 : items.length !== arity) {
    errors.push(usageError("MISSING_VALUE", scope.messages.missingValue(given.name, arity), given.name, entry));
  }
  if (!entry.isList) return items;
  return Array.from({ length: items.length / arity }, (_, index) => items.slice(index * arity, (index + 1) * arity));
}

/** How many levels of arrays lie around the items of a value. */
function depthOf({ type, isList, arity }: Entry): number {
  return type.kind === "keyValue" ? 0 : Number(isList) + Number(arity > 1 && arity < Infinity);
}

function mapItems(value: unknown, depth: number, change: (item: unknown) => unknown): unknown {
  return depth === 0 ? change(value) : (value as unknown[]).map((item) => mapItems(item, depth - 1, change));
}

function defaultOf(entry: Entry): unknown {
  const fallback = entry.settings.default;
  // A copy, so that a handler that changes its list does not change the definition.
  if (fallback !== undefined) return mapItems(fallback, depthOf(entry), (item) => item);
  if (entry.isList) return [];
  return entry.kind === "count" ? 0 : entry.kind === "flag" || entry.kind === "presence" ? false : undefined;
}

function applyTransforms(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  value: unknown,
  errors: UsageError[],
): unknown {
  const { transform, transformAll } = entry.settings;
  let current = value;
  try {
    const changed = mapItems(value, depthOf(entry), (item) => {
      current = item;
      return transform ? transform(item) : item;
    });
    current = given?.words.join(" ") ?? "";
    return transformAll ? transformAll(changed) : changed;
  } catch (error) {
    errors.push(
      refuse(scope, entry, given?.name ?? displayName(entry, scope.prefixes), current, { reason: reasonOf(error) }),
    );
    return undefined;
  }
}

/** The value of an entry. If it adds to `errors`, the value means nothing. */
export function resolveValue(scope: Scope, entry: Entry, given: Given | undefined, errors: UsageError[]): unknown {
  const { settings } = entry;
  if (given?.broken) return undefined;
  if (settings.required && !given?.words.length) {
    const name = displayName(entry, scope.prefixes);
    errors.push(
      usageError(
        "MISSING_REQUIRED",
        scope.messages.missingRequired(name, entry.env === name ? undefined : entry.env),
        name,
        entry,
      ),
    );
    return undefined;
  }
  const errorsBefore = errors.length;
  const value = given ? convertGiven(scope, entry, given, errors) : defaultOf(entry);
  const transforms = settings.transform !== undefined || settings.transformAll !== undefined;
  return transforms && value !== undefined && errors.length === errorsBefore
    ? applyTransforms(scope, entry, given, value, errors)
    : value;
}
