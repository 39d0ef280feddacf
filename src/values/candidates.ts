import { invalidArgument } from "../checks/arguments.js";

/** A word that completion offers, with or without a description. */
export type Candidate = string | { readonly value: string; readonly description?: string | undefined };

/** A candidate's word, and its description or "". */
export type Item = readonly [word: string, description: string];

function itemOf(candidate: unknown): Item[] {
  const { value, description } = (typeof candidate === "object" ? (candidate ?? {}) : { value: candidate }) as {
    value?: unknown;
    description?: unknown;
  };
  const isWord = typeof value === "number" || (typeof value === "string" && value !== "");
  return isWord ? [[`${value}`, typeof description === "string" ? description : ""]] : [];
}

/** What a `complete` function has given, without the candidates that are no word. */
export function itemsOf(candidates: readonly Candidate[]): Item[] {
  // A text is iterable too, and would give its letters.
  if (typeof candidates !== "object" || typeof candidates?.[Symbol.iterator] !== "function")
    throw invalidArgument("Completion", "an array of candidates from the function", candidates);
  return [...candidates].flatMap(itemOf);
}
