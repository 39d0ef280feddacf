import { invalidArgument } from "../checks/arguments.js";
import { TtykitError } from "../errors.js";

/** By the quote that is open: one character, and all after it that have no meaning there. */
const RUNS = { "": /.[^\\"' \t\r\n]*/sy, '"': /.[^\\"]*/sy, "'": /.[^']*/sy };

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
  // A string that grew piece by piece would take many times its length in memory.
  let pieces: string[] = [];
  const endWord = (): void => {
    if (pieces.length > 0) words.push(pieces.join(""));
    pieces = [];
  };
  let quote: keyof typeof RUNS = "";
  let quoteIndex = 0;
  // A byte-order mark is no part of the first word.
  for (let index = text.startsWith("\ufeff") ? 1 : 0; index < text.length; index++) {
    const character = text[index] as string;
    const next = text[index + 1];
    const escapes = character === "\\" && quote !== "'" && next !== undefined;
    if (escapes && lineEndAt(text, index + 1) > 0) index += lineEndAt(text, index + 1);
    else if (escapes && (quote === "" || '$`"\\'.includes(next))) pieces.push(text.charAt(++index));
    else if (character === quote) quote = "";
    else if (quote === "" && (character === '"' || character === "'")) {
      quote = character;
      quoteIndex = index;
      // Quotes with nothing between them are a word too.
      pieces.push("");
    } else if (quote === "" && " \t\r\n".includes(character)) endWord();
    else {
      const run: RegExp = RUNS[quote];
      run.lastIndex = index;
      pieces.push((run.exec(text) as RegExpExecArray)[0]);
      index = run.lastIndex - 1;
    }
  }
  // The text is not quoted, since it often comes from a variable that may hold a secret.
  if (quote !== "")
    throw new TtykitError(
      "INVALID_ARGUMENT",
      `Cannot split the command line: the ${quote} at index ${quoteIndex} is not closed`,
    );
  endWord();
  return words;
}
