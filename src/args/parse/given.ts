import { toBoolean } from "../../values/conversion.js";
import { type Entry, isListOfLists } from "../define/fields/entry.js";
import type { Source } from "../define/types/commands.js";

/** Stands for the word of an option whose optional value was left out. */
export const IMPLICIT = null;

/** What the winning source says about an entry, before it is converted. */
export interface Given {
  readonly source: Exclude<Source, "default">;
  /** What to call it in an error: the option as typed, the variable or the config key. */
  name: string;
  /** Text, `IMPLICIT`, or an array for each use of a list of lists. Anything else comes from a config object. */
  words: unknown[];
  /** For a count: the bare uses after any number in `words`. */
  uses: number;
  /** Grows with each option on the command line, so that the last of two can be told. */
  order: number;
  /** An error about it is already reported, so no more should follow from it. */
  hasError: boolean;
  /** The converted value. A program's own conversion may open a file, so it must not run a second time. */
  value: unknown;
  /** The words may have been meant for a secret option, whose name was read as an operand or a value. */
  mayHoldSecret?: boolean | undefined;
}

/** By the index of the entry. */
export type Givens = (Given | undefined)[];

export function createGiven(source: Given["source"], name: string, words: unknown[]): Given {
  return { source, name, words, uses: 0, order: 0, hasError: false, value: undefined };
}

/** Adds a word, or its parts if there is a delimiter, and returns how many that were. */
export function addWord(words: unknown[], word: unknown, delimiter: string | false | undefined): number {
  if (!delimiter || typeof word !== "string") {
    words.push(word);
    return 1;
  }
  const parts = word.split(delimiter);
  for (const part of parts) words.push(part);
  return parts.length;
}

/** Adds the words of one use to those of the earlier ones, or puts them in their place. */
export function addUse(given: Given, entry: Entry, words: unknown[]): void {
  const isCounted = entry.kind === "count" && words[0] === IMPLICIT;
  given.uses = isCounted ? given.uses + 1 : 0;
  if (isCounted) return;
  if (!entry.gathers) given.words = words;
  else if (isListOfLists(entry)) given.words.push(words);
  else for (const word of words) given.words.push(word);
}

/** What a source gave, unless it only turns the entry off, as `--no-cache`, `VERBOSE=0` and an empty list do. */
export function activeGiven(entry: Entry, givens: Givens): Given | undefined {
  const given = givens[entry.index];
  if (!given || given.hasError || given.uses > 0) return given;
  const [word] = given.words;
  if (entry.arity > 0 || typeof word !== "string") return given.words.length > 0 ? given : undefined;
  return toBoolean(word) === (entry.settings.toggle === true && entry.settings.default === true) ? undefined : given;
}
