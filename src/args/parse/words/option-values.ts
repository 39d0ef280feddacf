import type { Entry } from "../../define/fields/entry.js";
import { addWord, IMPLICIT } from "../given.js";
import { END_OF_OPTIONS } from "./lexer.js";
import type { Scan } from "./scan.js";
import { noteStraySecret } from "./secret-words.js";

/** Whether there is a next word that is a value. One such as `-x`, which names no option, is only if one `isNeeded`. */
function isValueNext(scan: Scan, { settings }: Entry, isNeeded: boolean): boolean {
  if (scan.index === scan.argv.length) return false;
  const word = scan.argv[scan.index] as string;
  if (!settings.hyphenValues) {
    const kind = word === END_OF_OPTIONS ? "options" : scan.lex(word).kind;
    if (kind === "operand") return true;
    if (kind === "options" || !isNeeded) return false;
  }
  noteStraySecret(scan, word);
  return true;
}

/** Takes the value of an option that has just one. With a `key`, that is the pair of `--define.key value`. */
export function takeOneValue(scan: Scan, entry: Entry, attached: string | undefined, key?: string): unknown[] {
  if (attached === undefined && !isValueNext(scan, entry, true)) return [];
  const value = attached ?? scan.argv[scan.index++];
  return [key === undefined ? value : `${key}=${value}`];
}

/** Takes the words that belong to one use of an option. There may be too few or too many. */
export function takeValues(scan: Scan, entry: Entry, attached: string | undefined): unknown[] {
  const { arity, settings } = entry;
  const isOptional = settings.implicit !== undefined;
  if (arity === 1 && !isOptional && !settings.delimiter) return takeOneValue(scan, entry, attached);
  const words: unknown[] = [];
  if (attached !== undefined) addWord(words, attached, settings.delimiter);
  while (words.length < arity && (!isOptional || settings.takesNext)) {
    if (settings.terminator !== undefined && scan.argv[scan.index] === settings.terminator) {
      scan.index++;
      break;
    }
    if (!isValueNext(scan, entry, !isOptional && (arity < Infinity || words.length === 0))) break;
    addWord(words, scan.argv[scan.index++], settings.delimiter);
  }
  return isOptional && words.length === 0 ? [IMPLICIT] : words;
}
