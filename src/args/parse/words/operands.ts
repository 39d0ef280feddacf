// Gives the operands of a command line to the fields that take them.
import type { Entry } from "../../define/fields/entry.js";
import { displayName } from "../../define/scope/option-names.js";
import { createGiven } from "../given.js";
import { warnOfBooleanWords } from "./boolean-words.js";
import type { Scan, Use } from "./scan.js";
import { noteStraySecret } from "./secret-words.js";
import { reportSurplus } from "./word-errors.js";

function hasRoom(positionals: readonly Entry[], taken: number): boolean {
  let room = 0;
  for (const { gathers, settings } of positionals) if (!settings.afterDashes) room += gathers ? Infinity : 1;
  return taken < room;
}

function noteOperand({ uses }: Scan, word: string): Use {
  const use = { entry: undefined, words: [word] };
  uses.push(use);
  return use;
}

export function takeOperand(scan: Scan, word: string): void {
  const { scope, operands } = scan;
  if (hasRoom(scope.positionals, operands.length)) operands.push(noteOperand(scan, word));
  else if (scope.definition.collectRest) scan.rest.push(word);
  else {
    reportSurplus(scan, word);
    return;
  }
  scan.hasOperand = true;
}

function give({ givens, scope, hasStraySecret }: Scan, entry: Entry, operands: readonly Use[]): void {
  if (operands.length === 0) return;
  const words = operands.map((operand) => {
    operand.entry = entry;
    return operand.words[0];
  });
  const given = createGiven("argv", displayName(entry, scope.prefixes), words);
  if (hasStraySecret) given.mayHoldSecret = true;
  givens[entry.index] = given;
}

/**
 * Takes the words that are left once the options have ended, at `--` or at an operand, and shares all operands out.
 * Required fields are served first, then the others from left to right.
 */
export function placeOperands(scan: Scan): void {
  const { argv, operands, scope } = scan;
  const afterDashes = scan.dashes && scope.positionals.find(({ settings }) => settings.afterDashes);
  const left = argv.slice(scan.index);
  for (const word of left) {
    noteStraySecret(scan, word);
    if (!afterDashes) takeOperand(scan, word);
  }
  if (afterDashes)
    give(
      scan,
      afterDashes,
      left.map((word) => noteOperand(scan, word)),
    );

  let spare = operands.length;
  for (const { settings } of scope.positionals) if (settings.required && !settings.afterDashes) spare--;
  let taken = 0;
  for (const entry of scope.positionals) {
    if (entry.settings.afterDashes) continue;
    const least = entry.settings.required ? 1 : 0;
    const extra = Math.max(0, entry.gathers ? spare : Math.min(spare, 1 - least));
    give(scan, entry, operands.slice(taken, taken + least + extra));
    if (scan.flagsBeforeBooleans) warnOfBooleanWords(scan, entry, taken, taken + least + extra);
    taken += least + extra;
    spare -= extra;
  }
}
