// A default command is chosen before any word is taken, so that the order of the words does not matter.
import type { Name } from "../define/option-names.js";
import type { Scope, Subcommand } from "../define/scope.js";
import { END_OF_OPTIONS, lex, type Token, type Vocabulary } from "./lexer.js";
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

/** Enters the default command, unless the words go on to name a command, or ask only for this one's help. */
export function takeDefaultCommand(scanner: Scanner): void {
  const { scope, argv } = scanner;
  const ahead = scanner.fork();
  let next: string | undefined;
  while (next === undefined && ahead.index < argv.length && argv[ahead.index] !== END_OF_OPTIONS) {
    const word = argv[ahead.index++] as string;
    const token = ahead.lex(word);
    if (token.kind === "options") ahead.takeOptions(token.names, token.attached);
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
export function lexBesideParents(word: string, { vocabulary, defaultedFrom = [] }: Scanner): Token {
  const token = lex(word, vocabulary);
  if (token.kind === "options") return token;
  const others = defaultedFrom.filter(({ prefixes }) => prefixes !== vocabulary.prefixes);
  return others.map((parent) => lex(word, parent)).find(({ kind }) => kind === "options") ?? token;
}
