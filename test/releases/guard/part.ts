import type { Version } from "../releases.js";
import type { Draw } from "./settings.js";

/** What a build did with one input. It has either a result or an error. */
export interface Outcome {
  // biome-ignore lint/suspicious/noExplicitAny: each part has results of its own shape
  result?: any;
  /** The codes of the errors. */
  error?: string[];
  /** What it had delivered when it failed, and between failures. */
  delivered?: unknown[];
  /** What a message or a description holds. A later build may word it otherwise and add to it, but not drop any. */
  mentions?: string[];
}

export interface Input {
  /** Enough to reproduce it. */
  source: string;
}

export const lostMentions = (before: Outcome, after: Outcome) =>
  (before.mentions ?? []).filter((mention) => !after.mentions?.includes(mention));

/** An input on which a build departs from a release. */
export interface Difference<Case extends Input = Input> {
  input: Case;
  before: Outcome;
  after: Outcome;
  /** The other releases that do with this input what the build does. */
  asIn: Version[];
}

/** A difference that is meant. docs/upgrading.md has a row of the same name. */
export interface Correction<Case extends Input = Input> {
  name: string;
  differsFrom: Version[];
  /** Set where so few inputs meet it that a run may have none. Any other correction that is never met is stale. */
  isRare?: true;
  /** Says what in the input causes it and how the outcome changes, so that no other difference passes with it. */
  matches(difference: Difference<Case>): unknown;
}

/** One kind of generated input, and the way to try it on a build. */
export interface Part<Case extends Input = Input> {
  name: string;
  /** How many inputs each release gets. */
  count: number;
  generate(draw: Draw, index: number): Case;
  observe(checkout: string, inputs: Case[]): Promise<Outcome[]>;
  corrections: Correction<Case>[];
}
