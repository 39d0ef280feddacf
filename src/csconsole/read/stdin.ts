import { TtykitError } from "../../errors.js";
import { session } from "../../host/process/session.js";
import type { ByteSource } from "../../host/streams/byte-source.js";
import { stdinSource } from "../../host/streams/stdin.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { DEFAULT_SETTINGS, type InputOptions, withOptions } from "../lines/input-options.js";
import { readFailure } from "../lines/read-errors.js";
import { type Lines, type Reader, type ReadOptions, readerOfStdin } from "./reader.js";
import { type ReleasedReader, takeOver, takeOverSecond } from "./readers-of-0.1-and-0.2.js";

function openStdin(): Reader {
  let source: ByteSource | undefined;
  try {
    source = stdinSource();
  } catch (error) {
    throw readFailure("stdin", error);
  }
  if (source) return readerOfStdin(source, DEFAULT_SETTINGS);
  const advice = "use createLineReader with a Uint8Array or a stream";
  throw new TtykitError("UNSUPPORTED", `Cannot read stdin: there is none here, as in a browser; ${advice}`);
}

/** The reader behind every read of stdin. */
export function stdinReader(): Reader {
  const current = session();
  current.input ??= openStdin();
  if (!(current.input as Partial<Reader>).readText) current.input = takeOver(current.input as ReleasedReader);
  return current.input as Reader;
}

/** Waits for the next line of stdin and returns it without its ending, or null at the end of input. */
export function readLine(): string | null {
  return stdinReader().readLine();
}

/** {@link readLine} without blocking. The two share a buffer, so they can be mixed. */
export async function readLineAsync(options?: ReadOptions): Promise<string | null> {
  return stdinReader().readLineAsync(options);
}

/**
 * The remaining lines of stdin, for `for` and for `for await`. Leaving the loop early loses none.
 *
 * @example for (const line of lines()) writeLine(upper(line));
 */
export function lines(options?: ReadOptions): Lines {
  return stdinReader().lines(options);
}

/**
 * Changes how stdin is read, from the next line on. Options left out keep their values.
 *
 * @example configureInput({ encoding: "shift_jis" })
 */
export function configureInput(options: InputOptions): void {
  const found = stdinReader();
  const settings = withOptions(found.buffer.settings, options);
  if (!settings.readAhead && !("isExact" in found) && !isTerminal("stdin"))
    session().input = takeOverSecond(found as ReleasedReader);
  const reader = stdinReader();
  reader.buffer.configure(settings);
  // A read that waits already has to go on under the new settings.
  reader.wakeWaiters();
}
