// Some parsers read `--force false` as off. Here the flag is on and `false` is an operand, so that gets a warning.

import { quote } from "../../checks/quote.js";
import { sanitize } from "../../checks/text-argument.js";
import type { Entry } from "../define/checked-field.js";
import { withNewerMessages } from "../define/messages.js";
import type { Name } from "../define/option-names.js";
import type { Token, Vocabulary } from "./lexer.js";
import type { Scanner } from "./scanner.js";

/** Notes an operand that looks like the value of the flag before it. Which field gets it is known only later. */
export function noteBooleanWord(scanner: Scanner, word: string, before: Token & { kind: "options" }): void {
  const name = before.names.at(-1) as Name;
  const isBareFlag = name.entry?.kind === "flag" && name.role !== "negation" && before.attached === undefined;
  // Under `stopAtOperand` the operand is most often a program to run, and `true` and `false` are programs.
  if (!isBareFlag || scanner.scope.definition.stopAtOperand || !/^(?:true|false)$/i.test(word)) return;
  scanner.flagsBeforeBooleans ??= new Map();
  scanner.flagsBeforeBooleans.set(scanner.operands.length, name);
}

function spellingOf({ text, entry }: Name, word: string, { names, prefixes }: Vocabulary): string {
  const negation = names.get(`${prefixes.long}no-${entry?.longNames[0]}`);
  return negation && negation.entry === entry && /^false$/i.test(word) ? negation.text : `${text}=${word}`;
}

/** Warns of the noted words among the operands from `start` to `end`, unless their field needs a word or knows these. */
export function warnOfBooleanWords(scanner: Scanner, field: Entry, start: number, end: number): void {
  const { scope, operands, vocabulary, flagsBeforeBooleans = [], warnings } = scanner;
  if ((field.settings.required && !field.gathers) || field.type.kind === "boolean" || field.type.choices) return;
  const { wordAfterFlag } = withNewerMessages(scope.messages);
  for (const [place, name] of flagsBeforeBooleans) {
    const word = operands[place];
    if (word === undefined || place < start || place >= end) continue;
    warnings.push(sanitize(wordAfterFlag(quote(word), name.text, spellingOf(name, word, vocabulary))));
  }
}
