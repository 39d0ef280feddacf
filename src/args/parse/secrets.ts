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

export function isConcealed(scope: Scope, { settings, type, env }: Entry, given: Given | undefined): boolean {
  if (settings.secret || given?.isSecret) return true;
  if (given?.source !== "env") return false;
  // Two fields can read one variable, as under `envPrefix` when a subcommand reuses a key.
  return !HARMLESS_KINDS.test(type.kind) || scope.entries.some((other) => other.env === env && other.settings.secret);
}

/** A program's own conversion may give an object with a cycle. */
const DEEPEST_VALUE = 4;

function textsIn(value: unknown, depth: number): string[] {
  if (value === undefined || value === null || typeof value === "boolean") return [];
  if (!Array.isArray(value) && !isRecord(value)) return [toText(value)];
  return depth > 0 ? Object.values(value).flatMap((item) => textsIn(item, depth - 1)) : [];
}

/** The message of a `config` function, less the secrets that it was given, and those that a parser quotes from a file. */
export function withoutSecrets(message: string, mayQuoteFile: boolean, { scope, givens }: Scanner): string {
  const secrets = scope.entries.filter(({ settings }) => settings.secret);
  const hasSecrets = secrets.length > 0 || secretOptionsOfTree(scope).length > 0;
  const texts = secrets.flatMap(({ index, settings }) => {
    const given = givens[index];
    return textsIn(given ? [given.words, given.value] : settings.default, DEEPEST_VALUE);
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

let secretsOfTrees: WeakMap<Scope, Entry[]> | undefined;

function secretsBelow({ options, subcommands }: Scope): Entry[] {
  const below = subcommands.flatMap((subcommand) => loadedNode(subcommand)?.root ?? []).flatMap(secretsBelow);
  return [...options.filter(({ settings, arity }) => settings.secret && arity > 0), ...below];
}

function secretOptionsOfTree({ root }: Scope): Entry[] {
  secretsOfTrees ??= new WeakMap();
  const secrets = secretsOfTrees.get(root) ?? secretsBelow(root);
  secretsOfTrees.set(root, secrets);
  return secrets;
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
