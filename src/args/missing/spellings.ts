// The ways in which the uses of a command line could be typed. Which of them is read as meant depends on the whole
// grammar, so same-line.ts lets the parser judge.

import type { Entry } from "../define/fields/entry.js";
import { displayName } from "../define/scope/option-names.js";
import type { Scope } from "../define/scope/scope.js";
import { IMPLICIT } from "../parse/given.js";
import { END_OF_OPTIONS } from "../parse/words/lexer.js";
import type { Scan } from "../parse/words/scan.js";

export interface PlacedUse {
  readonly entry: Entry;
  readonly words: readonly unknown[];
}

/** The command after whose name a field is typed. */
function levelOf(entry: Entry, scope: Scope): Scope {
  return scope.lineage.findLast(({ options }) => options.includes(entry)) ?? scope;
}

function spellOption({ entry, words }: PlacedUse, scope: Scope): string[] {
  const { prefixes, names, spellings } = levelOf(entry, scope);
  const { settings, arity, longNames } = entry;
  const name = displayName(entry, prefixes);
  if (words[0] === IMPLICIT) return [name];
  const [first = "", ...others] = (settings.delimiter ? [words.join(settings.delimiter)] : words) as string[];
  const negation = names.get(`${prefixes.long}no-${longNames[0]}`);
  if (negation?.entry === entry && first === (settings.negated ?? "false")) return [negation.text];
  // A value that is optional must be attached, and so must one that could pass for an option or a response file.
  const isAttached =
    arity === 0 ||
    settings.implicit !== undefined ||
    [prefixes.long, prefixes.short, "@"].some((prefix) => first.startsWith(prefix));
  const isLetter = longNames.length === 0 && name.length === prefixes.short.length + 1 && arity > 0;
  const start = isAttached ? [`${name}${isLetter && !spellings.shortEquals ? "" : "="}${first}`] : [name, first];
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

/** The orders in which the uses of the last command can stand. The typed ones keep theirs. */
function spellEndings(typed: readonly PlacedUse[], answered: readonly PlacedUse[], { scope, rest }: Scan): string[][] {
  const spellAll = (uses: readonly PlacedUse[]): string[] => spell(uses, scope);
  const isDashed = ({ entry }: PlacedUse): boolean => Boolean(entry.settings.afterDashes);
  const head = typed.slice(0, typed.findLastIndex((use) => !isOperand(use)) + 1);
  const later = [...typed.slice(head.length), ...answered];
  const options = spellAll(later.filter((use) => !isOperand(use)));
  const operands = spellAll(
    later.filter((use) => isOperand(use) && !isDashed(use)).sort((one, other) => one.entry.index - other.entry.index),
  );
  const end = later.some(isDashed) ? [END_OF_OPTIONS, ...spellAll(later.filter(isDashed))] : [];
  return [
    [...operands, ...options, ...rest, ...end],
    [...options, ...operands, ...rest, ...end],
    [...options, ...rest, END_OF_OPTIONS, ...operands],
    [...options, END_OF_OPTIONS, ...operands, ...rest],
  ].map((ending) => [...spellAll(head), ...ending]);
}

/** Whole command lines for the uses of a scan, the most natural first. */
export function spellWhole(typed: readonly PlacedUse[], answered: readonly PlacedUse[], scan: Scan): string[][] {
  const { scope, defaultedFrom } = scan;
  const at = (level: Scope, uses: readonly PlacedUse[]): PlacedUse[] =>
    uses.filter(({ entry }) => levelOf(entry, scope) === level);
  const endings = spellEndings(at(scope, typed), at(scope, answered), scan);
  return [false, true].flatMap((namesDefaults) => {
    const start = scope.lineage.slice(0, -1).flatMap((above) => {
      const name = namesDefaults || !defaultedFrom.includes(above) ? [scope.path[above.path.length] as string] : [];
      return [...spell(at(above, [...typed, ...answered]), scope), ...name];
    });
    return endings.map((ending) => [...start, ...ending]);
  });
}
