// Which values an error must not show.

import type { Entry } from "../define/fields/entry.js";
import { rootScope, type Scope } from "../define/scope/scope.js";
import { loadedNode } from "../define/scope/subcommands.js";
import type { Given, Givens } from "./given.js";

/** Text of these types is a slip such as `80a`, so an error may quote it even if it comes from the environment. */
const HARMLESS_KINDS = /^(?:integer|number|duration|byteSize|boolean|choice)$/;

function secretsBelow({ entries, subcommands }: Scope): Entry[] {
  const below = subcommands.flatMap((subcommand) => loadedNode(subcommand) ?? []).map(rootScope);
  return [...entries.filter(({ settings }) => settings.secret), ...below.flatMap(secretsBelow)];
}

/** By the command that was taken, and not by the root, so that a lazy command's list is made after it has loaded. */
const secretsOfTrees = /* @__PURE__ */ new WeakMap<Scope, Entry[]>();

/** The secret fields of every loaded command in the tree. */
function secretsOfTree(scope: Scope): Entry[] {
  const secrets = secretsOfTrees.get(scope) ?? secretsBelow(scope.root);
  secretsOfTrees.set(scope, secrets);
  return secrets;
}

export function secretOptionsOfTree(scope: Scope): Entry[] {
  return secretsOfTree(scope).filter(({ kind }) => kind === "option");
}

function namesIn(source: Given["source"], { key, env, acceptedNames, shortNames }: Entry): string[] {
  if (source === "env") return [key, env ?? key];
  return source === "config" ? [key, ...acceptedNames] : [key, ...acceptedNames, ...shortNames];
}

/** Whether a source knows the entry by a name that a secret has, so that its value may be meant for that one. */
export function hasSecretName(scope: Scope, entry: Entry, source: Given["source"]): boolean {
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

/** Text from the environment is often a token, so it is kept out of errors even if nobody has marked it. */
export function mustNotQuote(scope: Scope, entry: Entry, given: Given | undefined): boolean {
  return isSecret(scope, entry, given) || (given?.source === "env" && !HARMLESS_KINDS.test(entry.type.kind));
}

/** The texts and values that a message from the program's own code must not quote. */
export function secretValues(scope: Scope, givens: Givens): unknown[] {
  return scope.entries.flatMap((entry) => {
    const given = givens[entry.index];
    if (!isSecret(scope, entry, given)) return [];
    return given ? [given.words, given.value] : [entry.settings.default];
  });
}
