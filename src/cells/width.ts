import { clusterWidth } from "./cluster-width.js";
import { clusterEnd } from "./clusters.js";
import { CONTROL, columnsOf, KIND_MASK, propertyTable } from "./code-points.js";
import { removeEscapes } from "./escapes.js";

const NOT_PRINTABLE_ASCII = /[^ -~]/;

export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text);
}

/** The columns of a text that has no escape sequences. */
export function plainWidth(text: string): number {
  const table = propertyTable();
  let columns = 0;
  // Each character is counted as a cluster of its own, and taken back if the next one turns out to join it.
  let lastStart = 0;
  let lastColumns = 0;
  for (let index = 0; index < text.length; ) {
    const point = text.codePointAt(index) as number;
    const properties = table[point] as number;
    if ((properties & KIND_MASK) <= CONTROL) {
      lastStart = index;
      lastColumns = columnsOf(properties);
      columns += lastColumns;
      index += point > 0xffff ? 2 : 1;
    } else {
      index = clusterEnd(text, lastStart);
      columns += clusterWidth(text, lastStart, index) - lastColumns;
      lastStart = index;
      lastColumns = 0;
    }
  }
  return columns;
}

/**
 * The terminal columns that a text takes. Escape sequences and control characters take none.
 *
 * @example width("日本語") // 6
 */
export function width(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  const plain = removeEscapes(text);
  return plain.length < text.length && isPrintableAscii(plain) ? plain.length : plainWidth(plain);
}

/**
 * A text without its escape sequences: styles, hyperlinks, cursor movement and the like.
 *
 * @example stripAnsi("\x1b[31mred\x1b[39m") // "red"
 */
export function stripAnsi(text: string): string {
  return removeEscapes(text);
}
