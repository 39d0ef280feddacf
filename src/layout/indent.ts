import { sliceColumns } from "../cells/columns.js";
import { spaces } from "../cells/spaces.js";
import { StyledText } from "../cells/styled-text.js";
import { expandTabs, TAB_SIZE } from "../cells/tabs.js";
import { width } from "../cells/width.js";
import { checkWholeNumber, invalidArgument } from "../checks/arguments.js";
import { PADDING_LIMIT } from "./limits.js";

/** An indent as text, with its tabs expanded and its styles closed. */
export function indentText(subject: string, indent: number | string, tabSize = TAB_SIZE): string {
  if (typeof indent !== "string") {
    checkWholeNumber(subject, indent, 0, PADDING_LIMIT);
    return spaces(indent);
  }
  if (/[\r\n]/.test(indent)) throw invalidArgument(subject, "a number or a text of one line", indent);
  return new StyledText(expandTabs(indent, tabSize)).whole();
}

/** A line without the spaces at its end. */
export function trimSpaces(line: string): string {
  let end = line.length;
  while (end > 0 && line.charCodeAt(end - 1) === 0x20) end--;
  return end === line.length ? line : line.slice(0, end);
}

/** An indent as it stands before a line of text and on an empty line. */
export interface Margin {
  readonly text: string;
  readonly columns: number;
  readonly alone: string;
}

const NO_MARGIN: Margin = { text: "", columns: 0, alone: "" };

/** As much of an indent as fits in `room`. */
export function marginOf(indent: string, room: number): Margin {
  if (indent === "" || room <= 0) return NO_MARGIN;
  const text = sliceColumns(indent, 0, room);
  return { text, columns: width(text), alone: trimSpaces(text) };
}
