// The sources below the command line: the environment, then the config object.

import type { Entry } from "../../define/fields/entry.js";
import type { Scope } from "../../define/scope/scope.js";
import { addWord, createGiven, type Given, type Givens } from "../given.js";
import { type Config, fromConfig } from "./config-lookup.js";

export type VariableLookup = (name: string) => string | undefined;

export interface LowerSources {
  readonly env: VariableLookup | undefined;
  readonly config: Config | undefined;
}

export function fromVariable(entry: Entry, env: VariableLookup | undefined): Given | undefined {
  const text = entry.env === undefined ? undefined : env?.(entry.env);
  if (!text) return undefined;
  const words: unknown[] = [];
  addWord(words, text, (entry.gathers || entry.arity > 1) && (entry.settings.delimiter ?? ","));
  return createGiven("env", entry.env as string, words);
}

/** Fills the gaps that the command line has left. */
export function addLowerSources(scope: Scope, givens: Givens, { env, config }: LowerSources): void {
  if (env) for (const entry of scope.entries) givens[entry.index] ??= fromVariable(entry, env);
  if (config) for (const entry of scope.entries) givens[entry.index] ??= fromConfig(entry, scope, config);
}
