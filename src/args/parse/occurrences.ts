import { invalidArgument } from "../../checks/arguments.js";
import { IMPLICIT } from "./given.js";
import type { Use } from "./words/scan.js";

/** One use of an option, or one operand. */
export interface Occurrence<Key extends PropertyKey = string> {
  readonly key: Key;
  /** Its values as typed, after any split at a `delimiter`. A bare flag has none, and `--no-name` has `"false"`. */
  readonly words: readonly string[];
}

const USES = /* @__PURE__ */ Symbol.for("ttykit.uses.1");

/** Ties the uses to a result or a context, out of sight of the programs that compare or print one. */
export function withUses<Line extends object>(line: Line, uses: readonly Use[]): Line {
  return Object.defineProperty(line, USES, { value: uses });
}

/**
 * Each use of an option and each operand, in the order of the command line. It takes a result of `parse` whose kind is
 * `"ok"`, or the context of a handler or a hook.
 *
 * @example occurrences(context) // [{ key: "include", words: ["*.c"] }, { key: "exclude", words: ["*"] }]
 */
export function occurrences<Line extends { readonly sources: object }>(
  line: Line,
): Occurrence<Line extends unknown ? keyof Line["sources"] : never>[] {
  const uses = (line as { [USES]?: readonly Use[] } | undefined)?.[USES];
  if (!uses)
    throw invalidArgument("occurrences", 'a result of kind "ok" or a handler\'s context, and no copy of one', line);
  return uses.map(({ entry, words }) => ({
    key: entry?.key as never,
    words: words.filter((word) => word !== IMPLICIT) as string[],
  }));
}
