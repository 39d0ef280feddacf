import { stripAnsi } from "../../../cells/width.js";
import { checkLimit, checkOptions, checkWholeNumber, invalidArgument } from "../../../checks/arguments.js";
import { words } from "../../../screen/messages.js";
import type { Conversion } from "../../../values/conversion.js";
import type { NoInference } from "../../../values/no-inference.js";
import type { PromptOptions } from "../../settings/settings.js";
import { askQuestion } from "../ask-question.js";
import { accept } from "../verdict.js";
import { Checklist } from "./checklist.js";
import { type Choice, type ChoiceHeading, type Chosen, summarize, toChoices } from "./choices.js";
import { acceptUnlessDisabled, choicesInLine, listChoices } from "./choices-by-line.js";
import { finderByValue } from "./choices-by-value.js";

/** Options of {@link multiselect}. */
export interface MultiselectOptions<Value> extends PromptOptions {
  /** The values that start checked, and that an empty answer gives. A disabled one among them is always chosen. */
  readonly default?: readonly Value[] | undefined;
  /** The fewest choices that an answer can have. The default is 0. */
  readonly min?: number | undefined;
  /** The most choices that an answer can have. */
  readonly max?: number | undefined;
}

function presetOf(choices: readonly Choice[], values: readonly unknown[]): Set<Choice> {
  if (!Array.isArray(values)) throw invalidArgument('The option "default"', "a list of values", values);
  const find = finderByValue(choices);
  return new Set(
    values.map((value) => {
      const [choice] = find(value);
      if (!choice) throw invalidArgument('The option "default"', "values of the choices", value);
      return choice;
    }),
  );
}

function describeLimits(min: number, max: number): string | undefined {
  return min === 0 && max === Infinity
    ? undefined
    : words().limits(min || undefined, max === Infinity ? undefined : max);
}

/** The limit that `count` breaks, such as "at least 2 choices". */
function describeBrokenLimit(min: number, max: number, count: number): string {
  const { choiceCount, limits } = words();
  if (min === max) return choiceCount(limits(min, max), min);
  return count < min ? choiceCount(limits(min, undefined), min) : choiceCount(limits(undefined, max), max);
}

/**
 * Asks for any number of some choices, and gives their values in the order of the list. Off a terminal, the answer is
 * labels or numbers with commas between them.
 *
 * @example await multiselect("Features?", ["lint", "test"], { default: ["lint"], min: 1 })
 */
export async function multiselect<const Given extends string | Choice | ChoiceHeading>(
  question: string,
  choices: readonly Given[],
  options: MultiselectOptions<NoInference<Chosen<Given>>> = {},
): Promise<Chosen<Given>[]> {
  checkOptions("multiselect", options);
  const all = toChoices("multiselect", choices, 1);
  const preset = options.default === undefined ? undefined : presetOf(all, options.default);
  const locked = [...(preset ?? [])].filter(({ disabled }) => disabled);
  const { min = 0, max = Infinity } = options;
  checkWholeNumber('The option "min"', min, 0, all.filter(({ disabled }) => !disabled).length + locked.length);
  checkLimit('The option "max"', max, Math.max(1, min, preset?.size ?? 0));

  const judge = (checked: ReadonlySet<Choice>): Conversion<Choice[]> =>
    checked.size < min || checked.size > max
      ? { expected: describeBrokenLimit(min, max, checked.size) }
      : accept(all.filter((choice) => checked.has(choice)));
  const convert = (line: string): Conversion<Choice[]> => {
    if (preset && line.trim() === "") return judge(preset);
    const named = choicesInLine(all, line);
    if (!("value" in named)) return named;
    const barred = named.value.find((choice) => choice.disabled && !preset?.has(choice));
    return barred ? (acceptUnlessDisabled(barred) as { reason: string }) : judge(new Set([...named.value, ...locked]));
  };
  const limits = describeLimits(min, max);
  const chosen = await askQuestion(
    {
      text: question,
      hint: preset ? stripAnsi(summarize([...preset])) : words().withCommas(limits),
      listing: () => listChoices(all),
      fallback: preset && (() => judge(preset)),
      convert,
    },
    () => new Checklist(question, all, { preset, limits, judge, convert }),
    options,
  );
  return chosen.map(({ value }) => value as Chosen<Given>);
}
