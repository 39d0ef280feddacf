import { checkWholeNumber } from "../checks/arguments.js";

/** The most spaces that one call adds to a line. */
export const PADDING_LIMIT = 1_000_000;

/** Checks a count of columns, where Infinity means no limit. */
export function checkColumns(subject: string, columns: number, least: number): void {
  if (columns !== Infinity) checkWholeNumber(subject, columns, least);
}
