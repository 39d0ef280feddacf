import { harmless } from "../../../cells/harmless.js";
import { stripAnsi } from "../../../cells/width.js";
import { invalidArgument } from "../../../checks/arguments.js";
import { toText } from "../../../checks/quote.js";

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

/** The value that a word or a {@link Choice} gives. */
export type Chosen<Given> = Given extends Choice<infer Value> ? Value : Given;

/**
 * Checks and copies the choices. Lists tell choices apart by identity, so one that is given twice must become two
 * objects.
 */
export function toChoices(subject: string, given: readonly (string | Choice)[], least: 0 | 1): Choice[] {
  if (!Array.isArray(given) || given.length < least)
    throw invalidArgument(subject, least ? "a list of one or more choices" : "a list of choices", given);
  return Array.from(given, (it: string | Choice): Choice => {
    if (typeof it !== "object") return { label: toText(it), value: it };
    // Plain JavaScript may leave the label out. A value that is no object then serves as its own label.
    const label = it?.label ?? (Object(it?.value) === it?.value ? undefined : (it?.value as string | undefined));
    if (label === undefined) throw invalidArgument("A choice", "to be text or to have a label", it);
    return { label: toText(label), value: it.value, description: toText(it.description ?? ""), disabled: it.disabled };
  });
}

/** The label as a person reads and types it. */
export function plainLabel({ label }: Choice): string {
  return plainText(label);
}

/** A text without styles, and with its control characters spelled out. */
export function plainText(text: string): string {
  return /[^ -~]/.test(text) ? stripAnsi(harmless(text)) : text;
}

export function disabledReason({ disabled }: Choice): string {
  return typeof disabled === "string" ? harmless(disabled) : "not available";
}

/** What stands beside a label: the description, or why the choice is disabled. */
export function noteOf(choice: Choice): string {
  return choice.disabled ? `(${disabledReason(choice)})` : harmless(choice.description ?? "");
}

/** The first few labels on one line, and how many more there are. */
export function summarize(choices: readonly Choice[]): string {
  const named = choices.slice(0, MOST_NAMED).map(({ label }) => harmless(label));
  const rest = choices.length - named.length;
  return choices.length === 0 ? "none" : named.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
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
