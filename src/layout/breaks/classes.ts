import { fillRuns } from "../../cells/runs.js";
import { BREAK_CLASSES, BREAK_RUNS } from "./class-table.js";

/** A class of Annex 14. The empty one stands before the start of a text and after its end. */
export type BreakClass = (typeof BREAK_CLASSES)[number] | "";

// A code point has one byte: the place of its class in the list, and these flags, as in
// scripts/unicode/break-classes.js.
const CLASS_MASK = 0x3f;
const EAST_ASIAN = 0x40;
const FUTURE_PICTOGRAPH = 0x80;

let table: Uint8Array | undefined;

function byteAt(text: string, index: number): number {
  table ??= fillRuns(new Uint8Array(0x110000), BREAK_RUNS);
  return table[text.codePointAt(index) as number] as number;
}

export function classAt(text: string, index: number): BreakClass {
  return index < 0 || index >= text.length ? "" : (BREAK_CLASSES[byteAt(text, index) & CLASS_MASK] as BreakClass);
}

/** Whether a class is in a list such as `"AL HL NU"`. */
export function isAny(name: BreakClass, list: string): boolean {
  return name.length === 2 && list.includes(name);
}

export function isCombining(name: BreakClass): boolean {
  return name === "CM" || name === "ZWJ";
}

export function isEastAsianAt(text: string, index: number): boolean {
  return index >= 0 && index < text.length && (byteAt(text, index) & EAST_ASIAN) !== 0;
}

/** Whether the code point is one that Unicode keeps for emoji to come. */
export function isFuturePictographAt(text: string, index: number): boolean {
  return (byteAt(text, index) & FUTURE_PICTOGRAPH) !== 0;
}

/** The offset of the code point that ends at `index`, or -1. */
export function pointBefore(text: string, index: number): number {
  return index >= 2 && (text.codePointAt(index - 2) as number) > 0xffff ? index - 2 : Math.max(index - 1, -1);
}

function pointAfter(text: string, index: number): number {
  return index + ((text.codePointAt(index) as number) > 0xffff ? 2 : 1);
}

// Rule 9 takes a character with its marks for one letter of the character's class. Rule 10 makes stray marks AL.

/** The offset of the letter that ends at `index`, or -1. */
export function letterBefore(text: string, index: number): number {
  let start = pointBefore(text, index);
  while (start > 0 && isCombining(classAt(text, start))) {
    const previous = pointBefore(text, start);
    if (isAny(classAt(text, previous), "BK CR LF SP ZW")) break;
    start = previous;
  }
  return start;
}

/** The offset of the letter after the one at `index`. */
export function letterAfter(text: string, index: number): number {
  let next = pointAfter(text, index);
  while (isCombining(classAt(text, next))) next = pointAfter(text, next);
  return next;
}

export function letterClassAt(text: string, index: number): BreakClass {
  const name = classAt(text, index);
  return isCombining(name) ? "AL" : name;
}
