import { removeEscapes } from "./escapes.js";
import { spaces } from "./spaces.js";
import { plainWidth } from "./width.js";

/** The distance between a terminal's tab stops. */
export const TAB_SIZE = 8;

/** Turns each tab into spaces up to the next tab stop of its line. A tab inside an escape sequence stays. */
export function expandTabs(text: string, tabSize: number): string {
  if (!text.includes("\t")) return text;
  const sequences: { offset: number; length: number }[] = [];
  const plain = removeEscapes(text, ({ length }, offset) => sequences.push({ offset, length }));
  let expanded = "";
  let copied = 0;
  let next = 0;
  let passed = 0;
  for (const { 0: run, index } of plain.matchAll(/[^\t\r\n]+\t?|\t/g)) {
    if (!run.endsWith("\t")) continue;
    const tab = index + run.length - 1;
    for (let it = sequences[next]; it && it.offset <= tab; it = sequences[++next]) passed += it.length;
    expanded += text.slice(copied, tab + passed) + spaces(tabSize - (plainWidth(run) % tabSize));
    copied = tab + passed + 1;
  }
  return expanded + text.slice(copied);
}
