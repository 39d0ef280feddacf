// An answer takes the place of words that were never typed. It goes into the scan directly, so that it can be any text.

import { isDeepEqual } from "../../host/runtime.js";
import { type Conversion, convert, type ValueType } from "../../values/conversion.js";
import { type Entry, isVariable } from "../define/fields/entry.js";
import { displayName } from "../define/scope/option-names.js";
import type { Scope } from "../define/scope/scope.js";
import type { Subcommand } from "../define/scope/subcommands.js";
import { addUse, createGiven, type Given } from "../parse/given.js";
import { addLowerSources, fromVariable } from "../parse/sources/lower-sources.js";
import type { UsageError } from "../parse/usage-error.js";
import { resolveValue } from "../parse/values/typed-values.js";
import { refusedValue } from "../parse/values/value-errors.js";
import type { Scan } from "../parse/words/scan.js";
import { scanAndLoad } from "../parse/words/scanner.js";

/** The words of each use of a field. A list of operands has a use for each. */
export type Uses = readonly (readonly unknown[])[];

export interface Answer {
  readonly entry: Entry;
  readonly uses: Uses;
  /** It holds the converted value. */
  readonly given: Given;
}

/** A type that converts no text twice once it has taken it, since a program's own conversion may open a file. */
function remembering(type: ValueType<unknown>): ValueType<unknown> {
  const taken = new Map<string, Conversion<unknown>>();
  return {
    ...type,
    "~convert"(text, messages) {
      const conversion = taken.get(text) ?? type["~convert"](text, messages);
      if ("value" in conversion) taken.set(text, conversion);
      return conversion;
    },
  };
}

/** Judges what is answered for one field, by the steps and with the messages of the command line. */
export class AnswerJudge {
  readonly #scope: Scope;
  readonly #entry: Entry;
  readonly #type: ValueType<unknown>;

  constructor(scope: Scope, entry: Entry) {
    this.#scope = scope;
    this.#entry = entry;
    this.#type = remembering(entry.type);
  }

  #givenOf(uses: Uses): Given {
    const entry = this.#entry;
    const given = createGiven(isVariable(entry) ? "env" : "argv", displayName(entry, this.#scope.prefixes), []);
    for (const words of uses) addUse(given, entry, [...words]);
    return given;
  }

  /** Why the field's type refuses one word of several, if it does. */
  refusalOf(word: string): string | undefined {
    const conversion = convert(this.#type, word, this.#scope.messages);
    if ("value" in conversion) return undefined;
    return refusedValue(this.#scope, this.#entry, this.#givenOf([[word]]), word, conversion).message;
  }

  /** The whole answer, or why its type or a transform refuses it. */
  judge(uses: Uses): Answer | string {
    const given = this.#givenOf(uses);
    const errors: UsageError[] = [];
    resolveValue(this.#scope, { ...this.#entry, type: this.#type }, given, errors);
    return errors[0]?.message ?? { entry: this.#entry, uses, given };
  }
}

/** The name and the text of a variable. Undefined if it would be split otherwise than it was answered. */
export function assignmentOf({ entry, given }: Answer): [string, string] | undefined {
  const text = given.words.join(",");
  return isDeepEqual(fromVariable(entry, () => text)?.words, given.words) ? [given.name, text] : undefined;
}

/** What a person has added to a command line. */
export interface Additions {
  readonly picked: readonly Subcommand[];
  readonly answers: readonly Answer[];
}

/** Scans the words of an earlier scan again, with the additions. `earlier` must have had no other answers. */
export async function scanWithAdditions(earlier: Scan, { picked, answers }: Additions): Promise<Scan> {
  const scan = await scanAndLoad(earlier.scope.root, earlier.argv, { picked });
  // What was converted is kept. The config is left out, since it can depend on the command and on the answers.
  for (const { index } of earlier.scope.entries) {
    const given = earlier.givens[index];
    if (given && given.source !== "config") scan.givens[index] = given;
  }
  for (const { entry, uses, given } of answers) {
    scan.givens[entry.index] = given;
    scan.use(entry, given.name);
    if (!isVariable(entry)) for (const words of uses) scan.uses.push({ entry, words });
  }
  // An answered variable is set for every field that reads it, as it will be in the line that is shown.
  const assignments = answers.filter(({ entry }) => isVariable(entry)).map(assignmentOf);
  const variables = new Map(assignments.filter((assignment) => assignment !== undefined));
  addLowerSources(scan.scope, scan.givens, { env: (name) => variables.get(name), config: undefined });
  return scan;
}
