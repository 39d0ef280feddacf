import { ownText, shownArgument } from "../checks/text-argument.js";
import { clusterWidth } from "./cluster-width.js";
import { clusterEnd } from "./clusters.js";
import { CONTROL, columnsOf, KIND_MASK, propertyTable } from "./code-points.js";
import { ESC, removeEscapes } from "./escapes.js";

const PRINTABLE_ASCII = /^[ -~]*$/;

export function isPrintableAscii(text: string): boolean {
  // Reading a character also flattens a string that was just concatenated, which an expression does far more slowly.
  if (text.length > 12) return text.charCodeAt(0) < 0x7f && PRINTABLE_ASCII.test(text);
  // For a word, starting the expression costs more than looking at it.
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) - 0x20) >>> 0 > 0x5e) return false;
  return true;
}

/** The columns of a text that has no escape sequences. With `mayHaveEscapes`, it gives -1 where one could start. */
export function plainWidth(text: string, mayHaveEscapes = false): number {
  const table = propertyTable();
  let columns = 0;
  // Each character is counted as a cluster of its own, and taken back if the next one turns out to join it.
  let lastStart = 0;
  let lastColumns = 0;
  for (let index = 0; index < text.length; ) {
    let point = text.charCodeAt(index);
    if ((point & 0xfc00) === 0xd800) point = text.codePointAt(index) as number;
    const properties = table[point] as number;
    const kind = properties & KIND_MASK;
    if (kind <= CONTROL) {
      if (kind === CONTROL && mayHaveEscapes && (point === ESC || (point & ~0xf) === 0x90)) return -1;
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
 * The columns of a text that is more than printable ASCII. It stands apart so that `width` is small enough to inline.
 */
function mixedWidth(text: string): number {
  // A coloured text is most often ASCII, which needs no table of widths once its sequences are removed.
  const columns = text.charCodeAt(0) < 0x7f && text.includes("\x1b") ? -1 : plainWidth(text, true);
  if (columns >= 0) return columns;
  const plain = removeEscapes(text);
  return plain.length < text.length && isPrintableAscii(plain) ? plain.length : plainWidth(plain);
}

/**
 * The terminal columns that a text takes. Escape sequences and control characters take none.
 *
 * @example width("日本語") // 6
 */
export function width(text: string): number {
  const checked = shownArgument("width", text);
  return isPrintableAscii(checked) ? checked.length : mixedWidth(checked);
}

/** The columns of the widest of some texts, or 0 for none. */
export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, width(text)), 0);
}

/**
 * A text without its escape sequences: styles, hyperlinks, cursor movement and the like.
 *
 * @example stripAnsi("\x1b[31mred\x1b[39m") // "red"
 */
export function stripAnsi(text: string): string {
  // What has no text, such as the stderr of a child process that was not captured, has no sequences either.
  const own = typeof text === "string" ? text : ownText(text);
  return own === undefined ? text : removeEscapes(own);
}
