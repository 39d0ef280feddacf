import { inColumn } from "../../../screen/fit.js";
import { words } from "../../../screen/messages.js";
import { columnFor, mark } from "../../../screen/theme.js";
import type { Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import type { Conversion } from "../../../values/conversion.js";
import { drawPanel, drawRecord } from "../panel.js";
import { type Answer, reasonFor } from "../verdict.js";
import { goesOnWithSpace } from "./choice-filter.js";
import { moveKeys } from "./choice-list.js";
import { type Choice, summarize } from "./choices.js";
import { FilteredList } from "./filtered-list.js";

const MOVES: readonly string[] = ["up", "down", "left", "right", "page-up", "page-down", "home", "end", "back-tab"];

/** What `multiselect` tells its widget. */
interface Rules {
  readonly preset: ReadonlySet<Choice> | undefined;
  /** How many may be chosen, such as "1 to 3". */
  readonly limits: string | undefined;
  /** Puts the checked choices in order, or refuses their number. */
  judge(checked: ReadonlySet<Choice>): Conversion<Choice[]>;
  /** Reads labels or numbers with commas between them. */
  convert(line: string): Conversion<Choice[]>;
}

/** The widget of `multiselect`. */
export class Checklist implements Widget<Answer<Choice[]>> {
  readonly #text: string;
  readonly #rules: Rules;
  readonly #filtered: FilteredList;
  readonly #checked: Set<Choice>;
  #reason: string | undefined;
  /** Whether a key that moves has come since the text last changed. Space then always checks. */
  #hasMoved = false;
  /** Whether the last key was a space that went into the text. */
  #wasSpaceTyped = false;

  constructor(text: string, choices: readonly Choice[], rules: Rules) {
    this.#text = text;
    this.#rules = rules;
    this.#filtered = new FilteredList(choices);
    this.#checked = new Set(rules.preset);
  }

  press(key: Key): Ending<Answer<Choice[]>> | undefined {
    const checked = this.#checked;
    const { preset, judge } = this.#rules;
    const { list, query } = this.#filtered;
    // A space with Enter right after it was meant to check a choice. So this Enter checks, and the next confirms.
    if (key.name === "enter" && this.#wasSpaceTyped) return void this.#type(" ");
    this.#wasSpaceTyped = false;
    if (key.name === "enter") return this.#submit(judge(checked));
    if (key.name === "end-of-input" && query.isEmpty) {
      if (!preset) return { result: null };
      const isDefault = checked.size === preset.size && [...preset].every((choice) => checked.has(choice));
      return isDefault ? this.#submit(judge(checked)) : undefined;
    }
    if (key.name !== "text") this.#hasMoved = MOVES.includes(key.name);
    if (key.name === "tab") this.#toggle(list.shown.filter(({ disabled }) => !disabled));
    else if (key.name !== "text") this.#filtered.press(key);
    else for (const text of key.text.match(/ |[^ ]+/g) ?? []) this.#type(text);
    return undefined;
  }

  pressLine(text: string): Ending<Answer<Choice[]>> | undefined {
    return this.#submit(this.#rules.convert(text));
  }

  /** Space checks a choice, unless the person is typing a label that goes on with a space. */
  #type(text: string): void {
    const { list, query } = this.#filtered;
    this.#wasSpaceTyped = text === " " && !this.#hasMoved && !query.isEmpty && goesOnWithSpace(list.shown, query.text);
    if (text !== " " || this.#wasSpaceTyped) {
      this.#filtered.press({ name: "text", text });
      this.#hasMoved = false;
    } else if (list.current) this.#toggle([list.current]);
  }

  #submit(outcome: Conversion<Choice[]>): Ending<Answer<Choice[]>> | undefined {
    this.#reason = "value" in outcome ? undefined : reasonFor(outcome);
    return "value" in outcome ? { result: outcome } : undefined;
  }

  /** Checks all of these choices, or clears them if all are checked already. */
  #toggle(choices: readonly Choice[]): void {
    const checked = this.#checked;
    const clears = choices.every((choice) => checked.has(choice));
    for (const choice of choices) {
      if (clears) checked.delete(choice);
      else checked.add(choice);
    }
    if (this.#reason !== undefined) this.#submit(this.#rules.judge(checked));
  }

  view(size: Size): View {
    const { limits } = this.#rules;
    const { chosenCount, toggleHint, confirmHint, toggleAllHint, filterHint } = words();
    const columns = columnFor("checked", "unchecked");
    const [checked, unchecked] = [inColumn(mark("checked"), columns), inColumn(mark("unchecked"), columns)];
    const boxOf = (choice: Choice): string => (this.#checked.has(choice) ? checked : unchecked);
    return drawPanel(
      {
        text: this.#text,
        // Checked choices can be scrolled or filtered out of sight, so their number is shown.
        hint: chosenCount(this.#checked.size, limits),
        line: this.#filtered.query.isEmpty ? undefined : this.#filtered.query,
        body: (room) => this.#filtered.draw(room, boxOf),
        keys: [toggleHint, confirmHint, moveKeys(), toggleAllHint, filterHint],
        reason: this.#reason,
      },
      size,
    );
  }

  record(answer: Answer<Choice[]> | null, size: Size): string {
    return drawRecord(this.#text, answer ? summarize(answer.value) : undefined, size);
  }
}
