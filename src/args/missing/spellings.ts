// The ways in which the uses of a command line could be typed. Which of them is read as meant depends on the whole
// grammar, so same-line.ts lets the parser judge.

import type { Entry } from "../define/fields/entry.js";
import { displayName } from "../define/scope/option-names.js";
import type { Scope } from "../define/scope/scope.js";
import { IMPLICIT } from "../parse/given.js";
import { END_OF_OPTIONS } from "../parse/words/lexer.js";

export interface PlacedUse {
  readonly entry: Entry;
  readonly words: readonly unknown[];
}

/** The command after whose name a field is typed. */
function levelOf(entry: Entry, scope: Scope): Scope {
  return scope.lineage.findLast(({ options }) => options.includes(entry)) ?? scope;
}

function spellOption({ entry, words }: PlacedUse, scope: Scope): string[] {
  const { prefixes, names } = levelOf(entry, scope);
  const { settings, arity, longNames } = entry;
  const name = displayName(entry, prefixes);
  if (words[0] === IMPLICIT) return [name];
  const [first = "", ...others] = (settings.delimiter ? [words.join(settings.delimiter)] : words) as string[];
  const negation = names.get(`${prefixes.long}no-${longNames[0]}`);
  if (negation?.entry === entry && first === (settings.negated ?? "false")) return [negation.text];
  // A value that is optional must be attached, and so must one that could pass for an option.
  const isAttached =
    arity === 0 ||
    settings.implicit !== undefined ||
    [prefixes.long, prefixes.short].some((prefix) => first.startsWith(prefix));
  const isLetter = longNames.length === 0 && name.length === prefixes.short.length + 1 && arity > 0;
  const start = isAttached ? [`${name}${isLetter && !scope.spellings.shortEquals ? "" : "="}${first}`] : [name, first];
  return [...start, ...others, ...(settings.terminator === undefined ? [] : [settings.terminator])];
}

function isOperand({ entry }: PlacedUse): boolean {
  return entry.kind === "positional";
}

function spell(uses: readonly PlacedUse[], scope: Scope): string[] {
  return uses.flatMap((use) => (isOperand(use) ? (use.words as string[]) : spellOption(use, scope)));
}

/** The answers as words to put after the typed ones. */
export function spellAtEnd(answered: readonly PlacedUse[], scope: Scope): string[] {
  return spell([...answered.filter(isOperand), ...answered.filter((use) => !isOperand(use))], scope);
}

/** Whole command lines, the most natural first. Within each command, the typed uses keep their order. */
export function spellWhole(
  typed: readonly PlacedUse[],
  answered: readonly PlacedUse[],
  rest: readonly string[],
  scope: Scope,
): string[][] {
  const at = (level: Scope, uses: readonly PlacedUse[]): PlacedUse[] =>
    uses.filter(({ entry }) => levelOf(entry, scope) === level && !entry.settings.afterDashes);
  const start = scope.lineage
    .slice(0, -1)
    .flatMap((above) => [...spell(at(above, [...typed, ...answered]), scope), scope.path[above.path.length] as string]);
  const own = at(scope, typed);
  const head = own.slice(0, own.findLastIndex((use) => !isOperand(use)) + 1);
  const later = [...own.slice(head.length), ...at(scope, answered)];
  const options = spell(
    later.filter((use) => !isOperand(use)),
    scope,
  );
  const operands = spell(
    later.filter(isOperand).sort((one, other) => one.entry.index - other.entry.index),
    scope,
  );
  const dashed = spell(
    [...typed, ...answered].filter(({ entry }) => entry.settings.afterDashes),
    scope,
  );
  const end = dashed.length > 0 ? [END_OF_OPTIONS, ...dashed] : [];
  return [
    [...operands, ...options, ...rest, ...end],
    [...options, ...operands, ...rest, ...end],
    [...options, ...rest, END_OF_OPTIONS, ...operands],
    [...options, END_OF_OPTIONS, ...operands, ...rest],
  ].map((ending) => [...start, ...spell(head, scope), ...ending]);
}
