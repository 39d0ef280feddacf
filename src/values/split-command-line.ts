import { invalidArgument } from "../checks/arguments.js";
import { TtykitError } from "../errors.js";

/** The length of the line end at `index`, or 0. */
function lineEndAt(text: string, index: number): number {
  return text[index] === "\n" ? 1 : text.startsWith("\r\n", index) ? 2 : 0;
}

/**
 * Splits a text into words by the quoting of the POSIX shell. Nothing is expanded: `$HOME`, `*`, `|` and `#` are text.
 *
 * @example splitCommandLine(`a "b c" d\\ e`) // ["a", "b c", "d e"]
 */
export function splitCommandLine(text: string): string[] {
  if (typeof text !== "string") throw invalidArgument("splitCommandLine", "a text", text);
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  let quoteIndex = 0;
  // A byte-order mark is no part of the first word.
  for (let index = text.startsWith("\ufeff") ? 1 : 0; index < text.length; index++) {
    const character = text[index] as string;
    const next = text[index + 1];
    const escapes = character === "\\" && quote !== "'" && next !== undefined;
    if (escapes && lineEndAt(text, index + 1) > 0) index += lineEndAt(text, index + 1);
    else if (escapes && (quote === "" || '$`"\\'.includes(next))) word = (word ?? "") + text[++index];
    else if (character === quote) quote = "";
    else if (quote === "" && (character === '"' || character === "'")) {
      quote = character;
      quoteIndex = index;
      word ??= "";
    } else if (quote === "" && " \t\r\n".includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else word = (word ?? "") + character;
  }
  // The text is not quoted, since it often comes from a variable that may hold a secret.
  if (quote !== "")
    throw new TtykitError(
      "INVALID_ARGUMENT",
      `Cannot split the command line: the ${quote} at index ${quoteIndex} is not closed`,
    );
  return word === undefined ? words : [...words, word];
}
