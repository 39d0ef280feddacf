// What `run` prints when a hook or a handler does not end well, and its usage errors and warnings.

import { removeEscapes } from "../cells/escapes.js";
import { harmlessLines } from "../cells/harmless.js";
import { checkWholeNumber } from "../checks/arguments.js";
import { emit } from "../csconsole/write/emit.js";
import { INTERRUPTED_STATUS } from "../endings/interruption.js";
import { asStop, isCancelled } from "../endings/stop-errors.js";
import { withdrawerOfLaterWork } from "../endings/under-way.js";
import { TtykitError } from "../errors.js";
import { setExitStatus } from "../host/process/program.js";
import { restoreTerminal } from "../host/terminal/restore.js";
import { stderrLevel } from "../termcolor/level.js";
import type { Scope } from "./define/scope/scope.js";
import type { UsageError } from "./parse/usage-error.js";
import { canvasOf } from "./render/canvas.js";
import { drawErrorLine, renderErrors } from "./render/error-report.js";

/** What `fail` throws to leave a handler. */
class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function setStatus(status: number): void {
  checkWholeNumber("An exit status", status, 0, 255);
  setExitStatus(status);
}

export function fail(message: string, status = 1): never {
  throw asStop(new Failure(message, status));
}

function printable(message: string): string {
  const text = harmlessLines(message).join("\n");
  return stderrLevel() > 0 ? text : removeEscapes(text);
}

/** Prints the message of `fail`, or of a missing or bad answer. Anything else is a bug, and is thrown again. */
function reportThrown(error: unknown, scope: Scope): void {
  // A bar that stood below the message would look as if the work went on.
  restoreTerminal(isCancelled(error) ? undefined : "failed");
  if (isCancelled(error)) {
    setExitStatus(INTERRUPTED_STATUS);
    return;
  }
  const code = error instanceof TtykitError ? error.code : undefined;
  if (!(error instanceof Failure || code === "END_OF_INPUT" || code === "INVALID_ANSWER")) throw error;
  const message = printable((error as Error).message);
  emit("stderr", `${drawErrorLine(message, scope, canvasOf("stderr", Infinity))}\n`);
  setStatus(error instanceof Failure ? error.status : 1);
}

/** Does some of the program's work. If that throws, the questions and tasks that it left running stop too. */
export async function reportingFailure(scope: Scope, work: () => Promise<void>): Promise<void> {
  const withdrawWork = withdrawerOfLaterWork();
  try {
    await work();
  } catch (error) {
    withdrawWork();
    reportThrown(error, scope);
  }
}

export function printErrors(errors: readonly UsageError[], scope: Scope): void {
  setStatus(scope.usageStatus);
  emit("stderr", renderErrors(errors, scope, canvasOf("stderr")));
}

export function printWarnings(warnings: readonly string[], { messages }: Scope): void {
  if (warnings.length === 0) return;
  const label = canvasOf("stderr", Infinity).colors.bold.yellow(`${messages.warning}:`);
  emit("stderr", warnings.map((warning) => `${label} ${warning}\n`).join(""));
}
