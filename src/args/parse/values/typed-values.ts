// Turns what the winning source gave into an entry's value.

import { reasonOf } from "../../../checks/quote.js";
import { convert } from "../../../values/conversion.js";
import { depthOf, type Entry, isListOfLists } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { type Given, IMPLICIT } from "../given.js";
import { type UsageError, wrongCount } from "../usage-error.js";
import { convertConfigWord, MISSHAPEN } from "./config-words.js";
import { applyTransforms, mapItems } from "./transforms.js";
import { missingValue, refusedValue } from "./value-errors.js";

/** A value that the definition holds, as its type reads it: a default of `~/x` can lie in the home folder. */
function expanded(scope: Scope, entry: Entry, value: unknown, depth: number, errors: UsageError[]): unknown {
  const expand = entry.type["~expand"];
  if (!expand || value === null) return value;
  try {
    return mapItems(value, depth, expand);
  } catch (error) {
    if (!scope.waived.has(entry))
      errors.push(refusedValue(scope, entry, undefined, value, { reason: reasonOf(error) }));
    return undefined;
  }
}

function convertWord(scope: Scope, entry: Entry, given: Given, word: unknown, errors: UsageError[]): unknown {
  const { settings, type } = entry;
  if (word === IMPLICIT && entry.kind === "flag") return !(settings.toggle && settings.default);
  if (word === IMPLICIT) return expanded(scope, entry, settings.implicit, 0, errors);
  const conversion =
    typeof word === "string" ? convert(type, word, scope.messages) : convertConfigWord(type, word, scope.messages);
  if ("value" in conversion) return conversion.value;
  errors.push(refusedValue(scope, entry, given, word, conversion));
  return undefined;
}

function convertSeveral(scope: Scope, entry: Entry, given: Given, errors: UsageError[]): unknown {
  const { words } = given;
  const { arity } = entry;
  if (words[0] === MISSHAPEN) return void errors.push(wrongCount(scope, entry, given.name));

  const convertAll = (list: unknown[]): unknown[] => list.map((word) => convertWord(scope, entry, given, word, errors));
  if (isListOfLists(entry)) return (words.every(Array.isArray) ? words : [words]).map(convertAll);
  const items = convertAll(words);
  if (entry.type.kind === "keyValue")
    return items.reduce((map, item) => Object.assign(map as object, item), Object.create(null));
  if (arity === 1 || arity === Infinity) return items;
  if (entry.isList ? items.length % arity !== 0 : items.length !== arity)
    errors.push(wrongCount(scope, entry, given.name));
  if (!entry.isList) return items;
  return Array.from({ length: items.length / arity }, (_, index) => items.slice(index * arity, (index + 1) * arity));
}

function convertGiven(scope: Scope, entry: Entry, given: Given, errors: UsageError[]): unknown {
  const { words } = given;
  if (entry.kind === "presence") return true;
  if (entry.kind === "count")
    return given.uses + (words.length > 0 ? (convertWord(scope, entry, given, words[0], errors) as number) : 0);
  if (entry.arity > 1 || entry.gathers) return convertSeveral(scope, entry, given, errors);
  return convertWord(scope, entry, given, words[0], errors);
}

/** A copy, so that a handler that changes its list, map or URL does not change the definition. */
function copyOf(entry: Entry, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (entry.type.kind === "keyValue") return Object.assign(Object.create(null), value);
  return mapItems(value, depthOf(entry), (item) => (entry.type.kind === "url" ? new URL(item as URL) : item));
}

function absentValue({ isList, kind, settings }: Entry): unknown {
  if (isList) return [];
  if (kind === "count") return 0;
  return kind === "presence" || (kind === "flag" && !settings.optional) ? false : undefined;
}

/** The value of an entry. `implied` stands in for its default. If it adds to `errors`, the value means nothing. */
export function resolveValue(
  scope: Scope,
  entry: Entry,
  given: Given | undefined,
  errors: UsageError[],
  implied?: unknown,
): unknown {
  if (given && (given.hasError || given.value !== undefined)) return given.value;
  const { settings } = entry;
  if (settings.required && (given ? given.words.length === 0 : implied === undefined) && !scope.waived.has(entry))
    return void errors.push(missingValue(scope, entry));

  const errorsBefore = errors.length;
  let value: unknown;
  if (given) value = convertGiven(scope, entry, given, errors);
  else {
    const fallback = implied === undefined ? settings.default : implied;
    value =
      fallback === undefined
        ? absentValue(entry)
        : expanded(scope, entry, copyOf(entry, fallback), depthOf(entry), errors);
  }
  if (errors.length > errorsBefore) return undefined;
  if (value !== undefined && (settings.transform || settings.transformAll))
    value = applyTransforms(scope, entry, given, value, errors);
  if (given) given.value = value;
  return value;
}

/** Whether an entry refuses what a source gave it. */
export function refuses(scope: Scope, entry: Entry, given: Given): boolean {
  const errors: UsageError[] = [];
  resolveValue(scope, entry, given, errors);
  return errors.length > 0;
}
