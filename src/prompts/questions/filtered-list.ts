import type { Key, Size } from "../../screen/widget.js";
import { createFilter } from "./choice-filter.js";
import { ChoiceList, drawNotice } from "./choice-list.js";
import type { Choice } from "./choices.js";
import { LineEditor } from "./line-editor.js";

/** A list that typing narrows down. */
export class FilteredList {
  readonly query = new LineEditor();
  readonly list = new ChoiceList();
  private readonly filter: (query: string) => readonly Choice[];

  constructor(
    choices: readonly Choice[],
    private readonly start?: Choice,
  ) {
    this.filter = createFilter(choices);
    this.list.show(choices, start);
  }

  press(key: Key): void {
    const { query, list } = this;
    if (key.name === "tab" || key.name === "back-tab") list.press({ name: key.name === "tab" ? "down" : "up" });
    else if (key.name === "escape") {
      query.clear();
      list.show(this.filter(""), list.current ?? this.start);
    } else if (!list.press(key) && query.press(key)) {
      const text = query.text.trim();
      list.show(this.filter(text), text === "" ? this.start : undefined);
    }
  }

  draw(room: Size, boxOf?: (choice: Choice) => string): string[] {
    return this.list.shown.length === 0 ? drawNotice("Nothing matches", room) : this.list.draw(room, boxOf);
  }
}
