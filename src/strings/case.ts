import { removeEscapes } from "../cells/escapes.js";
import { textArgument } from "../checks/text-argument.js";

/** The letters of an escape sequence must keep their case: `ESC [ 31 m` is red, and `ESC [ 31 M` deletes lines. */
function changeBetweenEscapes(text: string, change: (piece: string) => string): string {
  let result = "";
  let copied = 0;
  let removed = 0;
  removeEscapes(text, (sequence, offset) => {
    result += change(text.slice(copied, offset + removed)) + sequence;
    removed += sequence.length;
    copied = offset + removed;
  });
  return result + change(text.slice(copied));
}

/** Lower case by Unicode's rules, the same in every locale. Escape sequences stay as they are. */
export function lower(text: string): string {
  return changeBetweenEscapes(textArgument("lower", text), (piece) => piece.toLowerCase());
}

/**
 * Upper case by Unicode's rules, the same in every locale. Escape sequences stay as they are.
 *
 * @example upper("größe") // "GRÖSSE"
 */
export function upper(text: string): string {
  return changeBetweenEscapes(textArgument("upper", text), (piece) => piece.toUpperCase());
}
