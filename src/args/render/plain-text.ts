import { removeEscapes } from "../../cells/escapes.js";
import { harmlessToWrap } from "../../cells/harmless.js";
import { invalidDefinition } from "../../checks/arguments.js";
import { quote, toText } from "../../checks/quote.js";
import { sanitize } from "../../checks/text-argument.js";

/** A text of a definition. It is checked where it is shown, so that a program's start does not pay for that. */
export function writtenText(text: unknown, setting: string, owner: string): string | undefined {
  if (typeof text === "string" || typeof text === "number") return `${text}`;
  if (text === undefined || text === null || text === false) return undefined;
  throw invalidDefinition(`${quote(owner)} needs a text as its ${setting}, but got ${quote(text)}`);
}

/** A text of a definition for a terminal. It may come from outside, as the description of a plug-in does. */
export function shownText(text: string): string {
  return harmlessToWrap(toText(text));
}

export function firstLine(text: string): string {
  return text.split(/[\r\n]/, 1)[0] as string;
}

/** The lines of a text for a document: without styles, and with other escapes and control characters made visible. */
export function plainLines(text: string): string[] {
  return removeEscapes(shownText(text))
    .replaceAll("\t", " ")
    .split(/\r\n?|\n/)
    .map(sanitize);
}

/** A text as one line with no styles, for a note. */
export function plainLine(text: string): string {
  return plainLines(text).join(" ");
}
