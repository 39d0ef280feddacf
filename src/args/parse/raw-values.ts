import type { Source } from "../define/command-types.js";

/** Stands for the word of an option whose optional value was left out. */
export const IMPLICIT = null;

/** What the winning source says about an entry, before it is converted. */
export interface Given {
  readonly source: Exclude<Source, "default">;
  /** What to call it in an error: the option as typed, the variable or the config key. */
  name: string;
  /** Text, or `IMPLICIT`. Anything else comes from a config object, and is refused. */
  words: unknown[];
  /** For a count: the bare uses after any number in `words`. */
  uses: number;
  /** An error about it is already reported, so no more should follow from it. */
  broken: boolean;
}

/** By the index of the entry. */
export type Givens = (Given | undefined)[];

export function createGiven(source: Given["source"], name: string, words: unknown[]): Given {
  return { source, name, words, uses: 0, broken: false };
}
