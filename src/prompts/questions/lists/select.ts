import { invalidArgument } from "../../../checks/arguments.js";
import { words } from "../../../screen/messages.js";
import type { Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import type { NoInference } from "../../../values/no-inference.js";
import type { PromptOptions } from "../../settings/settings.js";
import { askQuestion } from "../ask-question.js";
import { drawPanel, drawRecord } from "../panel.js";
import { type Answer, accept, atEndOfInput } from "../verdict.js";
import { moveKeys } from "./choice-list.js";
import { type Choice, type ChoiceHeading, type Chosen, oneLine, plainLabel, toChoices } from "./choices.js";
import { choiceInLine, listChoices } from "./choices-by-line.js";
import { finderByValue } from "./choices-by-value.js";
import { FilteredList } from "./filtered-list.js";

/** Options of {@link select} and {@link search}. */
export interface SelectOptions<Value> extends PromptOptions {
  /** The value that the pointer starts at, and that an empty answer gives. */
  readonly default?: Value | undefined;
}

/** The widget of `select`. */
class Menu implements Widget<Answer<Choice>> {
  readonly #text: string;
  readonly #choices: readonly Choice[];
  readonly #preset: Choice | undefined;
  readonly #filtered: FilteredList;

  constructor(text: string, choices: readonly Choice[], preset: Choice | undefined) {
    this.#text = text;
    this.#choices = choices;
    this.#preset = preset;
    this.#filtered = new FilteredList(choices, preset);
  }

  press(key: Key): Ending<Answer<Choice>> | undefined {
    const { list, query } = this.#filtered;
    if (key.name === "enter") return list.current && { result: accept(list.current) };
    if (key.name === "end-of-input" && query.isEmpty) return atEndOfInput(this.#preset, list.current === this.#preset);
    if (key.name === "text") this.#type(key.text);
    else this.#filtered.press(key);
    return undefined;
  }

  pressLine(text: string): Ending<Answer<Choice>> | undefined {
    const named = choiceInLine(this.#choices, text);
    if ("value" in named) return { result: named };
    this.#type(text);
    // A line that names no choice is used as a filter, and Enter picks its first match. After the name of a disabled
    // choice that would be another choice, so Enter is not pressed.
    return "expected" in named ? this.press({ name: "enter" }) : undefined;
  }

  /** Quick presses of one letter can arrive as one text, so such a text is taken a letter at a time. */
  #type(text: string): void {
    const isOneLetter = /^(\p{L})\1{0,9}$/u.test(text);
    for (const part of isOneLetter ? [...text] : [text]) {
      if (!this.#filtered.stepByInitial(part)) this.#filtered.press({ name: "text", text: part });
    }
  }

  view(size: Size): View {
    const keys = [moveKeys(), words().pickHint, words().filterHint];
    const line = this.#filtered.query.isEmpty ? undefined : this.#filtered.query;
    return drawPanel({ text: this.#text, line, body: (room) => this.#filtered.draw(room), keys }, size);
  }

  record(answer: Answer<Choice> | null, size: Size): string {
    return drawRecord(this.#text, answer ? oneLine(answer.value.label) : undefined, size);
  }
}

/**
 * Asks for one of some choices, and gives its value. Off a terminal, the answer is a label or a number.
 *
 * @example await select("Level?", ["debug", "info"], { default: "info" })
 */
export async function select<const Given extends string | Choice | ChoiceHeading>(
  question: string,
  choices: readonly Given[],
  options: SelectOptions<NoInference<Chosen<Given>>> = {},
): Promise<Chosen<Given>> {
  const all = toChoices("select", choices, 1);
  if (all.every(({ disabled }) => disabled)) throw invalidArgument("select", "a choice that is not disabled", choices);
  const hasDefault = options.default !== undefined;
  const matching = hasDefault ? finderByValue(all)(options.default) : [];
  const preset = matching.find(({ disabled }) => !disabled);
  if (hasDefault && !preset) {
    const expected = matching.length > 0 ? "a choice that is not disabled" : "the value of one of the choices";
    throw invalidArgument('The option "default"', expected, options.default);
  }
  const chosen = await askQuestion(
    {
      text: question,
      hint: preset && plainLabel(preset),
      listing: () => listChoices(all),
      fallback: preset && (() => accept(preset)),
      convert: (line) => choiceInLine(all, line),
    },
    () => new Menu(question, all, preset),
    options,
  );
  return chosen.value as Chosen<Given>;
}
