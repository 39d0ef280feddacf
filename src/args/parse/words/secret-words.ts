// A slip can put a secret among the words that an error would quote. This tells which of those words may hold one.

import { quote } from "../../../checks/quote.js";
import { type Entry, isDotted } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { hasSecretName, secretOptionsOfTree } from "../secrets.js";
import { suggest } from "../suggest.js";
import type { Scan } from "./scan.js";
import { beforeDot } from "./vocabulary.js";

/**
 * Whether a word that has no place may be a secret: it follows a secret option whose value must be attached, or the
 * command has a secret operand.
 */
export function mayBeSecret(scan: Scan): boolean {
  if (scan.scope.positionals.some(({ settings }) => settings.secret)) return true;
  const before = scan.argv[scan.index - 2];
  const token = before === undefined ? undefined : scan.lex(before);
  const entry = token?.kind === "options" && token.attached === undefined ? token.names.at(-1)?.entry : undefined;
  return Boolean(entry?.settings.secret && entry.settings.implicit !== undefined);
}

/**
 * The secret option, of any command in the tree, that an unknown word names or runs on from, as `--tokenabc` and
 * `-xtabc` do. `name` is the part of the word that cannot be the secret.
 */
export function secretNameIn(typed: string, scope: Scope): { name: string; entry: Entry } | undefined {
  const { long, short } = scope.prefixes;
  const isBundle = typed.startsWith(short) && (long.length <= short.length || !typed.startsWith(long));
  const found = secretOptionsOfTree(scope).flatMap((entry) => {
    const starts = entry.acceptedNames.map((name) => long + name).filter((name) => typed.startsWith(name));
    for (const letter of isBundle ? entry.shortNames : []) {
      const place = typed.indexOf(letter, short.length);
      if (place >= 0) starts.push(typed.slice(0, place + letter.length));
    }
    return starts.map((name) => ({ name, entry }));
  });
  return found.find(({ name }) => name === typed) ?? found.sort((one, other) => one.name.length - other.name.length)[0];
}

/** The secret option, of any command in the tree, that an unknown word misspells, cuts short or has in camel case. */
export function secretNear(typed: string, scope: Scope): Entry | undefined {
  const joined = (name: string): string => name.replace(/[-_]/g, "");
  return secretOptionsOfTree(scope).find((entry) =>
    suggest(joined(isDotted(entry) ? beforeDot(typed) : typed), entry.acceptedNames.map(joined)),
  );
}

/** The start of a word that is the name of a secret option, however the word was read. */
function secretNameAtStart(scan: Scan, word: string): string | undefined {
  const { scope } = scan;
  const token = typeof word === "string" ? scan.lex(word) : undefined;
  if (token?.kind === "unknown")
    return secretNameIn(token.typed, scope)?.name ?? (secretNear(token.typed, scope) && token.typed);
  if (token?.kind !== "options") return undefined;
  const entry = token.names.at(-1)?.entry;
  if (!entry?.arity || !hasSecretName(scope, entry, "argv")) return undefined;
  return word.slice(0, word.length - (token.attached?.length ?? 0));
}

/** What is attached to the name of a secret option, or follows it, among words that `rewrite` may yet change. */
export function valuesAtSecretNames(scan: Scan, words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    const name = secretNameAtStart(scan, word);
    if (name === undefined) return [];
    if (name !== word) return word.slice(name.length).replace(/^=/, "");
    const next = words[index + 1];
    return next === undefined || scan.lex(next).kind === "options" ? [] : next;
  });
}

/** For a word that is not read as an option, whatever it looks like. */
export function noteStraySecret(scan: Scan, word: string): void {
  scan.hasStraySecret ||= secretNameAtStart(scan, word) !== undefined;
}

/** A word that has no place, in quotes and without what may be a secret. */
export function quoteUnplaced(scan: Scan, word: string): string {
  if (mayBeSecret(scan)) return quote("…");
  if (!scan.hasStraySecret) return quote(word);
  const name = secretNameAtStart(scan, word) ?? "";
  return quote(name === word ? word : `${name}…`);
}
