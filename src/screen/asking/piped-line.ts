import { sanitize } from "../../checks/text-argument.js";
import { stdinReader } from "../../csconsole/read/stdin.js";
import { emit } from "../../csconsole/write/emit.js";
import { mayTypeIntoPipe } from "../../host/terminal/inspect.js";
import { words } from "../messages.js";
import type { AskingOptions } from "./audience.js";
import { afterPendingInterrupt } from "./interrupt.js";

/** Writes the prompt to stderr, and takes the answer from a stdin that is no terminal. Null is the end of input. */
export async function readPipedLine(prompt: string, { signal, isSecret }: AskingOptions): Promise<string | null> {
  if (isSecret && mayTypeIntoPipe()) emit("stderr", `${words().secretIsShown}\n`);
  emit("stderr", prompt);
  let line: string | null = null;
  try {
    line = await stdinReader().readLineAsync({ signal });
    // Ctrl+C also ends the program that feeds the pipe. If that end were noticed first, it would give the default.
    if (line === null) await afterPendingInterrupt();
    signal?.throwIfAborted();
    return line;
  } finally {
    // Nothing echoes a piped answer, so a log would show the question without it.
    emit("stderr", `${isSecret ? "" : sanitize(line ?? "")}\n`);
  }
}
