// Choices where no list can be drawn: they are printed, and a line names them by label or by number.

import { quote } from "../../../checks/quote.js";
import { hanging } from "../../../screen/fit.js";
import { words } from "../../../screen/messages.js";
import { styled } from "../../../screen/theme.js";
import type { Conversion } from "../../../values/conversion.js";
import { accept } from "../verdict.js";
import {
  type Choice,
  disabledReason,
  groupBy,
  headingLines,
  type ListedChoice,
  linesOf,
  noteOf,
  plainLabel,
} from "./choices.js";

type Finder = (text: string) => Choice | undefined;

const MOST_LISTED_IN_ERROR = 12;
const NUMBER = /^\s*\d+\s*$/;

/** Among labels such as "2" and "4", an answer of 2 would have two meanings, so such choices get no numbers. */
function areNumbered(choices: readonly Choice[]): boolean {
  return !choices.some((choice) => NUMBER.test(plainLabel(choice)));
}

/** Finds the choice with a label: exactly, or in another letter case if that leaves no doubt. */
function finderByLabel(choices: readonly Choice[]): Finder {
  // A line can name thousands of choices, and a search of the list for each would be slow.
  const byLowerCase = groupBy(choices, (choice) => plainLabel(choice).toLowerCase());
  const find: Finder = (label) => {
    const alike = byLowerCase.get(label.toLowerCase()) ?? [];
    return alike.length === 1 ? alike[0] : alike.find((choice) => plainLabel(choice) === label);
  };
  return (text) => find(text) ?? find(text.trim());
}

function finderByLabelOrNumber(choices: readonly Choice[]): Finder {
  const findLabel = finderByLabel(choices);
  const hasNumbers = areNumbered(choices);
  return (text) => findLabel(text) ?? (hasNumbers && NUMBER.test(text) ? choices[Number(text) - 1] : undefined);
}

function describeAnswers(choices: readonly Choice[]): string {
  const { oneOf, oneOfTheLabels, orNumber } = words();
  const labels = choices.length > MOST_LISTED_IN_ERROR ? oneOfTheLabels : oneOf(choices.map(plainLabel));
  return areNumbered(choices) ? orNumber(labels, choices.length) : labels;
}

/** The lines of the choices and their headings, to stand above the question. */
export function listChoices(choices: readonly ListedChoice[]): string {
  const hasNumbers = areNumbered(choices);
  const lines = choices.flatMap((choice, index) => {
    const note = styled("muted", noteOf(choice).join("\n"));
    const text = linesOf(choice.label).join("\n") + (note && `  ${note}`);
    const listed = hanging(`  ${hasNumbers ? `${index + 1})` : "-"} `, text.split("\n"));
    return [...headingLines(choice, choices[index - 1]), listed];
  });
  return `${lines.join("\n")}\n`;
}

export function acceptUnlessDisabled(choice: Choice): Conversion<Choice> {
  return choice.disabled
    ? { reason: words().disabledChoice(plainLabel(choice), disabledReason(choice)) }
    : accept(choice);
}

/** The choice that a line names. */
export function choiceInLine(choices: readonly Choice[], line: string): Conversion<Choice> {
  const choice = finderByLabelOrNumber(choices)(line);
  return choice ? acceptUnlessDisabled(choice) : { expected: describeAnswers(choices) };
}

/** The choices that a line names, with commas between them. A label can hold commas too, so the longest label wins. */
export function choicesInLine(choices: readonly Choice[], line: string): Conversion<Choice[]> {
  const find = finderByLabelOrNumber(choices);
  const mostParts = choices.reduce((most, choice) => Math.max(most, plainLabel(choice).split(",").length), 1);
  const parts = line.split(",");
  const found: Choice[] = [];
  for (let start = 0; start < parts.length; ) {
    const part = (parts[start] as string).trim();
    let end = Math.min(parts.length, start + mostParts);
    const attempt = (): Choice | undefined => find(parts.slice(start, end).join(","));
    while (end > start + 1 && !attempt()) end--;
    const isBlank = part === "" && end === start + 1;
    if (!isBlank) {
      const choice = attempt();
      if (!choice) return { reason: words().noSuchChoice(quote(part), describeAnswers(choices)) };
      found.push(choice);
    }
    start = end;
  }
  return accept(found);
}

/** The result of a search that leaves no doubt: the only one, or the only one whose label is the query. */
export function soleResult(results: readonly Choice[], query: string): Choice | undefined {
  if (results.length === 1) return results[0];
  const exact = finderByLabel(results)(query);
  const hasTwin = exact && results.some((other) => other !== exact && plainLabel(other) === plainLabel(exact));
  return hasTwin ? undefined : exact;
}
