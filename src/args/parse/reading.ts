// A command line that `run` has read, and what `run` hands to `onMissing` so that it can be read again with answers.

import type { Resolution } from "./resolve.js";
import type { LowerSources } from "./sources/lower-sources.js";
import type { Scan } from "./words/scan.js";

export interface Reading {
  readonly scan: Scan;
  readonly sources: LowerSources;
  readonly result: Resolution;
  /** The value of every entry, also of one whose key a subcommand reuses. */
  readonly byIndex: readonly unknown[];
}

export interface FaultyLine {
  /** The words before `rewrite`. */
  readonly typed: readonly string[];
  readonly reading: Reading;
  /** Loads the config for a scan, and resolves it. */
  readonly read: (scan: Scan) => Promise<Reading>;
}

/** The type of `askMissing`, from `ttykit/prompts`. What it takes and gives is for ttykit's own use. */
export type OnMissing = (line: never) => Promise<unknown>;
