import { fold } from "../fold.js";
import { type Choice, type ListedChoice, plainLabel, plainText } from "./choices.js";

/**
 * The matches, from the closest down: the label is the query, is the query but for case and accents, starts with it,
 * has all its words, or has them only together with the description.
 */
type Ranks = [same: Choice[], alike: Choice[], starting: Choice[], holding: Choice[], described: Choice[]];

export function labelStartsWith(choice: Choice, text: string): boolean {
  return fold(plainLabel(choice)).startsWith(fold(text));
}

/** Whether a label holds `text` with a space after it. */
export function goesOnWithSpace(choices: readonly Choice[], text: string): boolean {
  const sought = `${fold(text)} `;
  return choices.some((choice) => /[ \n]/.test(choice.label) && fold(plainLabel(choice)).includes(sought));
}

function hasAll(text: string, words: readonly string[]): boolean {
  // This runs for each choice at each key. In a long list, `for of` or `every` would take longer than the search
  // itself.
  for (let index = 0; index < words.length; index++) if (!text.includes(words[index] as string)) return false;
  return true;
}

interface Matches {
  readonly matches: readonly ListedChoice[];
  /** The best of them that can be picked. */
  readonly closest?: ListedChoice | undefined;
}

export type Filter = (query: string) => Matches;

/**
 * Gives the choices that hold every word of a query, the closest first. Sorting would take choices away from their
 * headings, so a list that has any keeps its order.
 */
export function createFilter(choices: readonly ListedChoice[]): Filter {
  const keepsOrder = choices.at(-1)?.section !== undefined;
  // Folding a long list would make a key lag, so it is done once, before the question is shown.
  const labels = choices.map((choice) => fold(plainLabel(choice)));
  const searchTexts = choices.map(({ description }, index) =>
    description ? `${labels[index]}\n${fold(plainText(description))}` : (labels[index] as string),
  );
  return (query) => {
    const phrase = fold(query).trim();
    if (phrase === "") return { matches: choices };
    const words = [...new Set(phrase.split(/\s+/))];
    const ranks: Ranks = [[], [], [], [], []];
    const [same, alike, starting, holding, described] = ranks;
    const inOrder: ListedChoice[] = [];
    for (let index = 0; index < choices.length; index++) {
      const searchText = searchTexts[index] as string;
      if (!hasAll(searchText, words)) continue;
      const choice = choices[index] as Choice;
      const label = labels[index] as string;
      if (keepsOrder) inOrder.push(choice);
      if (label === phrase) (plainLabel(choice) === query ? same : alike).push(choice);
      else if (label.startsWith(phrase)) starting.push(choice);
      else (label.length === searchText.length || hasAll(label, words) ? holding : described).push(choice);
    }
    const closest = ranks.flatMap((rank) => rank.find(({ disabled }) => !disabled) ?? [])[0];
    return { matches: keepsOrder ? inOrder : same.concat(alike, starting, holding, described), closest };
  };
}
