// Says what one word of a command line is. It knows the names of a scope, and nothing of values or order.

import { invalidArgument } from "../../../checks/arguments.js";
import { startsLikeNegativeNumber } from "../../../values/number-syntax.js";
import { isDotted } from "../../define/fields/entry.js";
import type { Name } from "../../define/scope/option-names.js";
import { findLongNames, findWholeName, hasWrongDash, nameIn, type Vocabulary } from "./vocabulary.js";

/** A word that names one option, or several in a bundle such as `-abc`. */
export interface OptionsToken {
  readonly kind: "options";
  readonly names: readonly Name[];
  /** The value of the last, if the word holds it. */
  readonly attached: string | undefined;
  /** The `mode` of `--define.mode`. */
  readonly dottedKey?: string;
}

/** A word that looks like an option, and names none. */
export interface UnknownToken {
  readonly kind: "unknown";
  readonly typed: string;
  /** The names that it could stand for, if it is an abbreviation that leaves a doubt. */
  readonly rivals?: readonly Name[];
}

export type Token = { readonly kind: "operand" } | OptionsToken | UnknownToken;

export const END_OF_OPTIONS = "--";
const OPERAND: Token = { kind: "operand" };

function hasPrefix(word: string, prefix: string): boolean {
  return word.length > prefix.length && word.startsWith(prefix);
}

function lexBundle(word: string, { names: known, prefixes: { short }, spellings }: Vocabulary): Token | undefined {
  const names: Name[] = [];
  for (let index = short.length; index < word.length; ) {
    const end = index + ((word.codePointAt(index) as number) > 0xffff ? 2 : 1);
    const name = known.get(short + word.slice(index, end));
    if (!name) return undefined;
    names.push(name);
    index = end;
    if (index === word.length) break;
    const takesValue = Boolean(name.entry?.arity);
    if (word[index] === "=" && (!takesValue || spellings.shortEquals))
      return { kind: "options", names, attached: word.slice(index + 1) };
    if (takesValue) return { kind: "options", names, attached: word.slice(index) };
  }
  return { kind: "options", names, attached: undefined };
}

/** Reads `--define.mode`, unless that is a name of its own. The first dot ends the option's name. */
function lexDotted(typed: string, attached: string | undefined, vocabulary: Vocabulary): Token | undefined {
  const dot = typed.indexOf(".");
  if (dot < 0 || dot === typed.length - 1 || findWholeName(typed, vocabulary)) return undefined;
  const names = findLongNames(typed.slice(0, dot), vocabulary);
  const entry = names.length === 1 && !names[0]?.text.includes(".") ? names[0]?.entry : undefined;
  return entry && isDotted(entry) ? { kind: "options", names, attached, dottedKey: typed.slice(dot + 1) } : undefined;
}

export function lex(word: string, vocabulary: Vocabulary): Token {
  if (word === undefined || word === null) throw invalidArgument("parse", "a string as each word", word);
  // Plain JavaScript can pass a number or an object as a word, which is then for a field's type to judge.
  if (typeof word !== "string") return OPERAND;
  const { long, short } = vocabulary.prefixes;
  const first = word.charCodeAt(0);
  if (first !== long.charCodeAt(0) && first !== short.charCodeAt(0))
    return hasWrongDash(word, vocabulary) ? { kind: "unknown", typed: nameIn(word) } : OPERAND;

  const { names } = vocabulary;
  const exact = names.get(word);
  if (exact) return { kind: "options", names: [exact], attached: undefined };
  const equals = word.indexOf("=");
  const typed = equals < 0 ? word : word.slice(0, equals);
  const attached = equals < 0 ? undefined : word.slice(equals + 1);
  const named = equals < 0 ? undefined : names.get(typed);
  // By GNU's rules the value of `-d=x` is `=x`, so a single letter is left to the bundle.
  const isLetter = named?.role === "short" && typed.length === short.length + 1;
  if (named && !isLetter) return { kind: "options", names: [named], attached };
  const isLong = hasPrefix(word, long);
  const isShort = hasPrefix(word, short);
  const bundle = isShort && (!isLong || long.length <= short.length) ? lexBundle(word, vocabulary) : undefined;
  if (bundle) return bundle;
  if (!(isLong || isShort) || startsLikeNegativeNumber(word)) return OPERAND;
  const dotted = isLong ? lexDotted(typed, attached, vocabulary) : undefined;
  if (dotted) return dotted;
  const { spellings } = vocabulary;
  const rivals = isLong && (spellings.camelCase || spellings.abbreviations) ? findLongNames(typed, vocabulary) : [];
  return rivals.length === 1 ? { kind: "options", names: rivals, attached } : { kind: "unknown", typed, rivals };
}
