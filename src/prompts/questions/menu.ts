import { stripAnsi } from "../../cells/width.js";
import { truncate } from "../../layout/cut.js";
import { wrapLines } from "../../layout/wrap.js";
import { frameSize } from "../../screen/frame.js";
import type { Widget } from "../../screen/interact.js";
import type { Key } from "../../screen/keys.js";
import { stderrColors } from "../../termcolor/colors.js";

export interface MenuItem {
  readonly label: string;
  readonly description: string;
}

const MOST_ROWS = 15;

export function itemText({ label, description }: MenuItem): string {
  return description === "" ? label : `${label}  ${stderrColors.dim(description)}`;
}

/** Picks one item with the arrow keys, and gives its index. */
export class Menu implements Widget<number> {
  private top = 0;
  private pageRows = 1;

  constructor(
    private readonly question: string,
    private readonly items: readonly MenuItem[],
    private current: number,
  ) {}

  press(key: Key): { result: number | null } | undefined {
    const { current, pageRows } = this;
    const { length } = this.items;
    if (key.name === "enter") return { result: current };
    if (key.name === "end-of-input") return { result: null };
    if (key.name === "text") for (const letter of key.text) this.jumpTo(letter.toLowerCase());
    const targets: { [Name in Key["name"]]?: number } = {
      up: (current + length - 1) % length,
      down: (current + 1) % length,
      "page-up": Math.max(0, current - pageRows),
      "page-down": Math.min(length - 1, current + pageRows),
      home: 0,
      end: length - 1,
    };
    this.current = targets[key.name] ?? this.current;
    return undefined;
  }

  private jumpTo(letter: string): void {
    const matches = ({ label }: MenuItem): boolean => stripAnsi(label).toLowerCase().startsWith(letter);
    const next = this.items.findIndex((item, index) => index > this.current && matches(item));
    const found = next >= 0 ? next : this.items.findIndex(matches);
    if (found >= 0) this.current = found;
  }

  view(): { lines: string[] } {
    const { current, items } = this;
    const { columns, rows } = frameSize();
    const title = wrapLines(this.question.trimEnd(), columns).slice(-Math.max(1, rows >> 1));
    // One row is kept for the position.
    this.pageRows = Math.max(1, Math.min(MOST_ROWS, rows - title.length - 1));
    this.top = Math.min(current, Math.max(this.top, current - this.pageRows + 1));
    const shown = items
      .slice(this.top, this.top + this.pageRows)
      .map((item, row) =>
        this.top + row === current ? stderrColors.cyan(`> ${itemText(item)}`) : `  ${itemText(item)}`,
      );
    const position = shown.length < items.length ? [stderrColors.dim(`  ${current + 1}/${items.length}`)] : [];
    return { lines: [...title, ...[...shown, ...position].map((line) => truncate(line, columns))].slice(-rows) };
  }

  record(result: number | null): string {
    return this.question + (result === null ? "" : stderrColors.cyan(this.items[result]?.label));
  }
}
