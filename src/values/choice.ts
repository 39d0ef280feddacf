import { invalidDefinition } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { sanitize } from "../checks/text-argument.js";
import { type ChoiceWord, findChoice, type ValueType } from "./conversion.js";

function isDetailed(word: unknown): word is ChoiceWord {
  return typeof (word as ChoiceWord | undefined)?.value === "string";
}

/** The value that each word and each alias gives. */
function valuesByName(words: readonly ChoiceWord[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const { value, aliases } of words) {
    for (const name of [value].concat(aliases ?? [])) {
      if (typeof name !== "string") throw invalidDefinition(`choice needs a text as each word, but got ${quote(name)}`);
      if ((values.get(name) ?? value) !== value) throw invalidDefinition(`${quote(name)} names two words of a choice`);
      values.set(name, value);
    }
  }
  return values;
}

function oneOf(choices: readonly string[], find: (text: string) => string | undefined): ValueType<string> {
  if (choices.length === 0) throw invalidDefinition("choice needs at least one word");
  return {
    kind: "choice",
    choices,
    "~convert"(text, messages) {
      const value = find(text);
      return value === undefined ? { expected: messages.oneOf(choices.map(sanitize)) } : { value };
    },
  };
}

/** `choice` for words that are only texts. */
export function oneOfWords(words: readonly string[]): ValueType<string> {
  return oneOf(words, (text) => findChoice(words, text));
}

function oneOfDetailed(given: readonly (string | ChoiceWord)[]): ValueType<string> {
  const words = given.map((word): ChoiceWord => (isDetailed(word) ? word : { value: word }));
  const values = valuesByName(words);
  const names = [...values.keys()];
  const shown = words.filter(({ hidden }) => !hidden).map(({ value }) => value);
  if (shown.length === 0) throw invalidDefinition("choice needs at least one word that is not hidden");
  return { ...oneOf(shown, (text) => values.get(findChoice(names, text) as string)), "~words": words };
}

/**
 * One of a list of words, in any letter case that leaves no doubt.
 *
 * @example option(choice(["debug", { value: "info", aliases: ["i"], description: "What is done" }]))
 */
export function choice<const Word extends string>(choices: readonly (Word | ChoiceWord<Word>)[]): ValueType<Word> {
  const hasDetails = Array.isArray(choices) && choices.some(isDetailed);
  return (hasDetails ? oneOfDetailed(choices) : oneOfWords(choices as readonly Word[])) as ValueType<Word>;
}
