import { emit } from "../../csconsole/write/emit.js";
import { TtykitError } from "../../errors.js";
import { session } from "../../host/process/session.js";
import { errorCode } from "../../host/runtime.js";

/** Writes a line to stderr. A terminal that has closed is no reason to stop the work. */
export function logLine(line: string): void {
  try {
    emit("stderr", `${line}\n`);
  } catch (error) {
    if (!(error instanceof TtykitError && errorCode(error.cause) === "EIO")) throw error;
  }
}

/** {@link logLine} for a line that can come at any moment, such as while a plain question waits for its answer. */
export function logOwnLine(line: string): void {
  logLine(session().isStderrLineOpen ? `\n${line}` : line);
}
