// Some parsers read `--force false` as off. Without `booleanWords`, the flag is on and `false` is an operand, so that
// gets a warning.

import { quote } from "../../../checks/quote.js";
import { sanitize } from "../../../checks/text-argument.js";
import type { Entry } from "../../define/fields/entry.js";
import type { Name } from "../../define/scope/option-names.js";
import type { OptionsToken } from "./lexer.js";
import type { Scan } from "./scan.js";
import type { Vocabulary } from "./vocabulary.js";

/** Takes the next word as the value of a flag, if `booleanWords` allows that. */
export function takeBooleanWord(scan: Scan): string | undefined {
  const word = scan.argv[scan.index];
  if ((word !== "true" && word !== "false") || !scan.vocabulary.spellings.booleanWords) return undefined;
  scan.index++;
  return word;
}

/** Notes an operand that looks like the value of the flag before it. Which field gets it is known only later. */
export function noteBooleanWord(scan: Scan, word: string, before: OptionsToken): void {
  const name = before.names.at(-1) as Name;
  const isBareFlag = name.entry?.kind === "flag" && name.role !== "negation" && before.attached === undefined;
  // Under `stopAtOperand` the operand is most often a program to run, and `true` and `false` are programs.
  if (!isBareFlag || scan.scope.definition.stopAtOperand || !/^(?:true|false)$/i.test(word)) return;
  scan.flagsBeforeBooleans ??= new Map();
  scan.flagsBeforeBooleans.set(scan.operands.length, name);
}

function spellingOf({ text, entry }: Name, word: string, { names, prefixes }: Vocabulary): string {
  const negation = names.get(`${prefixes.long}no-${entry?.longNames[0]}`);
  return negation && negation.entry === entry && /^false$/i.test(word) ? negation.text : `${text}=${word}`;
}

/**
 * Warns of the noted words from `start` to `end`. They are no slip if `field` needs a word, or takes `true` and
 * `false`.
 */
export function warnOfBooleanWords(scan: Scan, field: Entry, start: number, end: number): void {
  const { scope, operands, vocabulary, flagsBeforeBooleans = [], warnings } = scan;
  if ((field.settings.required && !field.gathers) || field.type.kind === "boolean" || field.type.choices) return;
  for (const [place, name] of flagsBeforeBooleans) {
    const word = operands[place]?.words[0] as string | undefined;
    if (word === undefined || place < start || place >= end) continue;
    warnings.push(sanitize(scope.messages.wordAfterFlag(quote(word), name.text, spellingOf(name, word, vocabulary))));
  }
}
