import { harmless } from "../../../cells/harmless.js";
import { width } from "../../../cells/width.js";
import { fitLine } from "../../../screen/fit.js";
import { glyph, mark } from "../../../screen/marks.js";
import type { Key, Size } from "../../../screen/widget.js";
import { stderrColors } from "../../../termcolor/colors.js";
import { wrapToFit } from "../panel.js";
import { type Choice, noteOf } from "./choices.js";

const MOST_ROWS = 12;
const MOST_DETAIL_ROWS = 3;
/** Without colour, a description under its label would look like the next label, so it is indented. */
const DETAIL_INDENT = 2;
/** Measuring every label of a long list would be slow, so the first ones decide where the descriptions start. */
const MEASURED_LABELS = 100;
/** One long label would push all descriptions far to the right, so a label wider than this does not count. */
const WIDEST_ALIGNED = 30;

function highlight(label: string): string {
  // A label's own colour would hide the highlight, so a styled label is underlined too.
  return label.includes("\x1b") ? stderrColors.cyan.bold.underline(label) : stderrColors.cyan.bold(label);
}

/** Choices with a pointer, which passes over the disabled ones, and a window that follows it. */
export class ChoiceList {
  #choices: readonly Choice[] = [];
  /** Where the pointer is, or -1 while nothing can be picked. */
  #index = -1;
  /** The first choice that is in sight. */
  #top = 0;
  #pageRows = MOST_ROWS;
  #labelColumns = 0;
  #descriptionColumns = 0;

  get current(): Choice | undefined {
    return this.#choices[this.#index];
  }

  get shown(): readonly Choice[] {
    return this.#choices;
  }

  /** Starts over with other choices, at `start` if it is among them. */
  show(choices: readonly Choice[], start?: Choice): void {
    this.#choices = choices;
    this.#top = 0;
    this.#index = this.#nearestEnabled(start ? Math.max(0, choices.indexOf(start)) : 0, 1) ?? -1;
    const described = choices.slice(0, MEASURED_LABELS).filter(noteOf);
    const widths = described.map(({ label }) => width(harmless(label)));
    this.#labelColumns = Math.max(0, ...widths.filter((columns) => columns <= WIDEST_ALIGNED));
    this.#descriptionColumns = Math.max(0, ...described.map((choice) => (choice.disabled ? 0 : width(noteOf(choice)))));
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
    else if (name === "page-down") target = downFrom(index + this.#pageRows) ?? upFrom(last);
    else if (name === "page-up") target = upFrom(index - this.#pageRows) ?? downFrom(0);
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
    const margin = 2 + width(boxOf(choices[0] as Choice));
    const room = columns - margin;
    const details = current
      ? this.#drawDetails(current, { columns: room, rows: Math.min(MOST_DETAIL_ROWS, rows >> 2) })
      : [];
    const free = rows - details.length;
    const scrolls = choices.length > Math.min(MOST_ROWS, free) && free > 1;
    this.#scroll(Math.min(MOST_ROWS, scrolls ? free - 1 : free));
    const lines = choices.slice(this.#top, this.#top + this.#pageRows).flatMap((choice) => {
      const pointer = choice === current ? mark("pointer") : choice.disabled ? stderrColors.dim("-") : " ";
      const line = `${pointer} ${boxOf(choice)}${this.#drawChoice(choice, room)}`;
      return choice === current
        ? [line, ...details.map((detail) => " ".repeat(margin + DETAIL_INDENT) + detail)]
        : [line];
    });
    return scrolls ? [...lines, fitLine(this.#drawPosition(), columns)] : lines;
  }

  #scroll(pageRows: number): void {
    const index = this.#index;
    const choices = this.#choices;
    // One row beyond the pointer is kept in sight. The pointer cannot reach disabled choices at either end, so the
    // window goes all the way there when the pointer is on the first or last enabled one.
    const ahead = pageRows > 2 ? 1 : 0;
    const isFirst = this.#nearestEnabled(index - 1, -1) === undefined;
    const isLast = this.#nearestEnabled(index + 1, 1) === undefined;
    const wanted = isFirst ? 0 : isLast ? choices.length : this.#top;
    const top = Math.min(index - ahead, Math.max(wanted, index + ahead + 1 - pageRows));
    this.#top = Math.max(0, Math.min(top, choices.length - pageRows));
    this.#pageRows = pageRows;
  }

  /**
   * The spaces between a label and its note, or undefined if the note does not fit on the row. A list that showed only
   * its short descriptions would mislead, so none fits unless the widest does.
   */
  #gapOf(label: string, note: string, columns: number): string | undefined {
    const start = Math.max(this.#labelColumns, width(label)) + 2;
    const end = Math.max(start + width(note), this.#labelColumns + 2 + this.#descriptionColumns);
    return end <= columns ? " ".repeat(start - width(label)) : undefined;
  }

  #drawChoice(choice: Choice, columns: number): string {
    const { dim } = stderrColors;
    const [label, note] = [harmless(choice.label), noteOf(choice)];
    const gap = note === "" ? undefined : this.#gapOf(label, note, columns);
    // Details are shown only under the pointer, which never comes to a disabled choice. So its reason stays on the row.
    if (choice.disabled) return fitLine(dim(label + (gap ?? " ") + note), columns);
    const shown = choice === this.current ? highlight(label) : label;
    return gap === undefined ? fitLine(shown, columns) : shown + gap + dim(note);
  }

  /** The rows under the current choice, with what its own row has no room for. */
  #drawDetails(choice: Choice, room: Size): string[] {
    const [label, note] = [harmless(choice.label), noteOf(choice)];
    if (this.#gapOf(label, note, room.columns) !== undefined) return [];
    const parts = [width(label) > room.columns ? label : "", note].filter(Boolean);
    return parts.length === 0
      ? []
      : wrapToFit(stderrColors.dim(parts.join("\n")), { ...room, columns: room.columns - DETAIL_INDENT });
  }

  /** How many choices are out of sight, above and below. */
  #drawPosition(): string {
    const below = Math.max(0, this.#choices.length - this.#top - this.#pageRows);
    const parts = [this.#top > 0 && `${glyph("up")} ${this.#top} more`, below > 0 && `${glyph("down")} ${below} more`];
    return stderrColors.dim(`  ${parts.filter(Boolean).join("  ")}`);
  }
}

/** The phrase for the arrow keys in the last line of a panel. */
export function moveKeys(): string {
  return `${glyph("upDownKeys")} move`;
}

/** What stands in place of an empty list. */
export function drawNotice(text: string, { columns }: Size): string[] {
  return [fitLine(stderrColors.dim(`  ${text}`), columns)];
}
