import { type Choice, plainLabel, plainText } from "./choices.js";

/**
 * The matches, from the closest down: the label is the query, is the query but for case and accents, starts with it,
 * has all its words, or has them only together with the description.
 */
type Ranks = [same: Choice[], alike: Choice[], starting: Choice[], holding: Choice[], described: Choice[]];

/** A text without letter case and accents, so that "zur" finds "Zürich". */
function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ς", "σ");
}

export function labelStartsWith(choice: Choice, text: string): boolean {
  return fold(plainLabel(choice)).startsWith(fold(text));
}

/** Whether a label holds `text` with a space after it. */
export function goesOnWithSpace(choices: readonly Choice[], text: string): boolean {
  const sought = `${fold(text)} `;
  return choices.some((choice) => choice.label.includes(" ") && fold(plainLabel(choice)).includes(sought));
}

function hasAll(text: string, words: readonly string[]): boolean {
  // This runs for each choice at each key. In a long list, `for of` or `every` would take longer than the search
  // itself.
  for (let index = 0; index < words.length; index++) if (!text.includes(words[index] as string)) return false;
  return true;
}

/** Gives the choices that hold every word of a query, the closest first and otherwise in their order. */
export function createFilter(choices: readonly Choice[]): (query: string) => readonly Choice[] {
  // Folding a long list would make a key lag, so it is done once, before the question is shown.
  const labels = choices.map((choice) => fold(plainLabel(choice)));
  const searchTexts = choices.map(({ description }, index) =>
    description ? `${labels[index]}\n${fold(plainText(description))}` : (labels[index] as string),
  );
  return (query) => {
    const phrase = fold(query).trim();
    if (phrase === "") return choices;
    const words = [...new Set(phrase.split(/\s+/))];
    const [same, alike, starting, holding, described] = [[], [], [], [], []] as Ranks;
    for (let index = 0; index < choices.length; index++) {
      const searchText = searchTexts[index] as string;
      if (!hasAll(searchText, words)) continue;
      const choice = choices[index] as Choice;
      const label = labels[index] as string;
      if (label === phrase) (plainLabel(choice) === query ? same : alike).push(choice);
      else if (label.startsWith(phrase)) starting.push(choice);
      else (label.length === searchText.length || hasAll(label, words) ? holding : described).push(choice);
    }
    return same.concat(alike, starting, holding, described);
  };
}
