// A config value becomes the text that a user would type, so that every source passes the same checks.

import { toText } from "../../../checks/quote.js";
import { isRecord } from "../../../checks/shapes.js";
import {
  type Conversion,
  convert,
  type Refusal,
  type ValueMessages,
  type ValueType,
} from "../../../values/conversion.js";
import { type Entry, isListOfLists } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { addWord } from "../given.js";

/** One property of an object for a `keyValue`. Its key may hold `=`, which no word can say. */
class Pair {
  constructor(
    readonly key: string,
    readonly word: unknown,
  ) {}
}

/** A whole number that is too large to be exact, so the file may have held another. */
class Rounded {
  constructor(readonly text: string) {}
}

/** The one word of a value whose arrays have the wrong lengths, such as a triple for an option that takes pairs. */
export const MISSHAPEN = {};

/** A number that was stored in 32 bits, as the shortest decimal that gives it: 0.1 for 0.10000000149011612. */
function asFloat32(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return shorter;
  }
  return value;
}

/** A store keeps 0.1 in 32 bits as a little more, which `max: 0.1` would refuse. Then the short form is the word. */
function numberWord(value: number, type: ValueType<unknown>, messages: Required<ValueMessages>): string {
  const word = type["~format"]?.(value) ?? `${value}`;
  if (type.kind !== "number" || asFloat32(value) === value || "value" in convert(type, word, messages)) return word;
  return `${asFloat32(value)}`;
}

function toWord(value: unknown, type: ValueType<unknown>, messages: Required<ValueMessages>): unknown {
  if (typeof value === "number") {
    const word = numberWord(value, type, messages);
    if (!Number.isInteger(value) || Number.isSafeInteger(value)) return word;
    return new Rounded(type.kind === "integer" && !type["~format"] ? `${BigInt(value)}` : word);
  }
  if (typeof value === "bigint") return type["~format"]?.(Number(value)) ?? `${value}`;
  if (typeof value === "boolean") return `${value}`;
  if (typeof value !== "object" || value === null || Array.isArray(value) || ArrayBuffer.isView(value))
    return value ?? undefined;
  if (value instanceof Date) return value.toJSON() ?? value;
  // An object that has a text of its own, such as a URL.
  const text = toText(value);
  return text.startsWith("[object ") ? value : text;
}

function isWellGrouped({ arity }: Entry, items: readonly unknown[]): boolean {
  if (arity === 1 || arity === Infinity || !items.some(Array.isArray)) return true;
  return items.every((item) => (Array.isArray(item) ? item.length : 1) === arity);
}

function flatWords(entry: Entry, value: unknown, { messages }: Scope): unknown[] {
  const { type, settings } = entry;
  if (type.kind === "keyValue" && (isRecord(value) || value instanceof Map)) {
    const pairs = value instanceof Map ? [...value] : Object.entries(value);
    return pairs.map(([key, item]) => new Pair(toText(key), toWord(item, type, messages)));
  }
  const isSeveral = Array.isArray(value) && (entry.gathers || entry.arity > 1);
  if (isSeveral && !isWellGrouped(entry, value)) return [MISSHAPEN];
  const words: unknown[] = [];
  for (const item of isSeveral ? value.flat() : [value]) {
    // A number is one value, though its text may hold the delimiter.
    const parts = addWord(words, toWord(item, type, messages), typeof item === "string" && settings.delimiter);
    const isTuples = entry.isList && entry.arity > 1 && entry.arity < Infinity;
    if (isTuples && parts > 1 && isSeveral && parts !== entry.arity) return [MISSHAPEN];
  }
  return words;
}

export function configWords(entry: Entry, value: unknown, scope: Scope): unknown[] {
  if (entry.settings.terminator === undefined || !entry.isList || !Array.isArray(value) || !value.some(Array.isArray))
    return flatWords(entry, value, scope);
  // Each array is one use. Without `repeat`, or beside a bare word, it stays an array and so is refused as a word.
  if (!isListOfLists(entry) || !value.every(Array.isArray))
    return value.map((item) => toWord(item, entry.type, scope.messages));
  return value.some((use) => use.length === 0) ? [MISSHAPEN] : value.map((use) => flatWords(entry, use, scope));
}

function convertPair(
  type: ValueType<unknown>,
  { key, word }: Pair,
  messages: Required<ValueMessages>,
): Conversion<unknown> {
  if (key === "") return { expected: messages.keyAndValue };
  const text = shownWord(word);
  if (typeof text !== "string") return { expected: messages.validValue };
  const conversion = convert(type, `key=${text}`, messages);
  if (!("value" in conversion)) return conversion;
  const value = (conversion.value as { key: unknown }).key;
  return lostDigits(word, value, messages) ?? { value: { [key]: value } };
}

/** Refuses a rounded number as a bigint or a text, which would pass for the exact digits in the file. */
function lostDigits(word: unknown, value: unknown, messages: Required<ValueMessages>): Refusal | undefined {
  if (!(word instanceof Rounded) || typeof value === "number") return undefined;
  return { reason: messages.lostDigits };
}

/** Converts a word of a config that is no text. Only a schema can judge an object. */
export function convertConfigWord(
  type: ValueType<unknown>,
  word: unknown,
  messages: Required<ValueMessages>,
): Conversion<unknown> {
  if (word instanceof Pair) return convertPair(type, word, messages);
  if (word instanceof Rounded) {
    const conversion = convert(type, word.text, messages);
    return ("value" in conversion && lostDigits(word, conversion.value, messages)) || conversion;
  }
  if (type["~isSchema"] && typeof word === "object") return convert(type, word as never, messages);
  return { expected: messages.validValue };
}

/** A word as an error shows it. */
export function shownWord(word: unknown): unknown {
  if (word instanceof Rounded) return word.text;
  if (!(word instanceof Pair)) return word;
  const text = shownWord(word.word);
  return typeof text === "string" ? `${word.key}=${text}` : text;
}
