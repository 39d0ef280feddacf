// Draws the lists of help for a terminal.

import { width } from "../../cells/width.js";
import { padLine } from "../../layout/cut.js";
import { wrap, wrapLines } from "../../layout/wrap.js";
import type { Canvas } from "./canvas.js";
import { shownText } from "./plain-text.js";
import { flow, indented, proseLines } from "./prose.js";
import type { Row } from "./rows.js";
import type { Section } from "./sections.js";

/** What all the sections of one kind agree on. */
interface Layout {
  readonly labelOf: (row: Row) => string;
  /** The column at which descriptions start. */
  readonly margin: number;
  /** Whether every description goes under its label. */
  readonly isStacked: boolean;
  /** Whether details are shown, with a blank line between rows. */
  readonly isLong: boolean;
}

export const INDENT = 2;
const GAP = 2;
/** The room for `-p, `. */
const SHORT_NAME = "    ";
/** With less room than this beside the labels, descriptions go under them. */
const NARROWEST_DESCRIPTION = 24;
const WIDEST_LABEL = 36;
/** From this many labels on, one far wider than nine in ten does not push the others' descriptions aside. */
const MANY_LABELS = 20;

export function drawHeading(title: string, { columns, colors }: Canvas): string {
  return wrap(colors.bold.green(shownText(`${title}:`)), columns);
}

function chooseLayout(rows: readonly Row[], { columns, colors }: Canvas, isBrief: boolean): Layout {
  const stackedMargin = Math.min(10, columns >> 2);
  // In a narrow window, an indented name would stand in line with the descriptions.
  const alignsLongNames =
    stackedMargin >= INDENT + SHORT_NAME.length + GAP && rows.some(({ lacksShortName }) => !lacksShortName);
  const labelOf = (row: Row): string =>
    (row.lacksShortName && alignsLongNames ? SHORT_NAME : "") +
    row.names.map((name) => colors.bold.cyan(shownText(name))).join(", ") +
    colors.cyan(shownText(row.suffix));
  const widths = rows.map((row) => width(labelOf(row))).sort((first, second) => first - second);
  const usual = widths.length < MANY_LABELS ? Infinity : (widths[Math.floor(widths.length * 0.9)] as number) + 2 * GAP;
  const limit = Math.min(usual, WIDEST_LABEL, columns - INDENT - GAP - Math.max(NARROWEST_DESCRIPTION, columns >> 1));
  const fitting = widths.filter((labelWidth) => labelWidth <= limit);
  const isLong = !isBrief && rows.some(({ details }) => details !== "");
  // A few long labels can stand above their descriptions. If most do, all do.
  const isStacked = isLong || fitting.length * 2 < widths.length;
  const margin = isStacked ? stackedMargin : INDENT + (fitting.at(-1) as number) + GAP;
  return { labelOf, margin, isStacked, isLong };
}

function drawRow(row: Row, { labelOf, margin, isStacked, isLong }: Layout, { columns, colors }: Canvas): string[] {
  const label = labelOf(row);
  const room = Math.max(1, columns - margin);
  const notes = row.notes.map((note) => colors.dim(`[${note}]`));
  const text = flow(proseLines(row.description, room), notes, room, (note, index) =>
    row.notes[index] === row.example ? [note] : proseLines(note, room),
  );
  for (const choice of row.choices) text.push(...proseLines(`- ${choice}`, room));
  const details = isLong ? proseLines(row.details.trimEnd(), room) : [];
  if (text.length > 0 && details.length > 0) text.push("");
  const isBeside = !isStacked && text.length > 0 && INDENT + width(label) + GAP <= margin;
  const top = isBeside
    ? [padLine(" ".repeat(INDENT) + label, margin, "left") + text.shift()]
    : wrapLines(label, columns, { indent: INDENT, hangingIndent: SHORT_NAME.length });
  return [...top, ...indented([...text, ...details], margin)];
}

/** The text of one row, with no section around it. */
export function drawRowAlone(row: Row, canvas: Canvas): string {
  return drawRow(row, chooseLayout([row], canvas, false), canvas).join("\n");
}

/** One block of text for each section. */
export function drawSections(sections: readonly Section[], canvas: Canvas, isBrief: boolean): string[] {
  const layouts = new Map<Section["kind"], Layout>();
  return sections.map(({ kind, title, rows }) => {
    const kindred = (): Row[] => sections.flatMap((section) => (section.kind === kind ? section.rows : []));
    const layout = layouts.get(kind) ?? chooseLayout(kindred(), canvas, isBrief);
    layouts.set(kind, layout);
    const lines = rows.flatMap((row, index) => [
      ...(index > 0 && (row.separator || layout.isLong) ? [""] : []),
      ...drawRow(row, layout, canvas),
    ]);
    return [drawHeading(title, canvas), ...lines].join("\n");
  });
}
