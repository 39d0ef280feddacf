import { spaces } from "../../../cells/spaces.js";
import { width } from "../../../cells/width.js";
import { fitLine, inColumn } from "../../../screen/fit.js";
import { words } from "../../../screen/messages.js";
import { columnFor, glyph, mark, styled } from "../../../screen/theme.js";
import type { Key, Size } from "../../../screen/widget.js";
import { supportsUnicode } from "../../../termcolor/unicode.js";
import { ChoicePages } from "./choice-pages.js";
import { ChoiceRows } from "./choice-rows.js";
import { type Choice, headingLines, type ListedChoice } from "./choices.js";

const MOST_ROWS = 12;
const MOST_DETAIL_ROWS = 3;

/** Choices with a pointer, which passes over the disabled ones, and a window that follows it. */
export class ChoiceList {
  #choices: readonly ListedChoice[] = [];
  /** Where the pointer is, or -1 while nothing can be picked. */
  #index = -1;
  /** The first choice that is in sight. */
  #top = 0;
  /** How many choices are in sight. */
  #pageLength = MOST_ROWS;
  #rows = new ChoiceRows([]);

  get current(): Choice | undefined {
    return this.#choices[this.#index];
  }

  get shown(): readonly Choice[] {
    return this.#choices;
  }

  /** Starts over with other choices, at `start` if it is among them. */
  show(choices: readonly ListedChoice[], start?: Choice): void {
    this.#choices = choices;
    this.#top = 0;
    this.#index = this.#nearestEnabled(start ? Math.max(0, choices.indexOf(start)) : 0, 1) ?? -1;
    this.#rows = new ChoiceRows(choices);
  }

  pointAt(choice: Choice): void {
    this.#index = this.#choices.indexOf(choice);
  }

  /** Tells whether the key is one that moves the pointer. */
  press({ name }: Key): boolean {
    const index = this.#index;
    const last = this.#choices.length - 1;
    const downFrom = (from: number): number | undefined => this.#nearestEnabled(from, 1);
    const upFrom = (from: number): number | undefined => this.#nearestEnabled(from, -1);
    let target: number | undefined;
    // A step past either end comes round to the other, and a jump past an end stops there.
    if (name === "down" || name === "tab") target = downFrom(index + 1) ?? downFrom(0);
    else if (name === "up" || name === "back-tab") target = upFrom(index - 1) ?? upFrom(last);
    else if (name === "page-down") target = downFrom(index + this.#pageLength) ?? upFrom(last);
    else if (name === "page-up") target = upFrom(index - this.#pageLength) ?? downFrom(0);
    else if (name === "end") target = upFrom(last);
    else if (name === "home") target = downFrom(0);
    else return false;
    this.#index = target ?? -1;
    return true;
  }

  /** The index of the first enabled choice from `from` on, in the direction of `step`. */
  #nearestEnabled(from: number, step: 1 | -1): number | undefined {
    let index = from;
    while (this.#choices[index]?.disabled) index += step;
    return this.#choices[index] ? index : undefined;
  }

  /** `boxOf` gives what stands between the pointer and a label. */
  draw({ columns, rows }: Size, boxOf: (choice: Choice) => string = () => ""): string[] {
    const { current } = this;
    const choices = this.#choices;
    if (choices.length === 0) return [];
    const pointerColumns = columnFor("pointer", "disabled");
    const margin = pointerColumns + width(boxOf(choices[0] as Choice));
    const room = columns - margin;
    const detailRoom = { columns: room, rows: Math.min(MOST_DETAIL_ROWS, rows >> 2) };
    const details = current ? this.#rows.drawDetails(current, detailRoom) : [];
    const pages = new ChoicePages(choices, (choice) => this.#rows.heightOf(choice, room));
    const free = rows - details.length;
    const scrolls = free > 1 && pages.lastInSight(0, Math.min(MOST_ROWS, free)) < choices.length - 1;
    const pageRows = Math.min(MOST_ROWS, scrolls ? free - 1 : free);
    this.#scroll(pages, pageRows);

    const lines: string[] = [];
    let before: ListedChoice | undefined;
    for (const choice of choices.slice(this.#top, this.#top + this.#pageLength)) {
      const own = this.#rows.draw(choice, choice === current, { columns: room, rows: pageRows });
      const heading = headingLines(choice, before);
      // On a page that is too short for both, the choice matters more than its heading.
      if (heading.length + own.length <= pageRows) for (const line of heading) lines.push(fitLine(line, columns));
      if (choice === current) own.push(...details);
      const pointer = choice === current ? mark("pointer") : choice.disabled ? mark("disabled") : "";
      const lead = inColumn(pointer, pointerColumns) + boxOf(choice);
      for (const [row, line] of own.entries()) lines.push((row === 0 ? lead : spaces(margin)) + line);
      before = choice;
    }
    return scrolls ? [...lines, fitLine(this.#drawPosition(), columns)] : lines;
  }

  #scroll(pages: ChoicePages, pageRows: number): void {
    const index = Math.max(0, this.#index);
    const last = this.#choices.length - 1;
    // One choice beyond the pointer is kept in sight. The pointer cannot reach disabled choices at either end, so the
    // window goes all the way there when the pointer is on the first or last enabled one.
    const ahead = pageRows > 2 ? 1 : 0;
    const isFirst = this.#nearestEnabled(index - 1, -1) === undefined;
    const isLast = this.#nearestEnabled(index + 1, 1) === undefined;
    const wanted = isFirst ? 0 : isLast ? last : this.#top;
    const topToShow = (end: number): number => pages.firstInSight(Math.min(last, end), pageRows);
    const top = Math.min(index - ahead, Math.max(wanted, topToShow(index + ahead)), topToShow(last));
    this.#top = Math.max(top, topToShow(index));
    this.#pageLength = pages.lastInSight(this.#top, pageRows) + 1 - this.#top;
  }

  /** How many choices are out of sight, above and below. */
  #drawPosition(): string {
    const counts = { up: this.#top, down: this.#choices.length - this.#top - this.#pageLength };
    const sides = (["up", "down"] as const).filter((side) => counts[side] > 0);
    return styled("muted", sides.map((side) => `  ${glyph(side)} ${words().more(counts[side])}`).join(""));
  }
}

/** The phrase for the arrow keys in the last line of a panel. */
export function moveKeys(): string {
  const { moveHint, upDownKeys } = words();
  return moveHint(supportsUnicode() ? "↑↓" : upDownKeys);
}

/** What stands in place of an empty list. */
export function drawNotice(text: string, { columns }: Size): string[] {
  return [fitLine(styled("muted", `  ${text}`), columns)];
}
