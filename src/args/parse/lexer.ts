// Says what one word of a command line is. It knows the names of a scope, and nothing of values or order.

import { startsLikeNegativeNumber } from "../../values/number-syntax.js";
import type { Name } from "../define/option-names.js";
import type { Scope } from "../define/scope.js";
import { suggest } from "./suggest.js";

export type Token =
  | { readonly kind: "operand" }
  /** `names` has several for a bundle such as `-abc`. `attached` is the value of the last. */
  | { readonly kind: "options"; readonly names: readonly Name[]; readonly attached: string | undefined }
  | { readonly kind: "unknown"; readonly typed: string };

export const END_OF_OPTIONS = "--";
const OPERAND: Token = { kind: "operand" };
/** The dashes that word processors and web pages put in place of `-` and `--`. */
const TYPOGRAPHIC_DASH = /^[\u2010-\u2015\u2212\uff0d]/;

function hasPrefix(word: string, prefix: string): boolean {
  return word.length > prefix.length && word.startsWith(prefix);
}

function lexBundle(word: string, scope: Scope): Token | undefined {
  const { short } = scope.prefixes;
  const names: Name[] = [];
  for (let index = short.length; index < word.length; ) {
    const end = index + ((word.codePointAt(index) as number) > 0xffff ? 2 : 1);
    const name = scope.names.get(short + word.slice(index, end));
    if (!name) return undefined;
    names.push(name);
    index = end;
    if (index === word.length) break;
    if (name.entry?.arity) return { kind: "options", names, attached: word.slice(index) };
    if (word[index] === "=") return { kind: "options", names, attached: word.slice(index + 1) };
  }
  return { kind: "options", names, attached: undefined };
}

export function suggestName(typed: string, scope: Scope): string | undefined {
  const shown = [...scope.names.values()].filter(({ entry }) => !entry?.settings.hidden);
  return suggest(
    typed,
    shown.map(({ text }) => text),
  );
}

export function lex(word: string, scope: Scope): Token {
  const { long, short } = scope.prefixes;
  const first = word.length > 0 ? word.charCodeAt(0) : 0;
  const mayBeOption = first === long.charCodeAt(0) || first === short.charCodeAt(0);
  if (!mayBeOption && (first < 0x2010 || !TYPOGRAPHIC_DASH.test(word))) return OPERAND;

  const exact = scope.names.get(word);
  if (exact) return { kind: "options", names: [exact], attached: undefined };
  const equals = word.indexOf("=");
  const typed = equals < 0 ? word : word.slice(0, equals);
  // Such a dash can also start ordinary text, so it counts only before something like a name.
  if (!mayBeOption) return suggestName(typed, scope) === undefined ? OPERAND : { kind: "unknown", typed };

  const named = equals < 0 ? undefined : scope.names.get(typed);
  // By GNU's rules the value of `-d=x` is `=x`, so a single letter is left to the bundle.
  const isLetter = named?.role === "short" && typed.length === short.length + 1;
  if (named && !isLetter) return { kind: "options", names: [named], attached: word.slice(equals + 1) };
  const isLong = hasPrefix(word, long);
  const isShort = hasPrefix(word, short);
  const bundle = isShort && (!isLong || long.length <= short.length) ? lexBundle(word, scope) : undefined;
  if (bundle) return bundle;
  return (isLong || isShort) && !startsLikeNegativeNumber(word) ? { kind: "unknown", typed } : OPERAND;
}
