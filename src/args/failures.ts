// What `run` prints when a hook or a handler does not end well, and its warnings.
import { removeEscapes } from "../cells/escapes.js";
import { sgrAttributes } from "../cells/sgr.js";
import { checkWholeNumber } from "../checks/arguments.js";
import { sanitize } from "../checks/sanitize.js";
import { emit } from "../csconsole/emit.js";
import { TtykitError } from "../errors.js";
import { setExitStatus } from "../host/process/program.js";
import { session } from "../host/process/session.js";
import { restoreTerminal } from "../host/terminal/restore.js";
import { stderrColors } from "../termcolor/colors.js";
import { stderrLevel } from "../termcolor/level.js";
import type { Scope } from "./define/scope.js";
import { drawErrorLine } from "./render/error-report.js";

const INTERRUPTED_STATUS = 130;

/** What `fail` throws to leave a handler. */
class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function fail(message: string, status = 1): never {
  throw new Failure(message, status);
}

/** Spells out controls and escapes, apart from line breaks and styles. Styles are left out where stderr has none. */
function printable(message: string): string {
  const escapes: [sequence: string, offset: number][] = [];
  const text = removeEscapes(message, (sequence, offset) => escapes.push([sequence, offset]));
  const spell = (part: string): string => part.split(/\r?\n/).map(sanitize).join("\n");
  let result = "";
  let copied = 0;
  for (const [sequence, offset] of escapes) {
    const isStyle = sequence.startsWith("\x1b[") && sgrAttributes(sequence) !== undefined;
    result += spell(text.slice(copied, offset)) + (!isStyle ? sanitize(sequence) : stderrLevel() > 0 ? sequence : "");
    copied = offset;
  }
  return result + spell(text.slice(copied));
}

/** Prints what is the user's slip or the program's own verdict, and throws anything else again. */
export function reportThrown(error: unknown, scope: Scope): void {
  const code = error instanceof TtykitError ? error.code : undefined;
  // A bar that stood below the message would look as if the work went on.
  if (!session().simulation) restoreTerminal(code === "CANCELLED" ? undefined : "failed");
  if (code === "CANCELLED") {
    setExitStatus(INTERRUPTED_STATUS);
    return;
  }
  if (!(error instanceof Failure || code === "END_OF_INPUT" || code === "INVALID_ANSWER")) throw error;
  const message = printable((error as Error).message);
  emit("stderr", `${drawErrorLine(message, scope, { columns: Infinity, colors: stderrColors })}\n`);
  const status = error instanceof Failure ? error.status : 1;
  checkWholeNumber("An exit status", status, 0, 255);
  setExitStatus(status);
}

export function printWarnings(warnings: readonly string[], { messages }: Scope): void {
  const label = stderrColors.bold.yellow(`${messages.warning}:`);
  emit("stderr", warnings.map((warning) => `${label} ${warning}\n`).join(""));
}
