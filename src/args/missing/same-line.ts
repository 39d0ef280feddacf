// The command line that would have done what a line and its answers do.

import { programName } from "../../host/process/main-script.js";
import { isDeepEqual, isWindows } from "../../host/runtime.js";
import { type Entry, isVariable } from "../define/fields/entry.js";
import type { Givens } from "../parse/given.js";
import { scanLineAndLoad } from "../parse/rewrite.js";
import { isSecret } from "../parse/secrets.js";
import { fromVariable } from "../parse/sources/lower-sources.js";
import { impliedValues } from "../parse/sources/relations.js";
import type { Scan, Use } from "../parse/words/scan.js";
import { noteStraySecret } from "../parse/words/secret-words.js";
import type { Additions, Answer } from "./answers.js";
import { shellLine } from "./shell-words.js";
import { type PlacedUse, spellAtEnd, spellWhole } from "./spellings.js";

export interface SameLine {
  readonly text: string;
  /** The secret fields that the line lacks. */
  readonly leftOut: readonly Entry[];
  /** The uses in the order of the line, with those of the secrets at the places that they had. */
  readonly uses: readonly Use[];
}

/** What the words of a line mean, without the fields in `ignored`. It converts nothing. */
function meaningOf(scan: Scan, ignored: readonly Entry[]): unknown {
  const { scope, uses, rest } = scan;
  const used = new Set(uses.map(({ entry }) => entry));
  const givens: Givens = scope.entries.map((entry) => {
    const given = scan.givens[entry.index];
    return given?.source === "argv" && used.has(entry) && !ignored.includes(entry) ? given : undefined;
  });
  return [scope.path, rest, givens.map((given) => given && [given.words, given.uses]), impliedValues(scope, givens)];
}

/** The first spelling that the parser reads as it has read the line with its answers, and the uses in it. */
async function firstFaithful(
  spellings: readonly string[][],
  scan: Scan,
  leftOut: readonly Entry[],
): Promise<{ words: string[]; uses: Use[] } | undefined> {
  const meant = meaningOf(scan, leftOut);
  for (const words of spellings) {
    const tried = await scanLineAndLoad(scan.scope.root, words);
    if (tried.errors.length === 0 && !tried.request && isDeepEqual(meaningOf(tried, []), meant))
      return { words, uses: tried.uses };
  }
  return undefined;
}

/** The name and the text of a variable. Undefined if it would be split otherwise than it was answered. */
function assignmentOf({ entry, given }: Answer): [string, string] | undefined {
  const text = given.words.join(",");
  return isDeepEqual(fromVariable(entry, () => text)?.words, given.words) ? [given.name, text] : undefined;
}

/**
 * `scan` has the additions, and `typed` are the words before `rewrite`. Undefined if there is no such line, as when an
 * item of a list is the name of an option.
 */
export async function findSameLine(
  typed: readonly string[],
  scan: Scan,
  { picked, answers }: Additions,
): Promise<SameLine | undefined> {
  const { scope, givens, rest } = scan;
  // A secret that was read as something else could be any word.
  for (const word of rest) noteStraySecret(scan, word);
  if (scan.hasStraySecret) return undefined;
  const uses = scan.uses as readonly PlacedUse[];
  const answered = new Set(answers.map(({ entry }) => entry));
  const used = new Set([...uses.map(({ entry }) => entry), ...answered]);
  const leftOut = [...used].filter((entry) => isSecret(scope, entry, givens[entry.index]));
  const shown = uses.filter(({ entry }) => !leftOut.includes(entry));
  const added = shown.filter(({ entry }) => answered.has(entry));
  const spellings = spellWhole(
    shown.filter(({ entry }) => !answered.has(entry)),
    added,
    scan,
  );
  // The person's own words are kept where they hold no secret, since they may have an alias or a response file.
  if (leftOut.every((entry) => answered.has(entry)))
    spellings.unshift([...typed, ...picked.map(({ key }) => key), ...spellAtEnd(added, scope)]);

  const found = await firstFaithful(spellings, scan, leftOut);
  const variables = answers.filter(({ entry }) => isVariable(entry) && !leftOut.includes(entry)).map(assignmentOf);
  if (!found || !variables.every((variable) => variable !== undefined)) return undefined;
  const program = scope.root.definition.name ?? programName() ?? scope.root.words;
  const text = shellLine(variables, [...program.split(" "), ...found.words], isWindows());
  for (const [place, use] of uses.entries()) if (leftOut.includes(use.entry)) found.uses.splice(place, 0, use);
  return text === undefined ? undefined : { text, leftOut, uses: found.uses };
}
