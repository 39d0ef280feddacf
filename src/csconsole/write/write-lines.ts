import { checkIterable, invalidArgument } from "../../checks/arguments.js";
import { onExit } from "../../host/process/program.js";
import { session } from "../../host/process/session.js";
import { emit } from "./emit.js";

const BATCH_LENGTH = 16 * 1024;

/**
 * Writes each item as a line to stdout, in batches. A batch also goes out before any other write, before a wait for
 * input and at exit, so a generator can read, write and exit freely.
 *
 * @example writeLines(["one", "two"])
 */
export function writeLines(lines: Iterable<string>): void {
  if (typeof lines === "string") throw invalidArgument("writeLines", "a list of lines (writeLine takes one)", lines);
  checkIterable("writeLines", "lines", lines);
  const current = session();
  // The generator of an outer `writeLines` may have made this call, and its lines come first.
  const outer = current.flushBatch;
  outer?.();
  let batch = "";
  const flush = (): void => {
    const text = batch;
    batch = "";
    if (text !== "") emit("stdout", text);
  };
  const stopWatchingExit = onExit(flush);
  current.flushBatch = flush;
  try {
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length >= BATCH_LENGTH) flush();
    }
  } finally {
    current.flushBatch = outer;
    stopWatchingExit();
    flush();
  }
}
