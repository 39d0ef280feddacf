import type { Entry } from "../../define/fields/entry.js";
import { addWord, IMPLICIT } from "../given.js";
import { END_OF_OPTIONS } from "./lexer.js";
import type { Scan } from "./scan.js";
import { noteStraySecret } from "./secret-words.js";

/** Moves the words that belong to one use of an option into `words`. Returns whether their number is right. */
export function takeValues(scan: Scan, entry: Entry, words: unknown[], attached: string | undefined): boolean {
  const { argv } = scan;
  const { arity, settings } = entry;
  const isOptional = settings.implicit !== undefined;
  let taken = attached === undefined ? 0 : addWord(words, attached, settings.delimiter);
  while (taken < arity && scan.index < argv.length && (!isOptional || settings.takesNext)) {
    const word = argv[scan.index] as string;
    if (word === settings.terminator) {
      scan.index++;
      break;
    }
    if (settings.hyphenValues) noteStraySecret(scan, word);
    else {
      const kind = word === END_OF_OPTIONS ? "options" : scan.lex(word).kind;
      // A word such as `-x` that names no option serves as a value only where one is still needed.
      if (kind === "options" || (kind === "unknown" && (isOptional || (arity === Infinity && taken > 0)))) break;
      if (kind === "unknown") noteStraySecret(scan, word);
    }
    taken += addWord(words, word, settings.delimiter);
    scan.index++;
  }
  if (isOptional && taken === 0) taken = addWord(words, IMPLICIT, false);
  return arity === 1 || arity === Infinity ? taken > 0 : taken === arity;
}
