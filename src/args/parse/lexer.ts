// Says what one word of a command line is. It knows the names of a scope, and nothing of values or order.

import { invalidArgument } from "../../checks/arguments.js";
import { startsLikeNegativeNumber } from "../../values/number-syntax.js";
import type { Syntax } from "../define/command-types.js";
import type { Name, Prefixes } from "../define/option-names.js";
import { findLongNames, isDashSlip } from "./loose-names.js";

/** The names that can be typed at one place. A scope is one. */
export interface Vocabulary {
  readonly names: ReadonlyMap<string, Name>;
  readonly prefixes: Prefixes;
  readonly syntax: Syntax;
}

export type Token =
  | { readonly kind: "operand" }
  /** `names` has several for a bundle such as `-abc`. `attached` is the value of the last. */
  | { readonly kind: "options"; readonly names: readonly Name[]; readonly attached: string | undefined }
  /** `rivals` are the names that an abbreviation could stand for. */
  | { readonly kind: "unknown"; readonly typed: string; readonly rivals?: readonly Name[] };

export const END_OF_OPTIONS = "--";
const OPERAND: Token = { kind: "operand" };
const FIRST_TYPOGRAPHIC_DASH = 0x2010;

function hasPrefix(word: string, prefix: string): boolean {
  return word.length > prefix.length && word.startsWith(prefix);
}

/** An option without the value that `=` attaches to it. */
export function nameIn(word: string): string {
  return word.split("=", 1)[0] as string;
}

function lexBundle(word: string, { names: known, prefixes: { short }, syntax }: Vocabulary): Token | undefined {
  const names: Name[] = [];
  for (let index = short.length; index < word.length; ) {
    const end = index + ((word.codePointAt(index) as number) > 0xffff ? 2 : 1);
    const name = known.get(short + word.slice(index, end));
    if (!name) return undefined;
    names.push(name);
    index = end;
    if (index === word.length) break;
    const takesValue = Boolean(name.entry?.arity);
    if (word[index] === "=" && (!takesValue || syntax.shortEquals))
      return { kind: "options", names, attached: word.slice(index + 1) };
    if (takesValue) return { kind: "options", names, attached: word.slice(index) };
  }
  return { kind: "options", names, attached: undefined };
}

/** Plain JavaScript can pass a number or an object as a word. The rest keeps it, and a field's type judges it. */
function lexOther(word: unknown): Token {
  if (word === undefined || word === null) throw invalidArgument("parse", "a string as each word", word);
  return OPERAND;
}

export function lex(word: string, vocabulary: Vocabulary): Token {
  if (typeof word !== "string") return lexOther(word);
  const { long, short } = vocabulary.prefixes;
  const first = word.length > 0 ? word.charCodeAt(0) : 0;
  const mayBeOption = first === long.charCodeAt(0) || first === short.charCodeAt(0);
  if (!mayBeOption && first < FIRST_TYPOGRAPHIC_DASH) return OPERAND;

  const { names, syntax } = vocabulary;
  const exact = names.get(word);
  if (exact) return { kind: "options", names: [exact], attached: undefined };
  const equals = word.indexOf("=");
  const typed = equals < 0 ? word : word.slice(0, equals);
  if (!mayBeOption) return isDashSlip(typed, vocabulary) ? { kind: "unknown", typed } : OPERAND;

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
  const rivals = isLong && (syntax.camelCase || syntax.abbreviations) ? findLongNames(typed, vocabulary) : [];
  return rivals.length === 1 ? { kind: "options", names: rivals, attached } : { kind: "unknown", typed, rivals };
}
