import { glyph } from "../../../screen/theme.js";
import { type Entry, headingLines } from "./choices.js";

/** A choice as it stands on a page. */
interface Block {
  readonly choice: Entry;
  readonly heading: readonly string[];
  readonly own: readonly string[];
}

/**
 * Which choices fit in a number of rows, for one frame. Choices differ in height, and the first in sight always has its
 * heading above it. Only those near the window are ever drawn, so the length of the list costs nothing.
 */
export class ChoicePages {
  readonly #choices: readonly Entry[];
  readonly #draw: (choice: Entry) => string[];
  readonly #drawn = new Map<number, string[]>();

  constructor(choices: readonly Entry[], draw: (choice: Entry) => string[]) {
    this.#choices = choices;
    this.#draw = draw;
  }

  /** The last choice of a page that starts with `first`. */
  lastInSight(first: number, rows: number): number {
    let last = first;
    let used = this.#height(first, true);
    for (; last + 1 < this.#choices.length; last++) {
      used += this.#height(last + 1, false);
      if (used > rows) break;
    }
    return last;
  }

  /** The first choice of a page that ends with `last`. */
  firstInSight(last: number, rows: number): number {
    let first = last;
    for (let used = 0; first > 0; first--) {
      used += this.#height(first, false);
      if (used + this.#height(first - 1, true) > rows) break;
    }
    return first;
  }

  /** The choices in sight. One that is taller than the page gives up its heading first, and then its last rows. */
  page(first: number, length: number, rows: number): Block[] {
    return Array.from({ length }, (_, offset) => {
      const { choice, heading, own } = this.#block(first + offset, offset === 0);
      if (own.length <= rows) return { choice, heading: heading.length + own.length <= rows ? heading : [], own };
      return { choice, heading: [], own: [...own.slice(0, rows - 1), own[rows - 1] + glyph("ellipsis")] };
    });
  }

  #height(index: number, isFirst: boolean): number {
    const { heading, own } = this.#block(index, isFirst);
    return heading.length + own.length;
  }

  #block(index: number, isFirst: boolean): Block {
    const choice = this.#choices[index] as Entry;
    const own = this.#drawn.get(index) ?? this.#draw(choice);
    this.#drawn.set(index, own);
    return { choice, heading: headingLines(choice, isFirst ? undefined : this.#choices[index - 1]), own };
  }
}
