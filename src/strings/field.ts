import { spaces } from "../cells/spaces.js";
import type { Directive } from "./directives.js";

/** Pads a text that takes `columns` to the directive's width. */
export function padField(directive: Directive, text: string, columns: number): string {
  const missing = directive.width - columns;
  if (missing <= 0) return text;
  return directive.leftAlign ? text + spaces(missing) : spaces(missing) + text;
}

/** Pads a number. Zeros go between the prefix (a sign, `0x`) and the digits. */
export function padNumber(directive: Directive, prefix: string, digits: string, zeroPad: boolean): string {
  if (zeroPad && !directive.leftAlign) return prefix + digits.padStart(directive.width - prefix.length, "0");
  return padField(directive, prefix + digits, prefix.length + digits.length);
}

/** Puts commas in the run of digits that a number starts with. */
export function groupThousands(number: string): string {
  const length = number.search(/\D|$/);
  let grouped = number.slice(0, length % 3 || Math.min(3, length));
  for (let index = grouped.length; index < length; index += 3) grouped += `,${number.slice(index, index + 3)}`;
  return grouped + number.slice(length);
}
