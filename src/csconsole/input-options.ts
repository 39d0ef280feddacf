import { checkOneOf, checkWholeNumber } from "../checks/arguments.js";
import { canonicalEncoding } from "./encodings.js";

/** How bytes become lines. */
export interface InputOptions {
  /** A WHATWG label such as `"windows-1252"`, `"shift_jis"` or `"gbk"`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** What invalid bytes do: `"throw"` (the default), or `"replace"` them with U+FFFD. */
  readonly invalid?: "throw" | "replace" | undefined;
  /** Keeps a CR with no LF after it as text, where by default it ends the line. */
  readonly keepLoneCR?: boolean | undefined;
  /** The longest line, without its ending. The default is 64 MiB and the most is 256 MiB. */
  readonly maxLineBytes?: number | undefined;
}

export interface InputSettings {
  readonly encoding: string | undefined;
  readonly invalid: "throw" | "replace";
  readonly keepLoneCR: boolean;
  readonly maxLineBytes: number;
}

/** Well below the longest string that any of the runtimes can make. */
const HIGHEST_LINE_LIMIT = 268_435_456;

export const DEFAULT_SETTINGS: InputSettings = {
  encoding: undefined,
  invalid: "throw",
  keepLoneCR: false,
  maxLineBytes: 67_108_864,
};

/** `settings` with the given options checked and applied. */
export function withOptions(settings: InputSettings, options: InputOptions): InputSettings {
  const {
    invalid = settings.invalid,
    keepLoneCR = settings.keepLoneCR,
    maxLineBytes = settings.maxLineBytes,
  } = options;
  checkOneOf('The option "invalid"', invalid, ["throw", "replace"]);
  checkWholeNumber('The option "maxLineBytes"', maxLineBytes, 1, HIGHEST_LINE_LIMIT);
  const encoding = options.encoding === undefined ? settings.encoding : canonicalEncoding(options.encoding);
  return { encoding, invalid, keepLoneCR, maxLineBytes };
}
