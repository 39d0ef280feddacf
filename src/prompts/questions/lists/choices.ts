import { harmless } from "../../../cells/harmless.js";
import { stripAnsi } from "../../../cells/width.js";
import { invalidArgument } from "../../../checks/arguments.js";
import { toText } from "../../../checks/quote.js";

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

/** Each is an object of its own, so that a choice which is given twice can be told from itself. */
export function toChoices(subject: string, given: readonly (string | Choice)[], least: 0 | 1): Choice[] {
  if (!Array.isArray(given) || given.length < least)
    throw invalidArgument(subject, least ? "a list of one or more choices" : "a list of choices", given);
  return Array.from(given, (it: string | Choice): Choice => {
    if (typeof it !== "object") return { label: toText(it), value: it };
    // Plain JavaScript may give only a value, which is its own label if it can be read.
    const label = it?.label ?? (Object(it?.value) === it?.value ? undefined : (it?.value as string | undefined));
    if (label === undefined) throw invalidArgument("A choice", "to be text or to have a label", it);
    return { label: toText(label), value: it.value, description: toText(it.description ?? ""), disabled: it.disabled };
  });
}

/** The label as a person reads and types it. */
export function plainLabel({ label }: Choice): string {
  return plainText(label);
}

export function plainText(text: string): string {
  return /[^ -~]/.test(text) ? stripAnsi(harmless(text)) : text;
}

export function disabledReason({ disabled }: Choice): string {
  return typeof disabled === "string" ? harmless(disabled) : "not available";
}

/** What stands beside a label. */
export function noteOf(choice: Choice): string {
  return choice.disabled ? `(${disabledReason(choice)})` : harmless(choice.description ?? "");
}
