import { type Choice, plainLabel, plainText } from "./choices.js";

type Ranks = [Choice[], Choice[], Choice[], Choice[], Choice[]];

/** Without letter case and accents, so that "zur" finds "Zürich". */
function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ς", "σ");
}

export function startsWith(choice: Choice, text: string): boolean {
  return fold(plainLabel(choice)).startsWith(fold(text));
}

/** Whether a label holds `text` with a space after it. */
export function goesOnWithSpace(choices: readonly Choice[], text: string): boolean {
  const sought = `${fold(text)} `;
  return choices.some((choice) => choice.label.includes(" ") && fold(plainLabel(choice)).includes(sought));
}

function hasAll(text: string, words: readonly string[]): boolean {
  // Before the compiler has warmed up, an iterator for each choice costs more than the search.
  for (let index = 0; index < words.length; index++) if (!text.includes(words[index] as string)) return false;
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
    const [same, alike, starting, holding, described] = [[], [], [], [], []] as Ranks;
    for (let index = 0; index < choices.length; index++) {
      const whole = wholes[index] as string;
      if (!hasAll(whole, words)) continue;
      const choice = choices[index] as Choice;
      const label = labels[index] as string;
      if (label === phrase) (plainLabel(choice) === query ? same : alike).push(choice);
      else if (label.startsWith(phrase)) starting.push(choice);
      else (label.length === whole.length || hasAll(label, words) ? holding : described).push(choice);
    }
    return same.concat(alike, starting, holding, described);
  };
}
