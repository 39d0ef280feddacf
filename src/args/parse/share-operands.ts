// Gives the operands of a command line to the fields that take them.
import type { Entry } from "../define/checked-field.js";
import { displayName } from "../define/option-names.js";
import { warnOfBooleanWords } from "./boolean-words.js";
import { createGiven } from "./raw-values.js";
import type { Scanner } from "./scanner.js";
import { reportSurplus } from "./word-errors.js";

function hasRoom(positionals: readonly Entry[], taken: number): boolean {
  let room = 0;
  for (const { gathers, settings } of positionals) if (!settings.afterDashes) room += gathers ? Infinity : 1;
  return taken < room;
}

export function takeOperand(scanner: Scanner, word: string): void {
  const { scope, operands } = scanner;
  if (hasRoom(scope.positionals, operands.length)) operands.push(word);
  else if (scope.definition.collectRest) scanner.rest.push(word);
  else {
    reportSurplus(scanner, word);
    return;
  }
  scanner.hasOperand = true;
}

function give({ givens, scope, hasStraySecret }: Scanner, entry: Entry, words: string[]): void {
  if (words.length === 0) return;
  const given = createGiven("argv", displayName(entry, scope.prefixes), words);
  if (hasStraySecret) given.mayHoldSecret = true;
  givens[entry.index] = given;
}

/**
 * Takes the words that are left once the options have ended, at `--` or at an operand, and shares all operands out.
 * Required fields are served first, then the others from left to right.
 */
export function placeOperands(scanner: Scanner): void {
  const { argv, operands, scope } = scanner;
  const afterDashes = scanner.dashes && scope.positionals.find(({ settings }) => settings.afterDashes);
  const left = argv.slice(scanner.index);
  for (const word of left) {
    scanner.noteStraySecret(word);
    if (!afterDashes) takeOperand(scanner, word);
  }
  if (afterDashes) give(scanner, afterDashes, left);

  let spare = operands.length;
  for (const { settings } of scope.positionals) if (settings.required && !settings.afterDashes) spare--;
  let taken = 0;
  for (const entry of scope.positionals) {
    if (entry.settings.afterDashes) continue;
    const least = entry.settings.required ? 1 : 0;
    const extra = Math.max(0, entry.gathers ? spare : Math.min(spare, 1 - least));
    give(scanner, entry, operands.slice(taken, taken + least + extra));
    if (scanner.flagsBeforeBooleans) warnOfBooleanWords(scanner, entry, taken, taken + least + extra);
    taken += least + extra;
    spare -= extra;
  }
}
