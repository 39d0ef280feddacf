// The sources below the command line: the environment, then the config object.
import type { Scope } from "../define/scope.js";
import { addConfig, type Config } from "./config-lookup.js";
import { addWord, createGiven, type Givens } from "./raw-values.js";

export type VariableLookup = (name: string) => string | undefined;

export function addLowerSources(
  scope: Scope,
  givens: Givens,
  env: VariableLookup | undefined,
  config: Config | undefined,
): void {
  for (const entry of scope.entries) {
    const text = entry.env === undefined || givens[entry.index] ? undefined : env?.(entry.env);
    if (!text) continue;
    const words: unknown[] = [];
    addWord(words, text, (entry.gathers || entry.arity > 1) && (entry.settings.delimiter ?? ","));
    givens[entry.index] = createGiven("env", entry.env as string, words);
  }
  if (config) addConfig(scope, givens, config);
}
