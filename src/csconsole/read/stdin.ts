import { TtykitError } from "../../errors.js";
import { session } from "../../host/process/session.js";
import type { ByteSource } from "../../host/streams/byte-source.js";
import { withExactReads } from "../../host/streams/exact-stdin.js";
import { stdinSource } from "../../host/streams/stdin.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { DEFAULT_SETTINGS, type InputOptions, withOptions } from "../lines/input-options.js";
import { readFailure } from "../lines/read-errors.js";
import { type Lines, type Reader, type ReadOptions, readerOfStdin, type StdinSource } from "./reader.js";
import { type ReaderOf01, type ReaderOf02, takeOverFrom01, takeOverFrom02 } from "./readers-of-0.1-and-0.2.js";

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
  // A copy of 0.1 may have made the reader, which then has no `readText`.
  if (!(current.input as Partial<Reader>).readText) current.input = takeOverFrom01(current.input as ReaderOf01);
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
 * Lets the reader of stdin take single bytes. This is added on demand, so that a bundle that never asks can drop it.
 */
function allowExactReads(): void {
  const found = stdinReader();
  // A copy of 0.2 may have made the reader, which then knows nothing of `readAhead`.
  const reader = "isExact" in found ? found : takeOverFrom02(found as ReaderOf02);
  session().input = reader;
  const source = reader.source as StdinSource;
  if (source.hasExactReads) return;
  const exact = withExactReads({ ...source }, () => reader.isExact(), source.wasWatched);
  // A loop of 0.1 or 0.2 may hold the source itself, so it is changed in place.
  Object.assign(source, exact, { hasExactReads: true });
}

/**
 * Changes how stdin is read, from the next line on. Options left out keep their values.
 *
 * @example configureInput({ encoding: "shift_jis" })
 */
export function configureInput(options: InputOptions): void {
  const settings = withOptions(stdinReader().buffer.settings, options);
  // A terminal gives one line at a time anyway.
  if (!settings.readAhead && !isTerminal("stdin")) allowExactReads();
  const reader = stdinReader();
  reader.buffer.configure(settings);
  // A read that is waiting may find a line in the buffer under the new settings, so let it look again.
  reader.wakeWaiters();
}
