import { words } from "../../../screen/messages.js";
import type { Key, Size } from "../../../screen/widget.js";
import { LineEditor } from "../line-editor.js";
import { createFilter, type Filter, labelStartsWith } from "./choice-filter.js";
import { ChoiceList, drawNotice } from "./choice-list.js";
import type { Choice } from "./choices.js";

/** A list that typing narrows down. */
export class FilteredList {
  readonly query = new LineEditor();
  readonly list = new ChoiceList();
  readonly #start: Choice | undefined;
  readonly #filter: Filter;

  constructor(choices: readonly Choice[], start?: Choice) {
    this.#start = start;
    this.#filter = createFilter(choices);
    this.list.show(choices, start);
  }

  press(key: Key): void {
    const { query, list } = this;
    if (key.name === "escape") {
      query.clear();
      list.show(this.#filter("").matches, list.current ?? this.#start);
    } else if (!list.press(key)) this.#edit(key);
  }

  #edit(key: Key): void {
    const { query, list } = this;
    const before = query.text.trim();
    query.press(key);
    const text = query.text.trim();
    if (text === "") query.clear();
    // A space changes no match, so the pointer stays where the person has put it.
    if (text === before) return;
    const { matches, closest } = this.#filter(text);
    list.show(matches, text === "" ? this.#start : closest);
  }

  /**
   * People press a letter again to reach the next label that starts with it. So if the query is that letter, and the
   * double letter would match nothing, this moves the pointer there. Tells whether it did.
   */
  stepByInitial(letter: string): boolean {
    const { query, list } = this;
    if (query.text !== letter || !/^\p{L}$/u.test(letter) || this.#filter(letter + letter).matches.length > 0)
      return false;
    const starting = list.shown.filter((choice) => !choice.disabled && labelStartsWith(choice, letter));
    if (starting.length === 0) return false;
    list.pointAt(starting[(starting.indexOf(list.current as Choice) + 1) % starting.length] as Choice);
    return true;
  }

  draw(room: Size, boxOf?: (choice: Choice) => string): string[] {
    return this.list.shown.length === 0 ? drawNotice(words().nothingMatches, room) : this.list.draw(room, boxOf);
  }
}
