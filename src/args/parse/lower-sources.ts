// The sources below the command line: the environment, then the config object.
import type { Entry } from "../define/checked-field.js";
import type { Scope } from "../define/scope.js";
import { createGiven, type Givens } from "./raw-values.js";

export type VariableLookup = (name: string) => string | undefined;
export type Config = Readonly<Record<string, unknown>>;

function takesSeveral(entry: Entry): boolean {
  return entry.gathers || entry.arity > 1;
}

/** Plain values become the text that a user would type, so every source passes the same checks. */
function toWord(value: unknown): unknown {
  return typeof value === "number" || typeof value === "bigint" || typeof value === "boolean"
    ? `${value}`
    : (value ?? undefined);
}

function configWords(entry: Entry, value: unknown): unknown[] {
  if (Array.isArray(value)) return takesSeveral(entry) ? value.flat().map(toWord) : [value];
  if (entry.type.kind !== "keyValue" || typeof value !== "object") return [toWord(value)];
  return Object.entries(value as object).map(([key, item]) =>
    typeof toWord(item) === "string" ? `${key}=${item}` : item,
  );
}

export function addLowerSources(
  scope: Scope,
  givens: Givens,
  env: VariableLookup | undefined,
  config: Config | undefined,
): void {
  for (const entry of scope.entries) {
    if (givens[entry.index]) continue;
    const text = entry.env === undefined ? undefined : env?.(entry.env);
    const isVariable = entry.kind === "variable" || entry.kind === "presence";
    const value = config && !isVariable && Object.hasOwn(config, entry.key) ? config[entry.key] : undefined;
    if (text) {
      givens[entry.index] = createGiven("env", entry.env as string, takesSeveral(entry) ? text.split(",") : [text]);
    } else if (value !== undefined && value !== null) {
      givens[entry.index] = createGiven("config", scope.messages.configKey(entry.key), configWords(entry, value));
    }
  }
}
