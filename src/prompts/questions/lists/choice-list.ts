import { harmless } from "../../../cells/harmless.js";
import { width } from "../../../cells/width.js";
import { glyph, mark } from "../../../screen/marks.js";
import type { Key, Size } from "../../../screen/widget.js";
import { stderrColors } from "../../../termcolor/colors.js";
import { cut, fit } from "../panel.js";
import { type Choice, noteOf } from "./choices.js";

const MOST_ROWS = 12;
const MOST_DETAIL_ROWS = 3;
/** Without colour, this is what tells a description from the next label. */
const DETAIL_INDENT = 2;
/** Descriptions line up by this many labels, so that the column keeps still in a list of any length. */
const MEASURED_LABELS = 100;
const WIDEST_ALIGNED = 30;

function highlight(label: string): string {
  // A label's own colour would hide ours.
  return label.includes("\x1b") ? stderrColors.cyan.bold.underline(label) : stderrColors.cyan.bold(label);
}

/** Choices with a pointer, which passes over the disabled ones, and a window that follows it. */
export class ChoiceList {
  private choices: readonly Choice[] = [];
  /** -1 while nothing can be picked. */
  private index = -1;
  private top = 0;
  private pageRows = MOST_ROWS;
  private labelColumns = 0;
  private descriptionColumns = 0;

  get current(): Choice | undefined {
    return this.choices[this.index];
  }

  get shown(): readonly Choice[] {
    return this.choices;
  }

  /** Starts over with other choices, at `start` if it is among them. */
  show(choices: readonly Choice[], start?: Choice): void {
    this.choices = choices;
    this.top = 0;
    this.index = this.nearestEnabled(start ? Math.max(0, choices.indexOf(start)) : 0, 1);
    const described = choices.slice(0, MEASURED_LABELS).filter(noteOf);
    const widths = described.map(({ label }) => width(harmless(label)));
    this.labelColumns = Math.max(0, ...widths.filter((columns) => columns <= WIDEST_ALIGNED));
    this.descriptionColumns = Math.max(0, ...described.map((choice) => (choice.disabled ? 0 : width(noteOf(choice)))));
  }

  pointAt(choice: Choice): void {
    this.index = this.choices.indexOf(choice);
  }

  /** Tells whether the key is one that moves the pointer. */
  press({ name }: Key): boolean {
    const { index, pageRows } = this;
    const last = this.choices.length - 1;
    const towards = (target: number, step: 1 | -1, otherwise: number, otherStep: 1 | -1 = step): true => {
      const found = this.nearestEnabled(target, step);
      this.index = found >= 0 ? found : this.nearestEnabled(otherwise, otherStep);
      return true;
    };
    if (name === "down" || name === "tab") return towards(index + 1, 1, 0);
    if (name === "up" || name === "back-tab") return towards(index - 1, -1, last);
    if (name === "page-down" || name === "end") return towards(name === "end" ? last : index + pageRows, 1, last, -1);
    if (name === "page-up" || name === "home") return towards(name === "home" ? 0 : index - pageRows, -1, 0, 1);
    return false;
  }

  private nearestEnabled(from: number, step: 1 | -1): number {
    let index = from;
    while (this.choices[index]?.disabled) index += step;
    return this.choices[index] ? index : -1;
  }

  /** `boxOf` gives what stands between the pointer and a label. */
  draw({ columns, rows }: Size, boxOf: (choice: Choice) => string = () => ""): string[] {
    const { choices, current } = this;
    if (choices.length === 0) return [];
    const margin = 2 + width(boxOf(choices[0] as Choice));
    const room = columns - margin;
    const details = current
      ? this.drawDetails(current, { columns: room, rows: Math.min(MOST_DETAIL_ROWS, rows >> 2) })
      : [];
    const free = rows - details.length;
    const scrolls = choices.length > Math.min(MOST_ROWS, free) && free > 1;
    this.scroll(Math.min(MOST_ROWS, scrolls ? free - 1 : free));
    const lines = choices.slice(this.top, this.top + this.pageRows).flatMap((choice) => {
      const pointer = choice === current ? mark("pointer") : choice.disabled ? stderrColors.dim("-") : " ";
      const line = `${pointer} ${boxOf(choice)}${this.drawChoice(choice, room)}`;
      return choice === current
        ? [line, ...details.map((detail) => " ".repeat(margin + DETAIL_INDENT) + detail)]
        : [line];
    });
    return scrolls ? [...lines, cut(this.drawPosition(), columns)] : lines;
  }

  private scroll(pageRows: number): void {
    const { index, choices } = this;
    // A row beyond the pointer stays in sight. So do disabled choices at either end, since it cannot go to them.
    const ahead = pageRows > 2 ? 1 : 0;
    const isFirst = this.nearestEnabled(index - 1, -1) < 0;
    const isLast = this.nearestEnabled(index + 1, 1) < 0;
    const wanted = isFirst ? 0 : isLast ? choices.length : this.top;
    const top = Math.min(index - ahead, Math.max(wanted, index + ahead + 1 - pageRows));
    this.top = Math.max(0, Math.min(top, choices.length - pageRows));
    this.pageRows = pageRows;
  }

  /** The spaces before a note, or undefined if it does not fit. A list with only some descriptions would mislead. */
  private gapOf(label: string, note: string, columns: number): string | undefined {
    const start = Math.max(this.labelColumns, width(label)) + 2;
    const end = Math.max(start + width(note), this.labelColumns + 2 + this.descriptionColumns);
    return end <= columns ? " ".repeat(start - width(label)) : undefined;
  }

  private drawChoice(choice: Choice, columns: number): string {
    const { dim } = stderrColors;
    const [label, note] = [harmless(choice.label), noteOf(choice)];
    const gap = note === "" ? undefined : this.gapOf(label, note, columns);
    // The pointer never comes here, so the reason has no other place.
    if (choice.disabled) return cut(dim(label + (gap ?? " ") + note), columns);
    const shown = choice === this.current ? highlight(label) : label;
    return gap === undefined ? cut(shown, columns) : shown + gap + dim(note);
  }

  /** What the row of the current choice has no room for. */
  private drawDetails(choice: Choice, room: Size): string[] {
    const [label, note] = [harmless(choice.label), noteOf(choice)];
    if (this.gapOf(label, note, room.columns) !== undefined) return [];
    const parts = [width(label) > room.columns ? label : "", note].filter(Boolean);
    return parts.length === 0
      ? []
      : fit(stderrColors.dim(parts.join("\n")), { ...room, columns: room.columns - DETAIL_INDENT });
  }

  private drawPosition(): string {
    const below = Math.max(0, this.choices.length - this.top - this.pageRows);
    const parts = [this.top > 0 && `${glyph("up")} ${this.top} more`, below > 0 && `${glyph("down")} ${below} more`];
    return stderrColors.dim(`  ${parts.filter(Boolean).join("  ")}`);
  }
}

export function moveKeys(): string {
  return `${glyph("upright")} move`;
}

export function drawNotice(text: string, { columns }: Size): string[] {
  return [cut(stderrColors.dim(`  ${text}`), columns)];
}
