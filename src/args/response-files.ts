import { checkOptions, invalidArgument } from "../checks/arguments.js";
import { quote, reasonOf } from "../checks/quote.js";
import { type ReadTextOptions, readText } from "../csconsole/read/read-text.js";
import { TtykitError, type TtykitErrorCode } from "../errors.js";
import { absolutePath } from "../host/files/read-write.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { END_OF_OPTIONS } from "./parse/words/lexer.js";

/** Options of {@link expandResponseFiles}. */
export type ResponseFileOptions = Pick<ReadTextOptions, "encoding">;

const DEEPEST_NESTING = 10;
// Ten levels of files that each name the next many times would never end, so the other two limits are for all together.
const MOST_FILES = 1000;
const MOST_MEBIBYTES = 8;

function refusal(code: TtykitErrorCode, path: string, problem: string, cause?: unknown): TtykitError {
  return new TtykitError(code, `cannot read the response file ${quote(path)}: ${problem}`, { cause });
}

/** The errors of `readText` advise options, which the person who typed `@file` cannot set. */
function readResponseFile(path: string, options: ReadTextOptions): string {
  try {
    return readText(path, options);
  } catch (error) {
    const { code, cause } = error as TtykitError;
    if (code === "READ_FAILED") throw refusal(code, path, reasonOf(cause), cause);
    if (code === "INPUT_TOO_LONG") throw refusal(code, path, `the response files hold more than ${MOST_MEBIBYTES} MiB`);
    if (code !== "INVALID_ENCODING" && code !== "UNSUPPORTED_ENCODING") throw error;
    throw refusal(code, path, `it is not valid ${options.encoding ?? "UTF-8"}; save it as that`, error);
  }
}

/** Adds the words of one line, and tells whether its quotes are closed. */
function splitLine(line: string, words: string[]): boolean {
  let word: string | undefined;
  let open = "";
  for (const [part] of line.matchAll(/\\?["']|\\|[ \t]+|[^\\"' \t]+/g)) {
    if (open === "" && /^[ \t]/.test(part)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (part === open || (open === "" && (part === '"' || part === "'"))) {
      open = open === "" ? part : "";
      word ??= "";
    } else word = (word ?? "") + part.replace(/^\\(?=.)/, "");
  }
  if (word !== undefined) words.push(word);
  return open === "";
}

function wordsIn(text: string, path: string): string[] {
  const words: string[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    // No program can be given a NUL on its command line, so this is no list of words.
    if (line.includes("\0")) throw refusal("READ_FAILED", path, `line ${index + 1} holds a NUL`);
    if (!/^[ \t]*#/.test(line) && !splitLine(line, words))
      throw refusal("READ_FAILED", path, `a quote in line ${index + 1} is not closed`);
  }
  return words;
}

/**
 * Replaces each `@file` before any `--` with the words of that file, which may name further files.
 *
 * @example command({ name: "cc", rewrite: expandResponseFiles })
 */
export function expandResponseFiles(words: readonly string[], options: ResponseFileOptions = {}): string[] {
  if (!Array.isArray(words)) throw invalidArgument("expandResponseFiles", "the words as an array", words);
  checkOptions("expandResponseFiles", options);
  const expanded: string[] = [];
  let hasEnded = false;
  let filesLeft = MOST_FILES;
  let bytesLeft = MOST_MEBIBYTES * 2 ** 20;

  const addFile = (path: string, outer: readonly string[]): void => {
    const absolute = absolutePath(path);
    if (outer.includes(absolute)) throw refusal("READ_FAILED", path, "it includes itself");
    if (outer.length === DEEPEST_NESTING)
      throw refusal("INPUT_TOO_LONG", path, `files nest more than ${DEEPEST_NESTING} deep`);
    if (filesLeft-- === 0) throw refusal("INPUT_TOO_LONG", path, `more than ${MOST_FILES} files are named`);
    const text = readResponseFile(path, { encoding: options.encoding, maxBytes: bytesLeft });
    bytesLeft = Math.max(0, bytesLeft - encodeUtf8(text).length);
    add(wordsIn(text, path), [...outer, absolute]);
  };
  const add = (more: readonly string[], outer: readonly string[]): void => {
    for (const word of more) {
      hasEnded ||= word === END_OF_OPTIONS;
      if (hasEnded || !/^@./s.test(word)) expanded.push(word);
      else addFile(word.slice(1), outer);
    }
  };
  add(words, []);
  return expanded;
}
