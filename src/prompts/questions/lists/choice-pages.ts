import { headingLines, type ListedChoice } from "./choices.js";

/**
 * Which choices fit in a number of rows. They differ in height, and the first in sight always has its heading above it.
 * Only those near the window are measured, so the length of the list costs nothing.
 */
export class ChoicePages {
  readonly #choices: readonly ListedChoice[];
  readonly #heightOf: (choice: ListedChoice) => number;

  constructor(choices: readonly ListedChoice[], heightOf: (choice: ListedChoice) => number) {
    this.#choices = choices;
    this.#heightOf = heightOf;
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

  #height(index: number, isFirst: boolean): number {
    const choice = this.#choices[index] as ListedChoice;
    return headingLines(choice, isFirst ? undefined : this.#choices[index - 1]).length + this.#heightOf(choice);
  }
}
