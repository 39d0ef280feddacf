import { checkOneOf, checkWholeNumber, invalidArgument } from "../../checks/arguments.js";
import { canonicalEncoding } from "../encodings/names.js";

/** How bytes become lines. */
export interface InputOptions {
  /** A name such as `"windows-1252"`, `"cp437"`, `"shift_jis"` or `"gbk"`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** What invalid bytes do: `"throw"` (the default), or `"replace"` them with U+FFFD. */
  readonly invalid?: "throw" | "replace" | undefined;
  /** Keeps a CR with no LF after it as text, where by default it ends the line. */
  readonly keepLoneCR?: boolean | undefined;
  /** The longest line, without its ending. The default is 64 MiB and the most is 256 MiB. */
  readonly maxLineBytes?: number | undefined;
  /** `false` takes no byte past the end of a line, so that another process can read the rest. It is slower. */
  readonly readAhead?: boolean | undefined;
  /**
   * One ASCII character that ends each record, such as `"\0"` for `find -print0`. Line ends are then text, and UTF-16
   * is never guessed. `null` goes back to lines.
   */
  readonly separator?: string | null | undefined;
}

/** {@link InputOptions} after their checks, with the defaults filled in. */
export interface InputSettings {
  readonly encoding: string | undefined;
  readonly invalid: "throw" | "replace";
  readonly keepLoneCR: boolean;
  readonly maxLineBytes: number;
  readonly readAhead: boolean;
  readonly separator: string | undefined;
}

/** Well below the longest string that any of the runtimes can make. */
const HIGHEST_LINE_LIMIT = 268_435_456;

export const DEFAULT_SETTINGS: InputSettings = {
  encoding: undefined,
  invalid: "throw",
  keepLoneCR: false,
  maxLineBytes: 67_108_864,
  readAhead: true,
  separator: undefined,
};

/** Records are split before they are decoded, so the byte of a separator must never be part of another character. */
function checkSeparator(separator: unknown, encoding = "utf-8"): void {
  const subject = 'The option "separator"';
  // The message quotes NUL with a backslash, so one who passed a backslash and a zero could not see the mistake without
  // the length.
  if (typeof separator === "string" && separator.length > 1)
    throw invalidArgument(subject, `one ASCII character, not ${separator.length}`, separator);
  if (typeof separator !== "string" || !/^[\0-\x7f]$/.test(separator))
    throw invalidArgument(subject, 'one ASCII character, such as "\\0"', separator);
  if (/^(gb|big5|shift_jis|euc-kr)/.test(encoding) && /[\d@-~]/.test(separator))
    throw invalidArgument(`${subject} with ${encoding}`, 'a character before "@" that is no digit', separator);
  if (encoding === "iso-2022-jp" && !/[\0\r\n]/.test(separator))
    throw invalidArgument(`${subject} with ${encoding}`, "NUL, CR or LF", separator);
}

/** `settings` with the given options checked and applied. */
export function withOptions(settings: InputSettings, options: InputOptions): InputSettings {
  if (options === null) throw invalidArgument("A line reader", "its options in an object", options);
  const {
    invalid = settings.invalid,
    keepLoneCR = settings.keepLoneCR,
    maxLineBytes = settings.maxLineBytes,
    // The settings of a reader that 0.2 made have no `readAhead`.
    readAhead = settings.readAhead ?? true,
    separator = settings.separator ?? null,
  } = options;
  checkOneOf('The option "invalid"', invalid, ["throw", "replace"]);
  checkWholeNumber('The option "maxLineBytes"', maxLineBytes, 1, HIGHEST_LINE_LIMIT);
  const encoding = options.encoding === undefined ? settings.encoding : canonicalEncoding(options.encoding);
  if (separator !== null) checkSeparator(separator, encoding);
  return { encoding, invalid, keepLoneCR, maxLineBytes, readAhead, separator: separator ?? undefined };
}
