import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { emit } from "../../csconsole/emit.js";
import { harmless } from "../../screen/frame.js";
import { interact } from "../../screen/interact.js";
import { findChoice, VALUE_MESSAGES } from "../../values/conversion.js";
import { atEndOfInput, converse, drawQuestion, inTurn, isInteractive, type PromptOptions } from "./dialogue.js";
import { itemText, Menu, type MenuItem } from "./menu.js";

/** A choice of {@link select} that is more than a word. */
export interface Choice<Value = unknown> {
  readonly label: string;
  readonly value: Value;
  /** Shown beside the label. */
  readonly description?: string | undefined;
}

/** Options of {@link select}. */
export interface SelectOptions<Value> extends PromptOptions {
  /** The value that the pointer starts at, and that an empty answer gives. */
  readonly default?: Value | undefined;
}

type Chosen<Given> = Given extends Choice<infer Value> ? Value : Given;

const MOST_LISTED_IN_ERROR = 12;

const NUMBER = /^\s*\d+\s*$/;

function indexOfAnswer(labels: readonly string[], answer: string, isNumbered: boolean): number {
  const label = findChoice(labels, answer) ?? findChoice(labels, answer.trim());
  if (label !== undefined) return labels.indexOf(label);
  return isNumbered && NUMBER.test(answer) && Number(answer) <= labels.length ? Number(answer) - 1 : -1;
}

function pickByLine(
  text: string,
  items: readonly MenuItem[],
  preset: number,
  signal: AbortSignal | undefined,
): Promise<number> {
  const labels = items.map(({ label }) => stripAnsi(label));
  // Among choices such as "2" and "4", an answer of 2 must have one meaning.
  const isNumbered = !labels.some((label) => NUMBER.test(label));
  const byLabel = items.length > MOST_LISTED_IN_ERROR ? "one of the labels" : VALUE_MESSAGES.oneOf(labels);
  const expected = isNumbered ? `${byLabel}, or a number from 1 to ${items.length}` : byLabel;
  emit("stderr", items.map((item, index) => `  ${isNumbered ? `${index + 1})` : "-"} ${itemText(item)}\n`).join(""));
  return converse({
    text,
    hint: labels[preset],
    signal,
    fallback: preset < 0 ? undefined : { value: preset },
    convert(answer) {
      const value = indexOfAnswer(labels, answer, isNumbered);
      return value < 0 ? { expected } : { value };
    },
  });
}

/**
 * Asks for one of some choices, and gives its value. Off a terminal, the answer is a label or a number.
 *
 * @example await select("Level?", ["debug", "info"], { default: "info" })
 */
export async function select<const Given extends string | Choice>(
  question: string,
  choices: readonly Given[],
  { default: preset, signal }: SelectOptions<NoInfer<Chosen<Given>>> = {},
): Promise<Chosen<Given>> {
  if (!Array.isArray(choices) || choices.length === 0)
    throw invalidArgument("select", "a list of one or more choices", choices);
  const full = choices.map((it: string | Choice): Choice => (typeof it === "object" ? it : { label: it, value: it }));
  const items = full.map(({ label, description = "" }) => ({
    label: harmless(label),
    description: harmless(description),
  }));
  const start = preset === undefined ? -1 : full.findIndex(({ value }) => Object.is(value, preset));
  if (preset !== undefined && start < 0)
    throw invalidArgument('The option "default"', "the value of one of the choices", preset);
  const index = await inTurn(async () => {
    signal?.throwIfAborted();
    if (!isInteractive()) return pickByLine(question, items, start, signal);
    const picked = await interact(new Menu(drawQuestion(question), items, Math.max(0, start)), signal);
    return picked ?? atEndOfInput({ text: question, fallback: start < 0 ? undefined : { value: start } });
  });
  return (full[index] as Choice).value as Chosen<Given>;
}
