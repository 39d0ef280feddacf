import { harmless, harmlessLines } from "../../../cells/harmless.js";
import { stripAnsi } from "../../../cells/width.js";
import { invalidArgument } from "../../../checks/arguments.js";
import { spellControls, toText } from "../../../checks/quote.js";
import { TtykitError } from "../../../errors.js";
import { words } from "../../../screen/messages.js";
import { styled } from "../../../screen/theme.js";

const MOST_NAMED = 8;

/** A choice that is more than a word. */
export interface Choice<Value = unknown> {
  readonly label: string;
  readonly value: Value;
  /** Shown beside the label. */
  readonly description?: string | undefined;
  /** It is shown but cannot be picked. A text gives the reason. */
  readonly disabled?: boolean | string | undefined;
}

/** A title among choices, over those that follow it. It cannot be picked. */
export interface ChoiceHeading {
  readonly heading: string;
}

/** The value that a word or a {@link Choice} gives. */
export type Chosen<Given> = Given extends Choice<infer Value> ? Value : Given extends ChoiceHeading ? never : Given;

/** A choice as a list holds it. A heading is none, so nothing that counts, numbers or picks can meet one. */
export interface ListedChoice extends Choice {
  /** The heading above it. All the choices under one share this object. */
  readonly section?: ChoiceHeading | undefined;
}

/** An object with a label or a value is a choice, whatever other members it has. */
function isHeading(given: string | Choice | ChoiceHeading): given is ChoiceHeading {
  const { heading, label, value } = Object(given) as Partial<Choice & ChoiceHeading>;
  return heading !== undefined && label === undefined && value === undefined;
}

function toListed(it: string | Choice, section: ChoiceHeading | undefined): ListedChoice {
  if (typeof it !== "object") return { label: toText(it), value: it, section };
  // Plain JavaScript may leave the label out. A value that is no object then serves as its own label.
  const label = it?.label ?? (Object(it?.value) === it?.value ? undefined : (it?.value as string | undefined));
  if (label === undefined) throw invalidArgument("A choice", "to be text or to have a label", it);
  const description = toText(it.description ?? "");
  return { label: toText(label), value: it.value, description, disabled: it.disabled, section };
}

/**
 * Checks and copies the choices. Lists tell choices apart by identity, so one that is given twice must become two
 * objects.
 */
export function toChoices(
  subject: string,
  given: readonly (string | Choice | ChoiceHeading)[],
  least: 0 | 1,
): ListedChoice[] {
  if (!Array.isArray(given) || given.length < least)
    throw invalidArgument(subject, least ? "a list of one or more choices" : "a list of choices", given);
  const choices: ListedChoice[] = [];
  let section: ChoiceHeading | undefined;
  for (const it of given as readonly (string | Choice | ChoiceHeading)[]) {
    if (typeof it !== "object" || !isHeading(it)) choices.push(toListed(it, section));
    else if (typeof it.heading === "string") section = { heading: it.heading };
    else throw invalidArgument('A "heading" among choices', "text", it.heading);
  }
  if (choices.length < least)
    throw new TtykitError("INVALID_ARGUMENT", `${subject} needs one or more choices, but got only headings`);
  return choices;
}

/** The heading to show above a choice: its own, unless the choice before it stands under the same. */
export function headingLines({ section }: ListedChoice, before: ListedChoice | undefined): string[] {
  return section && section !== before?.section ? linesOf(section.heading).map((line) => styled("title", line)) : [];
}

/** The harmless lines of a label, a description or a heading. */
export function linesOf(text: string): string[] {
  if (!text.includes("\n")) return [harmless(text)];
  // No row would show a last line end, and a file's name with one would pass for the name without it.
  return harmlessLines(text.replace(/\r?\n$/, spellControls));
}

/** Such a text on one line, as an answer shows it. */
export function oneLine(text: string): string {
  return linesOf(text).join(" ");
}

/** The label as a person reads and types it. */
export function plainLabel({ label }: Choice): string {
  return plainText(label);
}

/** A text on one line, without styles, and with its control characters spelled out. */
export function plainText(text: string): string {
  return /[^ -~]/.test(text) ? stripAnsi(oneLine(text)) : text;
}

/** The reason that a disabled choice gives, if any. */
export function disabledReason({ disabled }: Choice): string | undefined {
  return typeof disabled === "string" ? harmless(disabled) : undefined;
}

/** The lines beside a label: the description, or why the choice is disabled. */
export function noteOf(choice: Choice): string[] {
  if (choice.disabled) return [`(${disabledReason(choice) ?? words().notAvailable})`];
  return choice.description ? linesOf(choice.description.trimEnd()) : [];
}

/** The first few labels on one line, and how many more there are. */
export function summarize(choices: readonly Choice[]): string {
  if (choices.length === 0) return words().noneChosen;
  const named = choices.slice(0, MOST_NAMED).map(({ label }) => oneLine(label));
  const rest = choices.length - named.length;
  return rest > 0 ? words().moreLabels(named.join(", "), rest) : named.join(", ");
}

export function groupBy<Key>(choices: readonly Choice[], keyOf: (choice: Choice) => Key): Map<Key, Choice[]> {
  const groups = new Map<Key, Choice[]>();
  for (const choice of choices) {
    const key = keyOf(choice);
    const group = groups.get(key);
    if (group) group.push(choice);
    else groups.set(key, [choice]);
  }
  return groups;
}
