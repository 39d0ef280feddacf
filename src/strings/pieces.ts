import { checkIterable } from "../checks/arguments.js";
import { toText } from "../checks/quote.js";
import { textArgument } from "../checks/text-argument.js";

function piecesOf(text: string, delimiter: string): string[] {
  return delimiter === "" ? [text] : text.split(delimiter);
}

function* eachPieceOf(text: string, delimiter: string): Generator<string, void, undefined> {
  let start = 0;
  if (delimiter !== "") {
    for (let end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
      yield text.slice(start, end);
      start = end + delimiter.length;
    }
  }
  yield text.slice(start);
}

/**
 * Splits at each delimiter and keeps empty pieces. An empty text or delimiter gives `[text]`.
 *
 * @example split("a,,b", ",") // ["a", "", "b"]
 */
export function split(text: string, delimiter: string): string[] {
  return piecesOf(textArgument("split", text), textArgument("The delimiter of split", delimiter));
}

/** Yields the pieces of {@link split} one at a time. */
export function lazySplit(text: string, delimiter: string): Generator<string, void, undefined> {
  return eachPieceOf(textArgument("lazySplit", text), textArgument("The delimiter of lazySplit", delimiter));
}

/**
 * Joins the items of any iterable, each shown as `%s` shows it.
 *
 * @example join(new Set([1, 2]), ", ") // "1, 2"
 */
export function join(items: Iterable<unknown>, delimiter: string): string {
  checkIterable("join", "its items", items);
  return Array.from(items, toText).join(textArgument("The delimiter of join", delimiter ?? ","));
}

/**
 * Replaces every `from` with `to`. Both are literal text, and an empty `from` changes nothing.
 *
 * @example replace("1+1", "+", "$&") // "1$&1"
 */
export function replace(text: string, from: string, to: string): string {
  const pieces = piecesOf(textArgument("replace", text), textArgument('The "from" of replace', from));
  return pieces.join(textArgument('The "to" of replace', to));
}
