import { type Choice, plainLabel, plainText } from "./choices.js";

/** Without letter case and accents, so that "zur" finds "Zürich". */
function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ς", "σ");
}

function hasAll(text: string, words: readonly string[]): boolean {
  for (const word of words) if (!text.includes(word)) return false;
  return true;
}

/** Gives the choices that hold every word of a query, the closest first and otherwise in their order. */
export function createFilter(choices: readonly Choice[]): (query: string) => readonly Choice[] {
  // Done before the first key, which must not wait for it.
  const labels = choices.map((choice) => fold(plainLabel(choice)));
  const wholes = choices.map(({ description }, index) =>
    description ? `${labels[index]}\n${fold(plainText(description))}` : (labels[index] as string),
  );
  return (query) => {
    const phrase = fold(query).trim();
    if (phrase === "") return choices;
    const words = [...new Set(phrase.split(/\s+/))];
    const ranks: Choice[][] = [[], [], [], [], []];
    for (let index = 0; index < choices.length; index++) {
      if (!hasAll(wholes[index] as string, words)) continue;
      const [choice, label] = [choices[index] as Choice, labels[index] as string];
      const ifEqual = label === phrase && plainLabel(choice) === query ? 0 : 1;
      const rank = label === phrase ? ifEqual : label.startsWith(phrase) ? 2 : hasAll(label, words) ? 3 : 4;
      ranks[rank]?.push(choice);
    }
    return ([] as Choice[]).concat(...ranks);
  };
}
