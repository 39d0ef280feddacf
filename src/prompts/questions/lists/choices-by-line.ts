// Off a terminal, choices are listed, and named by label or number.

import { harmless } from "../../../cells/harmless.js";
import { quote } from "../../../checks/quote.js";
import { stderrColors } from "../../../termcolor/colors.js";
import { type Conversion, findChoice, VALUE_MESSAGES } from "../../../values/conversion.js";
import { accept } from "../verdict.js";
import { type Choice, disabledReason, noteOf, plainLabel } from "./choices.js";

const MOST_LISTED_IN_ERROR = 12;
const NUMBER = /^\s*\d+\s*$/;

export function describeLabels(choices: readonly Choice[]): string {
  return choices.length > MOST_LISTED_IN_ERROR ? "one of the labels" : VALUE_MESSAGES.oneOf(choices.map(plainLabel));
}

export function unlessDisabled(choice: Choice): Conversion<Choice> {
  if (!choice.disabled) return accept(choice);
  const reason = typeof choice.disabled === "string" ? ` (${disabledReason(choice)})` : "";
  return { reason: `${plainLabel(choice)} is not available${reason}` };
}

export class ChoicesByLine {
  /** By label in small letters, so that a long answer takes no search of the list for each of its parts. */
  private readonly byLabel = new Map<string, Choice[]>();
  /** Among choices such as "2" and "4", an answer of 2 must have one meaning. */
  private isNumbered = true;
  private mostCommas = 0;

  constructor(private readonly choices: readonly Choice[]) {
    for (const choice of choices) {
      const label = plainLabel(choice).toLowerCase();
      const alike = this.byLabel.get(label);
      if (alike) alike.push(choice);
      else this.byLabel.set(label, [choice]);
      if (NUMBER.test(label)) this.isNumbered = false;
      this.mostCommas = Math.max(this.mostCommas, label.split(",").length - 1);
    }
  }

  listing(): string {
    const lines = this.choices.map((choice, index) => {
      const note = noteOf(choice);
      return `  ${this.isNumbered ? `${index + 1})` : "-"} ${harmless(choice.label)}${note && `  ${stderrColors.dim(note)}`}\n`;
    });
    return lines.join("");
  }

  labelled(text: string): Choice | undefined {
    const find = (label: string): Choice | undefined => {
      const alike = this.byLabel.get(label.toLowerCase()) ?? [];
      const labels = alike.map(plainLabel);
      return alike[labels.indexOf(findChoice(labels, label) as string)];
    };
    return find(text) ?? find(text.trim());
  }

  private named(text: string): Choice | undefined {
    return this.labelled(text) ?? (this.isNumbered && NUMBER.test(text) ? this.choices[Number(text) - 1] : undefined);
  }

  private expected(): string {
    const { choices } = this;
    return describeLabels(choices) + (this.isNumbered ? `, or a number from 1 to ${choices.length}` : "");
  }

  one(line: string): Conversion<Choice> {
    const choice = this.named(line);
    return choice ? unlessDisabled(choice) : { expected: this.expected() };
  }

  /** Commas part the names, except where they belong to a label. The longest label wins. */
  several(line: string): Conversion<Choice[]> {
    const parts = line.split(",");
    const found: Choice[] = [];
    for (let start = 0; start < parts.length; ) {
      const part = (parts[start] as string).trim();
      let end = Math.min(parts.length, start + this.mostCommas + 1);
      const attempt = (): Choice | undefined => this.named(parts.slice(start, end).join(","));
      while (end > start + 1 && !attempt()) end--;
      const choice = part === "" && end === start + 1 ? null : attempt();
      if (choice === undefined) return { reason: `${quote(part)} is not ${this.expected()}` };
      if (choice) found.push(choice);
      start = end;
    }
    return accept(found);
  }
}

/** The result of a search whose label is the query, or else the only one. */
export function soleResult(results: readonly Choice[], query: string): Choice | undefined {
  if (results.length === 1) return results[0];
  const exact = new ChoicesByLine(results).labelled(query);
  const hasTwin = exact && results.some((other) => other !== exact && plainLabel(other) === plainLabel(exact));
  return hasTwin ? undefined : exact;
}
