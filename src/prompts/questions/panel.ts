// The one look of all questions:
//
//   ◆ Question? (hint) typed text
//   │ body
//   └ keys, or the reason for a refusal

import { harmless, harmlessLines } from "../../cells/harmless.js";
import { plainWidth, stripAnsi, width } from "../../cells/width.js";
import { sanitize } from "../../checks/text-argument.js";
import { wrapLines } from "../../layout/wrap.js";
import { firstRows, fitLine, hanging, inColumn, leadOf, moreLine } from "../../screen/fit.js";
import { words } from "../../screen/messages.js";
import { columnFor, glyph, mark, spinner, styled } from "../../screen/theme.js";
import type { Size, View } from "../../screen/widget.js";
import type { LineEditor } from "./line-editor.js";

interface Panel {
  readonly text: string;
  readonly hint?: string | undefined;
  /** The text that is being typed. With none, the cursor is hidden. */
  readonly line?: LineEditor | undefined;
  /** Shown for each typed character. An empty one shows nothing. */
  readonly mask?: string | undefined;
  /** Gives the rows between the question and the last line, for the room that is left. */
  readonly body?: ((room: Size) => string[]) | undefined;
  /** Short phrases for the last line, the most needed first. */
  readonly keys?: readonly string[];
  /** Why the answer was refused. It takes the place of the keys. */
  readonly reason?: string | undefined;
  /** Shows a spinner in place of the first mark. */
  readonly isBusy?: boolean;
}

const MOST_ANSWER_ROWS = 3;

export function drawQuestion(text: string): string {
  return styled("title", harmlessLines(`${text}`.trimEnd()).join("\n"));
}

export function drawHint(hint: string | undefined): string {
  return hint ? ` ${styled("muted", `(${harmless(hint)})`)}` : "";
}

/** The first line that has something on it, and how many lines follow it. */
export function firstLineOf(text: string): string {
  const [first, ...rest] = text.includes("\n") ? text.trim().split("\n") : [text];
  return rest.length === 0 ? `${first}` : `${first} [${words().moreLines(rest.length)}]`;
}

/** A text wrapped to fit, with an ellipsis where the rows run out. */
export function wrapToFit(text: string, room: Size): string[] {
  return firstRows(wrapLines(text, Math.max(1, room.columns)), room);
}

/**
 * The lines from `top` on that fit. Nobody should agree to a question unaware that its start is hidden, so a line says
 * so.
 */
function rowsFrom(lines: readonly string[], top: number, { columns, rows }: Size): string[] {
  if (top <= 0) return lines.slice(0, rows);
  const shown = lines.slice(top, top + rows);
  return rows > 2 ? [fitLine(moreLine(top + 1), columns), ...shown.slice(1)] : shown;
}

/** The question with the typed text after it, as far as it fits around the cursor. */
function drawHead({ text, hint, line, mask }: Panel, { columns, rows }: Size): View {
  const lines = wrapLines(drawQuestion(text) + drawHint(hint), columns);
  if (!line) return { lines: rowsFrom(lines, lines.length - rows, { columns, rows }) };
  let column = width(lines.at(-1) as string);
  const add = (shown: string): void => {
    const needed = plainWidth(shown);
    if (column + needed > columns) {
      lines.push("");
      column = 0;
    }
    lines[lines.length - 1] += shown;
    column += needed;
  };
  const addTyped = (cluster: string): void => add(mask ?? sanitize(cluster));
  const [before, after] = line.near(columns * rows);
  if (column >= columns) {
    lines.push("");
    column = 0;
  } else if (column > 0) add(" ");
  before.forEach(addTyped);
  const cursor = { row: lines.length - 1, column };
  for (const [index, cluster] of after.entries()) {
    addTyped(cluster);
    // The character under the cursor may have wrapped to the next row, and the cursor must go with it.
    if (index === 0 && lines.length - 1 > cursor.row) Object.assign(cursor, { row: cursor.row + 1, column: 0 });
  }
  const top = Math.max(0, cursor.row + 1 - rows);
  return {
    lines: rowsFrom(lines, top, { columns, rows }),
    cursor: { row: cursor.row - top, column: cursor.column },
  };
}

/** The reason for a refusal, or else as many of the keys as fit. */
function drawFoot({ keys = [], reason }: Panel, room: Size): string[] {
  if (reason !== undefined) return wrapToFit(styled("warning", reason), room);
  const separator = ` ${glyph("separator")} `;
  const lines: string[] = [];
  for (const phrase of keys) {
    const joined = `${lines.at(-1)}${separator}${phrase}`;
    if (lines.length > 0 && width(joined) <= room.columns) lines[lines.length - 1] = joined;
    else lines.push(fitLine(phrase, room.columns));
  }
  return lines.slice(0, room.rows).map((line) => styled("muted", line));
}

export function drawPanel(panel: Panel, size: Size): View {
  const { body, reason, isBusy } = panel;
  // The text must stay in place when the first mark changes.
  const gutter = columnFor("question", "warning", "spinner", "rail", "railEnd");
  const columns = Math.max(1, size.columns - gutter);
  const footRows = size.rows < (body ? 3 : 2) ? 0 : Math.ceil(size.rows / 6);
  const foot = drawFoot(panel, { columns, rows: footRows });
  const rows = size.rows - foot.length;
  // A long question and a long list would crowd each other out, so the question may keep up to half the rows. It also
  // gets whatever the body leaves.
  const keptForHead = (): number => drawHead(panel, { columns, rows: Math.max(1, rows >> 1) }).lines.length;
  const middle = body?.({ columns, rows: Math.max(1, rows - keptForHead()) }) ?? [];
  const head = drawHead(panel, { columns, rows: Math.max(1, rows - middle.length) });
  const lines = [...head.lines, ...middle, ...foot];

  const role = reason === undefined ? "accent" : "warning";
  const [rail, railEnd] = [mark("rail", role), mark("railEnd", role)];
  const first = isBusy ? spinner() : mark(reason === undefined ? "question" : "warning");
  const railEndRow = foot.length > 0 ? lines.length - foot.length : lines.length - 1;
  const gutterOf = (row: number): string =>
    row === 0 ? first : row < railEndRow ? rail : row === railEndRow ? railEnd : "";
  return {
    // With a single row, the choice matters more than the question.
    lines: lines.map((line, row) => inColumn(gutterOf(row), gutter) + line).slice(-size.rows),
    cursor: head.cursor && { ...head.cursor, column: head.cursor.column + gutter },
    isAnimated: isBusy,
  };
}

/** What stays of a question. `answer` is harmless text, or undefined if there was none. */
export function drawRecord(text: string, answer: string | undefined, size: Size): string {
  const lead = leadOf(answer === undefined ? "cancelled" : "done");
  const columns = Math.max(1, size.columns - width(lead));
  const question = drawQuestion(text);
  // Without colour the answer would run into the question, so a separator follows one that ends with no punctuation.
  const gap = /(^|[?:>？：؟])$/.test(stripAnsi(question)) ? " " : ` ${mark("separator")} `;
  const rows = wrapLines(question, columns).length + MOST_ANSWER_ROWS - 1;
  const lines = wrapToFit(answer ? question + gap + styled("answer", answer) : question, { columns, rows });
  return hanging(lead, lines);
}
