// A default command is chosen before any word is taken, so that the order of the words does not matter.

import type { Name } from "../../define/scope/option-names.js";
import type { Scope } from "../../define/scope/scope.js";
import { END_OF_OPTIONS, type OptionsToken } from "./lexer.js";
import { takeOptions } from "./options.js";
import { Scan } from "./scan.js";
import { findWholeName, nameIn, type Vocabulary } from "./vocabulary.js";

/** 2 for a declared name, 1 for its camel case, and 0 for anything else, such as an abbreviation. */
function exactness(typed: string, vocabulary: Vocabulary): number {
  return vocabulary.names.has(typed) ? 2 : findWholeName(typed, vocabulary) ? 1 : 0;
}

/** Whether a word that only loosely spells a long name of the parent is a whole name of its default command. */
function isNameOfDefault(word: string, { names }: OptionsToken, scan: Scan): boolean {
  const { scope, vocabulary } = scan;
  const typed = nameIn(word);
  const isLoose = names.length === 1 && names[0]?.role !== "short" && names[0]?.text !== typed;
  if (!isLoose) return false;
  const { defaults } = scope;
  if ((defaults.at(-1) ?? scope).defaultCommand) scan.needsDefaultOf ??= scope;
  return defaults.some((below) => exactness(typed, below) > exactness(typed, vocabulary));
}

/** Looks ahead, past this command's own options. False if the words name a command, or ask only for this one's help. */
export function takesDefaultCommand(scan: Scan): boolean {
  const { scope, argv, vocabulary, defaultedFrom } = scan;
  const ahead = Object.assign(new Scan(scope, argv, scan.index), { vocabulary, defaultedFrom });
  let next: string | undefined;
  while (next === undefined && ahead.index < argv.length && argv[ahead.index] !== END_OF_OPTIONS) {
    const word = argv[ahead.index++] as string;
    const token = ahead.lex(word);
    if (token.kind === "options" && !isNameOfDefault(word, token, scan)) takeOptions(ahead, word, token);
    else next = word;
  }
  const { requestName } = ahead;
  if (next === undefined) {
    if (scan.request) return false;
    // The default command may have an option of its own under the name of the request, such as `-h` for a host.
    return requestName === undefined || scope.defaults.some(({ names }) => names.get(requestName)?.entry);
  }
  if (scope.subcommandsByName.has(next) || (next === "help" && scope.hasHelpCommand)) return false;
  // A default command that has turned help off leaves it to its parent.
  return requestName === undefined || scope.defaults.at(-1)?.names.has(requestName) !== false;
}

/** A declared name beats a `--no-` form, and that beats a built-in one. */
function strength(name: Name | undefined): number {
  return !name?.entry ? 0 : name.role === "negation" ? 1 : 2;
}

/** The names of a scope, together with those of the commands whose default led to it. */
export function withParentsNames(scope: Scope, parents: readonly Scope[]): Vocabulary {
  if (parents.length === 0) return scope;
  const names = new Map(scope.names);
  for (const parent of parents)
    for (const name of parent.names.values())
      if (strength(name) > strength(names.get(name.text))) names.set(name.text, name);
  return { names, prefixes: scope.prefixes, spellings: scope.spellings };
}
