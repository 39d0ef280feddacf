import { invalidArgument } from "../checks/arguments.js";
import { toText } from "../checks/quote.js";
import { textArgument } from "../checks/text-argument.js";

type Delimiter = string | RegExp;

/** An absent delimiter is an empty one. */
function delimiterArgument(value: Delimiter): Delimiter {
  // A pattern from another realm, as under jest, is no instance of this one's RegExp.
  return typeof value === "object" && value !== null && Symbol.split in value ? value : toText(value ?? "");
}

function piecesOf(text: string, delimiter: Delimiter): string[] {
  return delimiter === "" ? [text] : text.split(delimiter);
}

/** The pieces without what the groups of a pattern captured, which `split` puts between them. */
function piecesBetween(text: string, delimiter: Delimiter): string[] {
  const pieces = piecesOf(text, delimiter);
  if (typeof delimiter === "string") return pieces;
  const stride = (new RegExp(`|${delimiter.source}`, delimiter.flags).exec("") as RegExpExecArray).length;
  return pieces.filter((_, index) => index % stride === 0);
}

function* eachPieceOf(text: string, delimiter: Delimiter): Generator<string, void, undefined> {
  if (typeof delimiter !== "string") return yield* text.split(delimiter);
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
  return piecesOf(textArgument("split", text), delimiterArgument(delimiter));
}

/** Yields the pieces of {@link split} one at a time. */
export function lazySplit(text: string, delimiter: string): Generator<string, void, undefined> {
  return eachPieceOf(textArgument("lazySplit", text), delimiterArgument(delimiter));
}

/**
 * Joins the items of any iterable, each shown as `%s` shows it.
 *
 * @example join(new Set([1, 2]), ", ") // "1, 2"
 */
export function join(items: Iterable<unknown>, delimiter: string): string {
  if (items === undefined || items === null) throw invalidArgument("join", "its items in an iterable", items);
  return Array.from(items, toText).join(toText(delimiter ?? ","));
}

/**
 * Replaces every `from` with `to`. Both are literal text, and an empty `from` changes nothing.
 *
 * @example replace("1+1", "+", "$&") // "1$&1"
 */
export function replace(text: string, from: string, to: string): string {
  const pieces = piecesBetween(textArgument("replace", text), delimiterArgument(from));
  return pieces.join(to);
}
