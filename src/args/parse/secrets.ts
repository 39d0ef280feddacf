// Keeps secrets, and text from the environment, out of errors.

import { toText } from "../../checks/quote.js";
import { redact } from "../../checks/redact.js";
import { isRecord } from "../../checks/shapes.js";
import type { Entry } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import { loadedNode } from "../define/subcommands.js";
import type { Given } from "./raw-values.js";
import type { Scanner } from "./scanner.js";
import { suggest } from "./suggest.js";

const HARMLESS_KINDS = /^(?:integer|number|duration|byteSize|boolean|choice)$/;

let secretsOfTrees: WeakMap<Scope, Entry[]> | undefined;

function secretsBelow({ entries, subcommands }: Scope): Entry[] {
  const below = subcommands.flatMap((subcommand) => loadedNode(subcommand)?.root ?? []).flatMap(secretsBelow);
  return [...entries.filter(({ settings }) => settings.secret), ...below];
}

/** Kept for each command, and not for the root, so that the list of a lazy command is made after it has loaded. */
function secretsOfTree(scope: Scope): Entry[] {
  secretsOfTrees ??= new WeakMap();
  const secrets = secretsOfTrees.get(scope) ?? secretsBelow(scope.root);
  secretsOfTrees.set(scope, secrets);
  return secrets;
}

function secretOptionsOfTree(scope: Scope): Entry[] {
  return secretsOfTree(scope).filter(({ kind }) => kind === "option");
}

function namesIn(source: Given["source"], { key, env, longNames, shortNames }: Entry): string[] {
  if (source === "env") return [key, env ?? key];
  return source === "config" ? [key, ...longNames] : [key, ...longNames, ...shortNames];
}

/** Whether a source knows the entry by a name that a secret has, so that its value may be meant for that one. */
function hasSecretName(scope: Scope, entry: Entry, source: Given["source"]): boolean {
  const names = namesIn(source, entry);
  // A line is typed for one command, but the environment and the config serve them all.
  const others = source === "argv" ? scope.entries : [...scope.entries, ...secretsOfTree(scope)];
  return others.some((other) => other.settings.secret && namesIn(source, other).some((name) => names.includes(name)));
}

/** What is given under the name of a secret is secret, whichever entry gets it. */
export function isSecret(scope: Scope, entry: Entry, given: Given | undefined): boolean {
  if (!given) return Boolean(entry.settings.secret);
  return Boolean(given.mayHoldSecret) || hasSecretName(scope, entry, given.source);
}

export function isConcealed(scope: Scope, entry: Entry, given: Given | undefined): boolean {
  return isSecret(scope, entry, given) || (given?.source === "env" && !HARMLESS_KINDS.test(entry.type.kind));
}

/** A program's own conversion may give an object with a cycle. */
const DEEPEST_VALUE = 4;

export function textsIn(value: unknown, depth = DEEPEST_VALUE): string[] {
  if (value === undefined || value === null || typeof value === "boolean") return [];
  if (!Array.isArray(value) && !isRecord(value)) return [toText(value)];
  return depth > 0 ? Object.values(value).flatMap((item) => textsIn(item, depth - 1)) : [];
}

/** The message of a `config` function, less the secrets that it was given, and those that a parser quotes from a file. */
export function withoutSecrets(message: string, mayQuoteFile: boolean, { scope, givens }: Scanner): string {
  const secrets = scope.entries.filter((entry) => isSecret(scope, entry, givens[entry.index]));
  const hasSecrets = secrets.length > 0 || secretOptionsOfTree(scope).length > 0;
  const texts = secrets.flatMap(({ index, settings }) => {
    const given = givens[index];
    return textsIn(given ? [given.words, given.value] : settings.default);
  });
  return redact(mayQuoteFile && hasSecrets ? message.replace(/".*"/s, '"…"') : message, texts);
}

/**
 * Whether a word that has no place may be a secret: it follows a secret option whose value must be attached, or the
 * command has a secret operand.
 */
export function mayBeSecret(scanner: Scanner): boolean {
  if (scanner.scope.positionals.some(({ settings }) => settings.secret)) return true;
  const before = scanner.argv[scanner.index - 2];
  const token = before === undefined ? undefined : scanner.lex(before);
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
    const starts = entry.longNames.map((name) => long + name).filter((name) => typed.startsWith(name));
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
  return secretOptionsOfTree(scope).find(({ longNames }) => suggest(joined(typed), longNames.map(joined)));
}

/** The start of a word that is the name of a secret option, however the word was read. */
export function secretNameAtStart(scanner: Scanner, word: string): string | undefined {
  const { scope } = scanner;
  const token = typeof word === "string" ? scanner.lex(word) : undefined;
  if (token?.kind === "unknown")
    return secretNameIn(token.typed, scope)?.name ?? (secretNear(token.typed, scope) && token.typed);
  if (token?.kind !== "options") return undefined;
  const entry = token.names.at(-1)?.entry;
  if (!entry?.arity || !hasSecretName(scope, entry, "argv")) return undefined;
  return word.slice(0, word.length - (token.attached?.length ?? 0));
}
