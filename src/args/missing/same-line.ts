// The command line that would have done what a line and its answers do.

import { redact } from "../../checks/redact.js";
import { programName } from "../../host/process/main-script.js";
import { isDeepEqual, isWindows } from "../../host/runtime.js";
import { type Entry, isVariable } from "../define/fields/entry.js";
import { type Givens, IMPLICIT } from "../parse/given.js";
import { scanLineAndLoad } from "../parse/rewrite.js";
import { isSecret } from "../parse/secrets.js";
import { impliedValues } from "../parse/sources/relations.js";
import type { Scan, Use } from "../parse/words/scan.js";
import { noteStraySecret, valuesAtSecretNames } from "../parse/words/secret-words.js";
import { type Additions, type Answer, assignmentOf } from "./answers.js";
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

interface Spelling {
  readonly words: readonly string[];
  readonly leftOut: readonly Entry[];
}

/** The first spelling that the parser reads as it has read the line with its answers, and the uses in it. */
async function firstFaithful(
  spellings: readonly Spelling[],
  scan: Scan,
): Promise<(Spelling & { uses: Use[] }) | undefined> {
  for (const { words, leftOut } of spellings) {
    const tried = await scanLineAndLoad(scan.scope.root, words);
    if (tried.errors.length === 0 && !tried.request && isDeepEqual(meaningOf(tried, []), meaningOf(scan, leftOut)))
      return { words, leftOut, uses: tried.uses };
  }
  return undefined;
}

/** Whether a secret was read as something else, so that it could be any word. */
function hasStraySecret(scan: Scan, typed: readonly PlacedUse[]): boolean {
  for (const word of scan.rest) noteStraySecret(scan, word);
  // In `-p hunter2`, where a value must be attached, the operand may be meant as the value.
  const precedesOperand = ({ entry, words }: PlacedUse, place: number): boolean =>
    Boolean(entry.settings.secret && entry.arity > 0 && words[0] === IMPLICIT) &&
    (scan.rest.length > 0 || typed[place + 1]?.entry.kind === "positional");
  return scan.hasStraySecret || typed.some(precedesOperand);
}

/** Whether any of the typed words is a secret, and not just the name of an alias or a file that gives one. */
function holdSecret(typed: readonly string[], secretUses: readonly PlacedUse[], scan: Scan): boolean {
  const text = typed.join(" ");
  const secrets = secretUses.map(({ words }) => words);
  return valuesAtSecretNames(scan, typed).length > 0 || redact(text, secrets) !== text;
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
  const { scope, givens } = scan;
  const uses = scan.uses as readonly PlacedUse[];
  const answered = new Set(answers.map(({ entry }) => entry));
  const typedUses = uses.filter(({ entry }) => !answered.has(entry));
  if (hasStraySecret(scan, typedUses)) return undefined;
  // A bare option has no value to keep secret.
  const valued = new Set([
    ...typedUses.flatMap(({ entry, words }) => (words[0] === IMPLICIT ? [] : entry)),
    ...answered,
  ]);
  const secrets = [...valued].filter((entry) => isSecret(scope, entry, givens[entry.index]));
  const isShown = ({ entry }: Pick<Answer, "entry">): boolean => !secrets.includes(entry);

  const added = uses.filter((use) => answered.has(use.entry) && isShown(use));
  const spellings = spellWhole(typedUses.filter(isShown), added, scan).map((words) => ({ words, leftOut: secrets }));
  // The person's own words come first, since they may have an alias or a response file.
  const secretUses = typedUses.filter((use) => !isShown(use));
  if (!holdSecret(typed, secretUses, scan)) {
    const words = [...typed, ...picked.map(({ key }) => key), ...spellAtEnd(added, scope)];
    spellings.unshift({ words, leftOut: secrets.filter((entry) => answered.has(entry)) });
  }

  const found = await firstFaithful(spellings, scan);
  const variables = answers.filter((answer) => isVariable(answer.entry) && isShown(answer)).map(assignmentOf);
  if (!found || !variables.every((variable) => variable !== undefined)) return undefined;
  const { words, leftOut } = found;
  const program = scope.root.definition.name ?? programName() ?? scope.root.words;
  const text = shellLine(variables, [...program.split(" "), ...words], isWindows());
  for (const [place, use] of uses.entries()) if (leftOut.includes(use.entry)) found.uses.splice(place, 0, use);
  return text === undefined ? undefined : { text, leftOut, uses: found.uses };
}
