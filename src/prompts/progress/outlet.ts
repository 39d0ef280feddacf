// Where a bar, a list of tasks or a line of `log` goes. The setting `display` is read here and nowhere else.

import { stripAnsi } from "../../cells/width.js";
import { emit, isLineOpen } from "../../csconsole/write/emit.js";
import { TtykitError } from "../../errors.js";
import { isInCi } from "../../host/process/environment.js";
import { runIn, session } from "../../host/process/session.js";
import { errorCode } from "../../host/runtime.js";
import { canDraw } from "../../screen/region/shared-region.js";
import { checkDisplay, configuredDisplay, type PromptDisplay } from "../settings/settings.js";

export interface Outlet {
  readonly form: "live" | "lines" | "none";
  /** Passes on lines that stay, with no line end after the last. They start on a line of their own. */
  write(text: string): void;
  /** The same, but it goes on with a half-written line. */
  append(text: string): void;
}

/** A terminal that has closed is no reason to stop the work. */
function writeToStderr(text: string): void {
  try {
    emit("stderr", text);
  } catch (error) {
    if (!(error instanceof TtykitError && errorCode(error.cause) === "EIO")) throw error;
  }
}

/** The outlet for a call's own `display`, or else for the configured one. */
export function outletFor(own: PromptDisplay | undefined): Outlet {
  checkDisplay(own);
  const display = own ?? configuredDisplay.get() ?? "auto";
  if (display === "none") return { form: "none", write() {}, append() {} };
  if (typeof display === "function") {
    const write = (text: string): void => {
      for (const line of stripAnsi(text).split("\n")) display(line);
    };
    return { form: "lines", write, append: write };
  }
  const isLive = (display === "live" || (display === "auto" && !isInCi())) && canDraw();
  const owner = session();
  return {
    form: isLive ? "live" : "lines",
    write: (text) => runIn(owner, () => writeToStderr(`${isLineOpen() ? "\n" : ""}${text}\n`)),
    append: (text) => runIn(owner, () => writeToStderr(`${text}\n`)),
  };
}
