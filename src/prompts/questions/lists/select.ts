import { harmless } from "../../../cells/harmless.js";
import { invalidArgument } from "../../../checks/arguments.js";
import type { Key, Size, View, Widget } from "../../../screen/widget.js";
import type { NoInference } from "../../../values/no-inference.js";
import { pose } from "../dialogue.js";
import { drawPanel, drawRecord } from "../panel.js";
import type { PromptOptions } from "../settings.js";
import { type Answer, accept, atEndOfInput } from "../verdict.js";
import { moveKeys } from "./choice-list.js";
import { type Choice, type Chosen, plainLabel, toChoices } from "./choices.js";
import { ChoicesByLine } from "./choices-by-line.js";
import { finderByValue } from "./choices-by-value.js";
import { FilteredList } from "./filtered-list.js";

/** Options of {@link select} and {@link search}. */
export interface SelectOptions<Value> extends PromptOptions {
  /** The value that the pointer starts at, and that an empty answer gives. */
  readonly default?: Value | undefined;
}

/** The widget of `select`. */
class Menu implements Widget<Answer<Choice>> {
  private readonly filtered: FilteredList;

  constructor(
    private readonly text: string,
    private readonly choices: readonly Choice[],
    private readonly preset: Choice | undefined,
  ) {
    this.filtered = new FilteredList(choices, preset);
  }

  press(key: Key): { result: Answer<Choice> | null } | undefined {
    const { list, query } = this.filtered;
    if (key.name === "enter") return list.current && { result: accept(list.current) };
    if (key.name === "end-of-input" && query.isEmpty) return atEndOfInput(this.preset, list.current === this.preset);
    if (key.name === "text") this.type(key.text);
    else this.filtered.press(key);
    return undefined;
  }

  pressLine(text: string): { result: Answer<Choice> | null } | undefined {
    const named = new ChoicesByLine(this.choices).one(text);
    if ("value" in named) return { result: named };
    this.type(text);
    // A line that names no choice can be the start of one. One that names a disabled choice must not pick another.
    return "expected" in named ? this.press({ name: "enter" }) : undefined;
  }

  /** Quick presses of one letter can arrive together. */
  private type(text: string): void {
    const { filtered } = this;
    const isOneLetter = /^(\p{L})\1{0,9}$/u.test(text);
    for (const part of isOneLetter ? [...text] : [text]) {
      if (!filtered.stepByInitial(part)) filtered.press({ name: "text", text: part });
    }
  }

  view(size: Size): View {
    const { text, filtered } = this;
    const keys = [moveKeys(), "enter pick", "type to filter"];
    const line = filtered.query.isEmpty ? undefined : filtered.query;
    return drawPanel({ text, line, body: (room) => filtered.draw(room), keys }, size);
  }

  record(answer: Answer<Choice> | null, size: Size): string {
    return drawRecord(this.text, answer ? harmless(answer.value.label) : undefined, size);
  }
}

/**
 * Asks for one of some choices, and gives its value. Off a terminal, the answer is a label or a number.
 *
 * @example await select("Level?", ["debug", "info"], { default: "info" })
 */
export async function select<const Given extends string | Choice>(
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
  const chosen = await pose(
    {
      text: question,
      hint: preset && plainLabel(preset),
      listing: () => new ChoicesByLine(all).listing(),
      fallback: preset && (() => accept(preset)),
      convert: (line) => new ChoicesByLine(all).one(line),
    },
    () => new Menu(question, all, preset),
    options,
  );
  return chosen.value as Chosen<Given>;
}
