// A default command is chosen before any word is taken, so that the order of the words does not matter.

import type { Name } from "../define/option-names.js";
import type { Scope, Subcommand } from "../define/scope.js";
import { END_OF_OPTIONS, lex, nameIn, type Token, type Vocabulary } from "./lexer.js";
import { findWholeName } from "./loose-names.js";
import type { Scanner } from "./scanner.js";

/** The default command of a scope, that one's default, and so on, as far as they are loaded. */
export function defaultsBelow(scope: Scope): Scope[] {
  const below = scope.defaultCommand && scope.enter(scope.defaultCommand);
  return below ? [below, ...defaultsBelow(below)] : [];
}

/** Loads the lazy defaults below a scope, and tells whether there were any. */
export async function loadDefaults(scope: Scope): Promise<boolean> {
  const last = defaultsBelow(scope).at(-1) ?? scope;
  if (last.defaultCommand) await last.load(last.defaultCommand);
  return last.defaultCommand !== undefined;
}

/** 2 for a declared name, 1 for its camel case, and 0 for anything else, such as an abbreviation. */
function exactness(typed: string, vocabulary: Vocabulary): number {
  return vocabulary.names.has(typed) ? 2 : findWholeName(typed, vocabulary) ? 1 : 0;
}

/** Whether a word that only loosely spells a long name of the parent is a whole name of its default command. */
function isNameOfDefault(word: string, { names }: Token & { kind: "options" }, scanner: Scanner): boolean {
  const { scope, vocabulary } = scanner;
  const typed = nameIn(word);
  const isLoose = names.length === 1 && names[0]?.role !== "short" && names[0]?.text !== typed;
  if (!isLoose) return false;
  const defaults = defaultsBelow(scope);
  if ((defaults.at(-1) ?? scope).defaultCommand) scanner.unsureOf ??= scope;
  return defaults.some((below) => exactness(typed, below) > exactness(typed, vocabulary));
}

/** Enters the default command, unless the words go on to name a command, or ask only for this one's help. */
export function takeDefaultCommand(scanner: Scanner): void {
  const { scope, argv } = scanner;
  const ahead = scanner.fork();
  let next: string | undefined;
  while (next === undefined && ahead.index < argv.length && argv[ahead.index] !== END_OF_OPTIONS) {
    const word = argv[ahead.index++] as string;
    const token = ahead.lex(word);
    if (token.kind === "options" && !isNameOfDefault(word, token, scanner)) ahead.takeOptions(word, token);
    else next = word;
  }
  if (next !== undefined) {
    if (scope.subcommandsByName.has(next) || (next === "help" && scope.hasHelpCommand)) return;
    // A default command that has turned help off leaves it to its parent.
    if (ahead.requestName && defaultsBelow(scope).at(-1)?.names.has(ahead.requestName) === false) return;
  } else if (scanner.request) return;
  else if (ahead.request) {
    const name = ahead.requestName as string;
    if (!defaultsBelow(scope).some(({ names }) => names.get(name)?.entry)) return;
  }
  scanner.defaultedFrom = [scope, ...(scanner.defaultedFrom ?? [])];
  scanner.enter(scope.defaultCommand as Subcommand);
}

function strength(name: Name | undefined): number {
  return !name?.entry ? 0 : name.role === "negation" ? 1 : 2;
}

/** The names of a scope, and below them those of the commands whose default led to it. */
export function withParentsNames(scope: Scope, parents: readonly Scope[]): Vocabulary {
  const names = new Map(scope.names);
  for (const parent of parents)
    for (const name of parent.names.values())
      if (strength(name) > strength(names.get(name.text))) names.set(name.text, name);
  return { names, prefixes: scope.prefixes, syntax: scope.syntax };
}

/** A parent's option is still spelled with the parent's prefixes. */
function lexWithAnyPrefixes(word: string, { vocabulary, defaultedFrom = [] }: Scanner): Token {
  const token = lex(word, vocabulary);
  if (token.kind === "options") return token;
  const others = defaultedFrom.filter(({ prefixes }) => prefixes !== vocabulary.prefixes);
  return others.map((parent) => lex(word, parent)).find(({ kind }) => kind === "options") ?? token;
}

/** Reads a word of a default command. */
export function lexBesideParents(word: string, scanner: Scanner): Token {
  const { scope, hasOperand } = scanner;
  const token = lexWithAnyPrefixes(word, scanner);
  if (!hasOperand || !scope.definition.collectRest || token.kind === "operand") return token;
  // In `app rsync --dry-run` the flag is meant for rsync, which would run for real if the parent took it.
  const meant = token.kind === "options" ? token.names : (token.rivals ?? []);
  if (meant.every(({ entry }) => !entry || scope.options.includes(entry))) return token;
  // To this command the word may be no option at all, as `-1` is a number.
  const own = lex(word, scope);
  return own.kind === "operand" ? own : { kind: "unknown", typed: nameIn(word) };
}
