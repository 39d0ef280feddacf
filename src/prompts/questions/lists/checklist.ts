import { harmless } from "../../../cells/harmless.js";
import { mark } from "../../../screen/marks.js";
import type { Key, Size, View, Widget } from "../../../screen/widget.js";
import type { Conversion } from "../../../values/conversion.js";
import { drawPanel, drawRecord } from "../panel.js";
import { type Answer, reasonFor } from "../verdict.js";
import { goesOnWithSpace } from "./choice-filter.js";
import { moveKeys } from "./choice-list.js";
import type { Choice } from "./choices.js";
import { FilteredList } from "./filtered-list.js";

const MOST_NAMED = 8;
const MOVES: readonly string[] = ["up", "down", "left", "right", "page-up", "page-down", "home", "end", "back-tab"];

export function summarize(choices: readonly Choice[]): string {
  const named = choices.slice(0, MOST_NAMED).map(({ label }) => harmless(label));
  const rest = choices.length - named.length;
  return choices.length === 0 ? "none" : named.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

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
  private readonly filtered: FilteredList;
  private readonly checked: Set<Choice>;
  private reason: string | undefined;
  /** Whether a key that moves has come since the text last changed. */
  private hasMoved = false;
  private wasSpaceTyped = false;

  constructor(
    private readonly text: string,
    choices: readonly Choice[],
    private readonly rules: Rules,
  ) {
    this.filtered = new FilteredList(choices);
    this.checked = new Set(rules.preset);
  }

  press(key: Key): { result: Answer<Choice[]> | null } | undefined {
    const { filtered, checked } = this;
    const { preset, judge } = this.rules;
    const { list, query } = filtered;
    // No more of a label came after that space, so it was meant to check. The person sees the box before confirming.
    if (key.name === "enter" && this.wasSpaceTyped) return void this.type(" ");
    this.wasSpaceTyped = false;
    if (key.name === "enter") return this.submit(judge(checked));
    if (key.name === "end-of-input" && query.isEmpty) {
      if (!preset) return { result: null };
      const isDefault = checked.size === preset.size && [...preset].every((choice) => checked.has(choice));
      return isDefault ? this.submit(judge(checked)) : undefined;
    }
    if (key.name !== "text") this.hasMoved = MOVES.includes(key.name);
    if (key.name === "tab") this.toggle(list.shown.filter(({ disabled }) => !disabled));
    else if (key.name !== "text") filtered.press(key);
    else for (const text of key.text.match(/ |[^ ]+/g) ?? []) this.type(text);
    return undefined;
  }

  pressLine(text: string): { result: Answer<Choice[]> } | undefined {
    return this.submit(this.rules.convert(text));
  }

  /** Space checks a choice, unless the person is typing a label that goes on with a space. */
  private type(text: string): void {
    const { filtered } = this;
    const { list, query } = filtered;
    this.wasSpaceTyped = text === " " && !this.hasMoved && !query.isEmpty && goesOnWithSpace(list.shown, query.text);
    if (text !== " " || this.wasSpaceTyped) {
      filtered.press({ name: "text", text });
      this.hasMoved = false;
    } else if (list.current) this.toggle([list.current]);
  }

  private submit(outcome: Conversion<Choice[]>): { result: Answer<Choice[]> } | undefined {
    this.reason = "value" in outcome ? undefined : reasonFor(outcome);
    return "value" in outcome ? { result: outcome } : undefined;
  }

  /** Checks them all, unless they all are checked. */
  private toggle(choices: readonly Choice[]): void {
    const { checked } = this;
    const clears = choices.every((choice) => checked.has(choice));
    for (const choice of choices) {
      if (clears) checked.delete(choice);
      else checked.add(choice);
    }
    if (this.reason !== undefined) this.submit(this.rules.judge(checked));
  }

  view(size: Size): View {
    const { text, filtered, checked, reason } = this;
    const { limits } = this.rules;
    const boxOf = (choice: Choice): string => `${mark(checked.has(choice) ? "checked" : "unchecked")} `;
    return drawPanel(
      {
        text,
        // The count speaks for the choices that are out of sight.
        hint: `${checked.size} chosen${limits ? `; pick ${limits}` : ""}`,
        line: filtered.query.isEmpty ? undefined : filtered.query,
        body: (room) => filtered.draw(room, boxOf),
        keys: ["space toggle", "enter confirm", moveKeys(), "tab all", "type to filter"],
        reason,
      },
      size,
    );
  }

  record(answer: Answer<Choice[]> | null, size: Size): string {
    return drawRecord(this.text, answer ? summarize(answer.value) : undefined, size);
  }
}
