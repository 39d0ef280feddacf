import { checkOptions, invalidArgument } from "../checks/arguments.js";
import { quote, reasonOf } from "../checks/quote.js";
import { type ReadTextOptions, readText } from "../csconsole/read/read-text.js";
import { TtykitError, type TtykitErrorCode } from "../errors.js";
import { absolutePath, isNamedPipe } from "../host/files/read-write.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { END_OF_OPTIONS } from "./parse/words/lexer.js";
import { splitResponseLine } from "./response-line.js";

/** Options of {@link expandResponseFiles}. */
export type ResponseFileOptions = Pick<ReadTextOptions, "encoding">;

const DEEPEST_NESTING = 10;
// Ten levels of files that each name the next many times would never end, so the other two limits are for all together.
const MOST_FILES = 1000;
const MOST_MEBIBYTES = 8;

/** A pipe gives its words once. Opening it again, as `askMissing` does to try its line, would wait for ever. */
const drainedPipes = /* @__PURE__ */ new Set<string>();

/** A word that starts with `@`. */
interface Mention {
  readonly path: string;
  /** What an error calls the file. */
  readonly name: string;
  /** Whether it may be meant as a value, as in `--scope @acme`. */
  readonly followsOption: boolean;
}

function refusal(code: TtykitErrorCode, name: string, problem: string, cause?: unknown): TtykitError {
  return new TtykitError(code, `cannot read the response file ${name}: ${problem}`, { cause });
}

/** The system's reason without the path, which stands in its `, open 'a.rsp'` or in Deno's `access to "a.rsp"`. */
function withoutPath(reason: string): string {
  return reason.replace(/[,:] \w+ '.*/s, "").replace(/".*"/s, "it");
}

/** The errors of `readText` advise options, which the person who typed `@file` cannot set. */
function readResponseFile({ path, name, followsOption }: Mention, options: ReadTextOptions): string {
  try {
    return readText(path, options);
  } catch (error) {
    const { code, cause } = error as TtykitError;
    const advice = followsOption ? '; if the word is the value of an option, attach it with "="' : "";
    if (code === "READ_FAILED") throw refusal(code, name, withoutPath(reasonOf(cause)) + advice, cause);
    if (code === "INPUT_TOO_LONG") throw refusal(code, name, `the response files hold more than ${MOST_MEBIBYTES} MiB`);
    if (code !== "INVALID_ENCODING" && code !== "UNSUPPORTED_ENCODING") throw error;
    throw refusal(code, name, `it is not valid ${options.encoding ?? "UTF-8"}; save it as that`, error);
  }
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

  const addFile = (mention: Mention, outer: readonly string[]): void => {
    const { path, name } = mention;
    const absolute = absolutePath(path);
    if (outer.includes(absolute)) throw refusal("READ_FAILED", name, "it includes itself");
    if (drainedPipes.has(absolute)) throw refusal("READ_FAILED", name, "it is a pipe that has been read already");
    if (outer.length === DEEPEST_NESTING)
      throw refusal("INPUT_TOO_LONG", name, `files nest more than ${DEEPEST_NESTING} deep`);
    if (filesLeft-- === 0) throw refusal("INPUT_TOO_LONG", name, `more than ${MOST_FILES} files are named`);
    const text = readResponseFile(mention, { encoding: options.encoding, maxBytes: bytesLeft });
    if (isNamedPipe(absolute)) drainedPipes.add(absolute);
    bytesLeft = Math.max(0, bytesLeft - encodeUtf8(text).length);
    const inner = [...outer, absolute];
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      const found = splitResponseLine(line);
      if (typeof found === "string") throw refusal("READ_FAILED", quote(path), `line ${index + 1} ${found}`);
      // A word of a file may be a secret that starts with `@`, so an error gives its place and not its text.
      add(found, inner, () => `named in line ${index + 1} of ${quote(path)}`);
    }
  };
  const add = (more: readonly string[], outer: readonly string[], nameOf: (path: string) => string): void => {
    for (const word of more) {
      hasEnded ||= word === END_OF_OPTIONS;
      if (hasEnded || !/^@./s.test(word)) expanded.push(word);
      else {
        const path = word.slice(1);
        addFile({ path, name: nameOf(path), followsOption: /^--[^=]+$/.test(expanded.at(-1) ?? "") }, outer);
      }
    }
  };
  add(words, [], quote);
  return expanded;
}
