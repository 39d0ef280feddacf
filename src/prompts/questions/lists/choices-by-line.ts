// Choices where no list can be drawn: they are printed, and a line names them by label or by number.

import { harmless } from "../../../cells/harmless.js";
import { quote } from "../../../checks/quote.js";
import { stderrColors } from "../../../termcolor/colors.js";
import type { Conversion } from "../../../values/conversion.js";
import { accept } from "../verdict.js";
import { type Choice, disabledReason, groupBy, noteOf, plainLabel } from "./choices.js";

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
  const labels = choices.length > MOST_LISTED_IN_ERROR ? "the labels" : choices.map(plainLabel).join(", ");
  return `one of ${labels}${areNumbered(choices) ? `, or a number from 1 to ${choices.length}` : ""}`;
}

/** A line for each choice, to stand above the question. */
export function listChoices(choices: readonly Choice[]): string {
  const hasNumbers = areNumbered(choices);
  const lines = choices.map((choice, index) => {
    const note = noteOf(choice);
    return `  ${hasNumbers ? `${index + 1})` : "-"} ${harmless(choice.label)}${note && `  ${stderrColors.dim(note)}`}\n`;
  });
  return lines.join("");
}

export function acceptUnlessDisabled(choice: Choice): Conversion<Choice> {
  if (!choice.disabled) return accept(choice);
  const reason = typeof choice.disabled === "string" ? ` (${disabledReason(choice)})` : "";
  return { reason: `${plainLabel(choice)} is not available${reason}` };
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
      if (!choice) return { reason: `${quote(part)} is not ${describeAnswers(choices)}` };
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
