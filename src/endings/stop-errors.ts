// An error that stops the run is more than the failure of one step: `keepGoing` and a question's check pass it on.

import { TtykitError } from "../errors.js";
import { shared } from "../host/shared.js";

function stopErrors(): WeakSet<object> {
  return shared("stop-errors.1", () => new WeakSet());
}

/** Makes {@link isStop} true of an error, and gives it back. */
export function asStop<Thrown extends Error>(error: Thrown): Thrown {
  stopErrors().add(error);
  return error;
}

export function cancelled(message = "The question was cancelled"): TtykitError {
  return new TtykitError("CANCELLED", message);
}

function abortReasons(): Set<unknown> {
  return shared("interrupt-reasons.1", () => new Set());
}

/** The program has answered Ctrl+C by aborting a question's signal, so the reason that it gave is no crash. */
export function countAsCancelled(reason: unknown): void {
  abortReasons().add(reason);
}

export function isCancelled(error: unknown): boolean {
  return (error instanceof TtykitError && error.code === "CANCELLED") || abortReasons().has(error);
}

/** Whether an error comes from `fail`, or from a person who has left a question. */
export function isStop(error: unknown): boolean {
  return isCancelled(error) || stopErrors().has(error as object);
}
