// Takes the options that a word names, with their values.
import { type Entry, isPrinting } from "../../define/fields/entry.js";
import type { Name } from "../../define/scope/option-names.js";
import { activeGiven, addUse, IMPLICIT } from "../given.js";
import { usageError, wrongCount } from "../usage-error.js";
import { takeBooleanWord } from "./boolean-words.js";
import type { OptionsToken } from "./lexer.js";
import { reportMissingDash } from "./mistyped-options.js";
import { takeOneValue, takeValues } from "./option-values.js";
import type { Scan } from "./scan.js";

function isRepeatable(entry: Entry, { scope, defaultedFrom }: Scan): boolean {
  const { gathers, isList, kind, settings } = entry;
  // The words up to a terminator are one whole, such as a command, which a second use must not lengthen or replace.
  if (isList && settings.terminator !== undefined) return Boolean(settings.repeat);
  if (!scope.rejectRepeats || gathers || kind === "count") return true;
  // A default command sets no rule for the options of its parent.
  return defaultedFrom.some(({ options, rejectRepeats }) => !rejectRepeats && options.includes(entry));
}

/** The values of one use. `last` is the word's token, if this is the last option in it and so can have a value. */
function takeWords(scan: Scan, { role }: Name, entry: Entry, last: OptionsToken | undefined): unknown[] {
  const attached = last?.attached;
  if (role === "negation") return [entry.settings.negated ?? "false"];
  if (entry.arity === 0)
    return [attached ?? (last && entry.kind === "flag" ? takeBooleanWord(scan) : undefined) ?? IMPLICIT];
  return last?.dottedKey === undefined
    ? takeValues(scan, entry, attached)
    : takeOneValue(scan, entry, attached, last.dottedKey);
}

function takeOption(scan: Scan, name: Name, entry: Entry, last: OptionsToken | undefined): void {
  const { scope, errors } = scan;
  const { text } = name;
  if (scan.givens[entry.index] && !isRepeatable(entry, scan))
    errors.push(usageError("REPEATED_OPTION", scope.messages.repeatedOption(text), { option: text, entry }));
  if (name.role === "negation" && last?.attached !== undefined)
    errors.push(usageError("UNEXPECTED_VALUE", scope.messages.unexpectedValue(text), { option: text, entry }));
  const given = scan.use(entry, text);
  const words = takeWords(scan, name, entry, last);
  const key = last?.dottedKey;
  const isTuple = entry.arity > 1 && entry.arity < Infinity && key === undefined;
  if (isTuple ? words.length !== entry.arity : words.length === 0) {
    given.hasError = true;
    errors.push(wrongCount(scope, entry, key === undefined ? text : `${text}.${key}`));
  }
  addUse(given, entry, words);
  scan.uses.push({ entry, words });
  if (isPrinting(entry.settings)) scan.mayPrint = true;
  if (scan.hasStraySecret) given.mayHoldSecret = true;
}

/** Forgets the options that the one just taken overrides, so that a later use of one starts afresh. */
function dropOverridden({ scope, givens }: Scan, taken: Entry): void {
  for (const members of scope.relations.overrides) {
    if (!members.includes(taken) || !activeGiven(taken, givens)) continue;
    for (const entry of members) if (entry !== taken && activeGiven(entry, givens)) givens[entry.index] = undefined;
  }
}

export function takeOptions(scan: Scan, word: string, token: OptionsToken): void {
  const { names, attached } = token;
  if (attached !== undefined && names[0]?.role === "short" && reportMissingDash(scan, word, token)) return;
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as Name;
    if (name.entry) {
      takeOption(scan, name, name.entry, index === names.length - 1 ? token : undefined);
      dropOverridden(scan, name.entry);
    } else if (scan.request !== "help" || (name.role === "help" && scan.wantsShortHelp)) {
      // Help wins over the version, and `--help` over `-h`.
      scan.request = name.role === "help" ? "help" : "version";
      scan.requestName = name.text;
    }
  }
}
