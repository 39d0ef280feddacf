import type { Source } from "../define/command-types.js";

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
  broken: boolean;
  /** Kept once it is made, so that a program's own conversions run once though a `config` function sees it first. */
  value: unknown;
  /** The words may have been meant for a secret option, whose name was read as an operand or a value. */
  mayHoldSecret?: boolean | undefined;
}

/** By the index of the entry. */
export type Givens = (Given | undefined)[];

export function createGiven(source: Given["source"], name: string, words: unknown[]): Given {
  return { source, name, words, uses: 0, order: 0, broken: false, value: undefined };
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
