// Breaks the texts of help into lines. What a reader would copy stays whole, even if it passes the edge.

import { StyledText } from "../../cells/styled-text.js";
import { width } from "../../cells/width.js";
import { wrapLines } from "../../layout/wrap.js";
import { shownText } from "./plain-text.js";

/** The width of a line's indent, with the marker of a list item. */
export function leadOf(line: string): number {
  return (/^ *(?:(?:[-*+•]|\d{1,3}[.)]) +)?/.exec(line) as RegExpExecArray)[0].length;
}

export function isCommandLine(line: string): boolean {
  return /^ *\$ /.test(line);
}

export function indented(lines: readonly string[], spaces: number): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

/** The lines as the author ended them. Each opens and closes its own styles. */
export function unbrokenLines(text: string): string[] {
  return wrapLines(shownText(text), Infinity);
}

function wrapLine(line: string, columns: number): string[] {
  const styled = new StyledText(line);
  const { plain } = styled;
  if (isCommandLine(plain) || width(plain) <= columns) return [line];
  const lead = leadOf(plain);
  const hangingIndent = lead <= columns / 2 ? lead : 0;
  const room = columns - hangingIndent;
  const lines: string[] = [];
  let done = 0;
  /** A part of the line, without the spaces around it. */
  const part = (start: number, end: number): string => {
    const text = plain.slice(start, end);
    const first = start === 0 ? 0 : end - text.trimStart().length;
    return styled.piece(first, start + text.trimEnd().length);
  };
  const wrapUpTo = (end: number): void => {
    if (plain.slice(done, end).trim() === "") return;
    lines.push(...wrapLines(part(done, end), columns, done === 0 ? { hangingIndent } : { indent: hangingIndent }));
  };
  for (const { 0: word, index } of plain.matchAll(/[!-~]+/g)) {
    if (word.length <= room || !word.includes("://")) continue;
    const end = index + word.length;
    if (index > lead) wrapUpTo(index);
    lines.push(index > lead ? " ".repeat(hangingIndent) + part(index, end) : part(0, end));
    done = end;
  }
  if (done === 0) return wrapLines(line, columns, { hangingIndent });
  wrapUpTo(plain.length);
  return lines;
}

/** Wraps a text. An indented line or a list item hangs under its text. A URL, and a line after `$ `, stay whole. */
export function proseLines(text: string, columns: number): string[] {
  return text === "" ? [] : unbrokenLines(text).flatMap((line) => wrapLine(line, columns));
}

/** Adds parts to lines, with spaces between them. Only a part that is wider than a line is given to `breakPart`. */
export function flow(
  start: readonly string[],
  parts: readonly string[],
  columns: number,
  breakPart: (part: string, index: number) => string[] = (part) => proseLines(part, columns),
): string[] {
  const lines = [...start];
  for (const [index, part] of parts.entries()) {
    const last = lines.at(-1);
    if (last && width(last) + 1 + width(part) <= columns) lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(...breakPart(part, index));
  }
  return lines;
}
