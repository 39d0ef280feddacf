import { clusterEnd } from "../../cells/clusters.js";
import { plainWidth, width } from "../../cells/width.js";
import { sanitize } from "../../checks/sanitize.js";
import { wrapLines } from "../../layout/wrap.js";
import { frameSize } from "../../screen/frame.js";
import type { Widget } from "../../screen/interact.js";
import type { Key } from "../../screen/keys.js";
import { stderrColors } from "../../termcolor/colors.js";

function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  for (let start = 0; start < text.length; start += (clusters.at(-1) as string).length) {
    clusters.push(text.slice(start, clusterEnd(text, start)));
  }
  return clusters;
}

/** Edits one line after a question, a grapheme cluster at a time. */
export class LineEditor implements Widget<string> {
  private before: string[] = [];
  /** Reversed, so that the cluster under the cursor is the last. */
  private after: string[] = [];

  constructor(
    private readonly question: string,
    private readonly isSecret: boolean,
  ) {}

  press(key: Key): { result: string | null } | undefined {
    const { before, after } = this;
    const move = (from: string[], to: string[], count: number): void => {
      for (let moved = 0; moved < count && from.length > 0; moved++) to.push(from.pop() as string);
    };
    switch (key.name) {
      case "enter":
        return { result: before.join("") + after.toReversed().join("") };
      case "text":
        // An accent or a skin tone can arrive after what it belongs to.
        for (const cluster of clustersOf((before.pop() ?? "") + key.text)) before.push(cluster);
        break;
      case "end-of-input":
        if (before.length + after.length === 0) return { result: null };
        after.pop();
        break;
      case "delete":
        after.pop();
        break;
      case "backspace":
        before.pop();
        break;
      case "left":
      case "home":
        move(before, after, key.name === "left" ? 1 : Infinity);
        break;
      case "right":
      case "end":
        move(after, before, key.name === "right" ? 1 : Infinity);
        break;
      case "delete-word":
        while (before.at(-1) === " ") before.pop();
        while (before.length > 0 && before.at(-1) !== " ") before.pop();
        break;
      case "delete-to-start":
        before.length = 0;
        break;
      case "delete-to-end":
        after.length = 0;
        break;
    }
    return undefined;
  }

  view(): { lines: string[]; cursor: { row: number; column: number } } {
    const { columns, rows } = frameSize();
    const lines = wrapLines(this.question.trimEnd(), columns);
    let column = width(lines.at(-1) as string);
    const add = (cluster: string): void => {
      const shown = sanitize(cluster);
      if (column + plainWidth(shown) > columns) {
        lines.push("");
        column = 0;
      }
      lines[lines.length - 1] += shown;
      column += plainWidth(shown);
    };
    // No more than a screenful on each side of the cursor can be seen.
    const near = (clusters: string[]): string[] => (this.isSecret ? [] : clusters.slice(-columns * rows));
    [" ", ...near(this.before)].forEach(add);
    const { length } = lines;
    const cursorColumn = column;
    near(this.after).reverse().forEach(add);
    const top = Math.max(0, length - rows);
    return { lines: lines.slice(top, top + rows), cursor: { row: length - 1 - top, column: cursorColumn } };
  }

  record(result: string | null): string {
    return this.question + (this.isSecret || result === null ? "" : stderrColors.cyan(sanitize(result)));
  }
}
