import { removeEscapes } from "../../cells/escapes.js";
import { sanitize } from "../../checks/sanitize.js";

export function firstLine(text: string): string {
  return text.split(/[\r\n]/, 1)[0] as string;
}

/** The lines of a text for a document: without styles, and with control characters made visible. */
export function plainLines(text: string): string[] {
  return removeEscapes(text)
    .replaceAll("\t", " ")
    .split(/\r\n?|\n/)
    .map(sanitize);
}
