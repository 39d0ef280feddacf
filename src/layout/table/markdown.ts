// A table in the syntax of GitHub Flavored Markdown.
import { removeEscapes } from "../../cells/escapes.js";
import { invalidArgument } from "../../checks/arguments.js";
import { truncateLine } from "../cut.js";
import { escapeMarkdown } from "../escape-markdown.js";
import type { Margin } from "../indent.js";
import { type Cell, cellOf } from "./cell.js";
import type { Column } from "./fit.js";
import { borderedLines } from "./rows.js";

/** Four spaces would make the table a block of code, and any text but the marks of a quotation would break it. */
const SOUND_INDENT = /^ {0,3}(?:> {0,4})*$/;
/** Many readers make a link of a bare address, and would then show the backslashes in it. */
const MARK_OF_ADDRESS = /(?<=\/)\/|(?<=www)\.|@/gi;
/** Room for `:-:`. */
const NARROWEST = 3;

export function checkMarkdownIndent({ text }: Margin): void {
  if (!SOUND_INDENT.test(text))
    throw invalidArgument('The option "indent" of a Markdown table', 'up to three spaces, or "> "', text);
}

function markdownCell({ text, lines }: Cell, { maxWidth, overflow }: Column): Cell {
  // A row is one line of Markdown, and only HTML could break a line inside it.
  const line = removeEscapes(lines?.join(" ") ?? text).trim();
  const shown = overflow === "truncate" ? truncateLine(line, maxWidth) : line;
  return cellOf(escapeMarkdown(shown).replace(MARK_OF_ADDRESS, "\\$&"));
}

function delimiterOf({ align, width }: Column): Cell {
  return cellOf((align === "right" ? "-" : ":") + "-".repeat(width - 2) + (align === "left" ? "-" : ":"));
}

/** Hands each line to `add`. The first row is the header. */
export function drawMarkdown(
  rows: readonly Cell[][],
  measured: readonly Column[],
  margin: Margin,
  add: (line: string) => void,
): void {
  const columns = measured.map((column) => ({ ...column, width: NARROWEST }));
  const escaped = rows.map((row) =>
    row.map((cell, index) => {
      const column = columns[index] as Column;
      const shown = markdownCell(cell, column);
      column.width = Math.max(column.width, shown.columns);
      return shown;
    }),
  );
  escaped.splice(1, 0, columns.map(delimiterOf));
  // The space at each side is needed: a backslash that ends a cell would otherwise escape the pipe after it.
  const drawLine = borderedLines(columns, margin, { left: "|", join: "|", right: "|" }, 1);
  for (const row of escaped) add(drawLine(row, 0, row.length));
}
