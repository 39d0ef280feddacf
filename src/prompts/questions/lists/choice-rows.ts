// The rows of one choice: its label, with its description in a column beside it.

import { spaces } from "../../../cells/spaces.js";
import { widest, width } from "../../../cells/width.js";
import { firstRows, fitLine } from "../../../screen/fit.js";
import { styled } from "../../../screen/theme.js";
import type { Size } from "../../../screen/widget.js";
import { wrapToFit } from "../panel.js";
import { type Choice, linesOf, noteOf } from "./choices.js";

/** Without colour, a description under its label would look like the next label, so it is indented. */
const DETAIL_INDENT = 2;
const GAP = 2;
/** Measuring every label of a long list would be slow, so the first ones decide where the descriptions start. */
const MEASURED_LABELS = 100;
/** One long label would push all descriptions far to the right, so a label wider than this does not count. */
const WIDEST_ALIGNED = 30;

export class ChoiceRows {
  readonly #labelColumns: number;
  readonly #descriptionColumns: number;

  constructor(choices: readonly Choice[]) {
    const described = choices.slice(0, MEASURED_LABELS).filter(({ description, disabled }) => description || disabled);
    const widths = described.map(({ label }) => widest(linesOf(label)));
    this.#labelColumns = Math.max(0, ...widths.filter((columns) => columns <= WIDEST_ALIGNED));
    this.#descriptionColumns = Math.max(
      0,
      ...described.map((choice) => (choice.disabled ? 0 : widest(noteOf(choice)))),
    );
  }

  /**
   * The column at which a note starts, or undefined if it does not fit beside the label. A list that showed only its
   * short descriptions would mislead, so none fits unless the widest does.
   */
  #noteStart(label: readonly string[], note: readonly string[], columns: number): number | undefined {
    const start = Math.max(this.#labelColumns, widest(label)) + GAP;
    const end = Math.max(start + widest(note), this.#labelColumns + GAP + this.#descriptionColumns);
    return end <= columns ? start : undefined;
  }

  heightOf(choice: Choice, columns: number): number {
    const isOneLine = !choice.label.includes("\n") && !choice.description?.includes("\n");
    return isOneLine ? 1 : this.draw(choice, false, { columns, rows: Infinity }).length;
  }

  draw(choice: Choice, isCurrent: boolean, { columns, rows }: Size): string[] {
    const [label, note] = [linesOf(choice.label), noteOf(choice)];
    const start = note.length === 0 ? undefined : this.#noteStart(label, note, columns);
    // Details are shown only under the pointer, which never comes to a disabled choice. So its reason stays on the row.
    const beside = start !== undefined || choice.disabled ? note : [];
    const role = isCurrent ? "highlight" : choice.disabled ? "muted" : undefined;
    const lines = (label.length < beside.length ? beside : label).map((_, row) => {
      const [line = "", noteLine] = [label[row], beside[row]];
      const text = role ? styled(role, line) : line;
      const whole = noteLine ? text + spaces(start ? start - width(line) : 1) + styled("muted", noteLine) : text;
      return start ? whole : fitLine(whole, columns);
    });
    return firstRows(lines, { columns, rows });
  }

  /** The rows under the current choice, with what its own rows have no room for. */
  drawDetails(choice: Choice, { columns, rows }: Size): string[] {
    const [label, note] = [linesOf(choice.label), noteOf(choice)];
    if (this.#noteStart(label, note, columns) !== undefined) return [];
    const lines = [...(widest(label) > columns ? label : []), ...note];
    if (lines.length === 0) return [];
    const wrapped = wrapToFit(styled("muted", lines.join("\n")), { columns: columns - DETAIL_INDENT, rows });
    return wrapped.map((line) => spaces(DETAIL_INDENT) + line);
  }
}
