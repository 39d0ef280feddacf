// The names that can be typed at one place, and the looser spellings that stand for them.

import { splitWords } from "../../define/fields/entry.js";
import type { Name, Prefixes } from "../../define/scope/option-names.js";
import type { Syntax } from "../../define/types/commands.js";

/** The names that can be typed at one place. A scope is one. */
export interface Vocabulary {
  readonly names: ReadonlyMap<string, Name>;
  readonly prefixes: Prefixes;
  readonly spellings: Syntax;
}

/** The dashes that word processors and web pages put in place of `-` and `--`. */
const TYPOGRAPHIC_DASHES = /^[\u2010-\u2015\u2212\uff0d][-\u2010-\u2015\u2212\uff0d]?/;

/** An option without the value that `=` attaches to it. */
export function nameIn(word: string): string {
  return word.split("=", 1)[0] as string;
}

/** The name of a dotted option, without its key. */
export function beforeDot(typed: string): string {
  return typed.split(".", 1)[0] as string;
}

/** Whether a word is a declared name behind the wrong dash. Such a dash can also start ordinary text. */
export function hasWrongDash(word: string, { names, prefixes }: Vocabulary): boolean {
  if (word.charCodeAt(0) < 0x80 || !TYPOGRAPHIC_DASHES.test(word)) return false;
  const bare = nameIn(word).replace(TYPOGRAPHIC_DASHES, "");
  return names.has(prefixes.long + bare) || names.has(prefixes.short + bare);
}

function isLong({ role, text }: Name, prefix: string): boolean {
  return role === "help" || role === "version" ? text === prefix + role : role !== "short";
}

/** One name for each meaning: two aliases of one option leave no doubt. */
function distinct(names: readonly Name[]): Name[] {
  const meanings = new Map<string, Name>();
  for (const name of names) {
    const meaning = `${name.role} ${name.entry?.index}`;
    if (!meanings.has(meaning)) meanings.set(meaning, name);
  }
  return [...meanings.values()];
}

function formsOf(typed: string, { prefixes: { long }, spellings }: Vocabulary): string[] {
  const bare = typed.slice(long.length);
  if (!spellings.camelCase || !typed.startsWith(long) || !/^[^A-Z_][^_]*$/.test(bare) || /-[A-Z]/.test(bare))
    return [typed];
  return [typed, long + splitWords(bare, "-"), long + bare.replace(/[A-Z]/g, "-$&").toLowerCase()];
}

/** The long name that a word spells in full, also in camel case where that is allowed. */
export function findWholeName(typed: string, vocabulary: Vocabulary): Name | undefined {
  const { names, prefixes } = vocabulary;
  return formsOf(typed, vocabulary)
    .map((text) => names.get(text))
    .find((name) => name && isLong(name, prefixes.long));
}

/** The long names that a word stands for under `camelCase` and `abbreviations`. More than one means doubt. */
export function findLongNames(typed: string, vocabulary: Vocabulary): Name[] {
  const { names, spellings } = vocabulary;
  const { long } = vocabulary.prefixes;
  const whole = findWholeName(typed, vocabulary);
  if (whole) return [whole];
  if (!spellings.abbreviations || typed === long) return [];
  const forms = formsOf(typed, vocabulary);
  // `--no-save` speaks of `--save` if there is one, even if that cannot be turned off and `--save-dev` can.
  const no = `${long}no-`;
  if (forms.some((text) => text.startsWith(no) && findWholeName(long + text.slice(no.length), vocabulary))) return [];
  const matches = [...names.values()].filter(
    (name) => isLong(name, long) && forms.some((start) => name.text.startsWith(start)),
  );
  // A name that the user cannot see must not spoil the abbreviation of one that they can.
  const shown = matches.filter(({ entry, isOffered }) => isOffered && !entry?.settings.hidden);
  const found = distinct(shown.length > 0 ? shown : matches);
  return shown.length > 0 || found.length === 1 ? found : [];
}
