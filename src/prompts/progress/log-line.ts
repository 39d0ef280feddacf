import { emit } from "../../csconsole/write/emit.js";
import { TtykitError } from "../../errors.js";
import { errorCode } from "../../host/runtime.js";

/** Writes a line to stderr. A terminal that has closed is no reason to stop the work. */
export function logLine(line: string): void {
  try {
    emit("stderr", `${line}\n`);
  } catch (error) {
    if (!(error instanceof TtykitError && errorCode(error.cause) === "EIO")) throw error;
  }
}
