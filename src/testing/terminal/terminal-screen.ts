import { clusterWidth } from "../../cells/cluster-width.js";
import { clusterEnd } from "../../cells/clusters.js";
import { escapeEnd } from "../../cells/escapes.js";
import { TAB_SIZE } from "../../cells/tabs.js";
import { trimSpaces } from "../../layout/indent.js";
import type { Size } from "../../screen/widget.js";

/** A cluster, or "" under the second half of a wide one. A hole is a space. */
type Row = (string | undefined)[];

const CONTROL_SEQUENCE = /^\x1b\[(\??)(\d*)(?:;(\d*))?([A-Za-z])$/;
const CUT_SEQUENCE = /^\x1b(?:\[[0-?]*)?$/;

function clamp(value: number, size: number): number {
  return Math.max(0, Math.min(size - 1, value));
}

/** The characters on a terminal's screen. It follows the sequences that move the cursor and erase, and no others. */
export class TerminalScreen {
  readonly #columns: number;
  readonly #rows: Row[];
  #row = 0;
  /** It equals the width after a full row, since a terminal wraps only when the next character comes. */
  #column = 0;
  #saved = { row: 0, column: 0 };
  #wraps = true;
  /** The start of a sequence whose rest is in the next write. */
  #held = "";

  constructor({ columns, rows }: Size) {
    this.#columns = columns;
    this.#rows = Array.from({ length: rows }, () => []);
  }

  get text(): string {
    const textOf = (row: Row): string => trimSpaces(Array.from(row, (cell) => cell ?? " ").join(""));
    return this.#rows.map(textOf).join("\n").trimEnd();
  }

  write(written: string): void {
    const text = this.#held + written;
    this.#held = "";
    for (let start = 0, end = 0; start < text.length; start = end) {
      const character = text.charAt(start);
      const isControl = /[\0-\x1f\x7f-\x9f]/.test(character);
      end = isControl ? escapeEnd(text, start) || start + 1 : clusterEnd(text, start);
      if (!isControl) this.#put(text.slice(start, end), clusterWidth(text, start, end));
      else if (end > start + 1) this.#followSequence(text.slice(start, end));
      else if (character === "\x1b" && CUT_SEQUENCE.test(text.slice(start))) {
        this.#held = text.slice(start);
        return;
      } else this.#followControl(character);
    }
  }

  get #cells(): Row {
    return this.#rows[this.#row] as Row;
  }

  #put(cluster: string, columns: number): void {
    if (columns === 0) {
      // An accent that is written by itself joins the character before it.
      const before = this.#cells.findLastIndex((cell, column) => cell && column < this.#column);
      if (before >= 0) this.#cells[before] += cluster;
      return;
    }
    if (this.#column + columns > this.#columns) {
      this.#erase(this.#column, this.#columns);
      if (this.#wraps) this.#newLine();
      else this.#column = Math.max(0, this.#columns - columns);
    }
    this.#erase(this.#column, this.#column + columns);
    for (let offset = 0; offset < columns; offset++) this.#cells[this.#column++] = offset === 0 ? cluster : "";
  }

  /** Erases columns of the cursor's row, and the whole of any wide character that they cut. */
  #erase(from: number, to: number): void {
    const cells = this.#cells;
    let [start, end] = [from, to];
    while (cells[start] === "") start--;
    while (cells[end] === "") end++;
    cells.fill(undefined, start, end);
  }

  #newLine(): void {
    this.#column = 0;
    if (this.#row < this.#rows.length - 1) this.#row++;
    else {
      this.#rows.shift();
      this.#rows.push([]);
    }
  }

  #moveTo(row: number, column: number): void {
    this.#row = clamp(row, this.#rows.length);
    this.#column = clamp(column, this.#columns);
  }

  #followControl(character: string): void {
    const column = Math.min(this.#column, this.#columns - 1);
    // The system adds a carriage return to each line feed, in raw mode too.
    if (character === "\n") this.#newLine();
    else if (character === "\r") this.#column = 0;
    else if (character === "\b") this.#moveTo(this.#row, column - 1);
    else if (character === "\t" && column === this.#column)
      this.#moveTo(this.#row, column + TAB_SIZE - (column % TAB_SIZE));
  }

  #followSequence(sequence: string): void {
    const [, isMode, first, second, final] = CONTROL_SEQUENCE.exec(sequence) ?? [];
    if (sequence === "\x1b7" || sequence === "\x1b[s") this.#saved = { row: this.#row, column: this.#column };
    else if (sequence === "\x1b8" || sequence === "\x1b[u") this.#moveTo(this.#saved.row, this.#saved.column);
    else if (sequence === "\x1bc") this.write("\x1b[2J\x1b[H");
    else if (isMode) this.#wraps = first === "7" ? final === "h" : this.#wraps;
    else if (final === "J" || final === "K") this.#eraseAround(final === "J", Number(first));
    else if (final) this.#move(final, Number(first) || 1, Number(second) || 1);
  }

  #move(final: string, count: number, second: number): void {
    const [row, column] = [this.#row, Math.min(this.#column, this.#columns - 1)];
    const targets: Record<string, [row: number, column: number]> = {
      A: [row - count, column],
      B: [row + count, column],
      C: [row, column + count],
      D: [row, column - count],
      E: [row + count, 0],
      F: [row - count, 0],
      G: [row, count - 1],
      H: [count - 1, second - 1],
      f: [count - 1, second - 1],
    };
    const target = targets[final];
    if (target) this.#moveTo(...target);
  }

  /** `part` is 0 for what follows the cursor, 1 for what precedes it, and 2 for both. */
  #eraseAround(isWholeScreen: boolean, part: number): void {
    if (part > 2) return;
    this.#erase(part === 0 ? this.#column : 0, part === 1 ? this.#column + 1 : this.#columns);
    for (const [row, cells] of isWholeScreen ? this.#rows.entries() : [])
      if (row < this.#row ? part !== 0 : row > this.#row && part !== 1) cells.length = 0;
  }
}
