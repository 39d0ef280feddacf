import { reasonOf } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { describeInvalidUtf8 } from "../../strings/utf8.js";
import type { Obstacle } from "./input-bytes.js";

export function readFailure(name: string, cause: unknown): TtykitError {
  if (cause instanceof TtykitError) return cause;
  return new TtykitError("READ_FAILED", `Cannot read ${name}: ${reasonOf(cause)}`, { cause });
}

/** The error for a blocking read of a stream. `instead` names what to use. */
export function notSynchronous(name: string, instead: string): TtykitError {
  return new TtykitError("UNSUPPORTED", `Cannot read ${name} synchronously; use ${instead}`);
}

/** The error for a line that could not be decoded. `cause` is what the decoder threw. */
export function undecodable(
  name: string,
  number: number,
  line: Uint8Array,
  encoding: string,
  cause: unknown,
): TtykitError {
  if (cause instanceof TtykitError)
    return new TtykitError(cause.code, `Cannot read line ${number} of ${name}: ${cause.message}`);
  const place = encoding === "utf-8" ? ` (${describeInvalidUtf8(line)})` : "";
  const problem = `Line ${number} of ${name} is not valid ${encoding.toUpperCase()}${place}`;
  const examples = '"windows-1252", "shift_jis", "gbk" or, for UTF-16 with no byte-order mark, "utf-16le"';
  const advice = `Name its encoding with the option encoding (such as ${examples}), or set invalid: "replace"`;
  return new TtykitError("INVALID_ENCODING", `${problem}. ${advice}`);
}

export function lineTooLong(name: string, number: number, limit: number): TtykitError {
  const problem = `Line ${number} of ${name} is longer than ${limit} bytes`;
  return new TtykitError("LINE_TOO_LONG", `${problem}. Raise the option maxLineBytes to read it`);
}

export function cutByTerminal(name: string, limit: number): TtykitError {
  const problem = `Cannot read ${name}: the terminal cuts a line at ${limit} bytes`;
  return new TtykitError("LINE_TOO_LONG", `${problem}. Give a long line through a pipe or a file`);
}

export function inputTooLong(name: string, limit: number): TtykitError {
  const problem = `Cannot read ${name} as one text: it is longer than ${limit} bytes`;
  return new TtykitError("INPUT_TOO_LONG", `${problem}. Raise the option maxBytes, or read it line by line`);
}

/** The error for an input whose start shows UTF-32, or leaves its encoding in doubt. */
export function refusedInput(name: string, obstacle: Obstacle): TtykitError {
  if (obstacle === "utf-32")
    return new TtykitError("UNSUPPORTED_ENCODING", `Cannot read ${name}: it is UTF-32. Save it as UTF-8 or UTF-16`);
  const problem = `Cannot read ${name}: it could be UTF-16 with no byte-order mark, or UTF-8 with control characters`;
  const advice =
    'Set the option encoding to "utf-16le", "utf-16be" or "utf-8", or for records that end with NUL set separator: "\\0"';
  return new TtykitError("INVALID_ENCODING", `${problem}. ${advice}`);
}
