// Questions take turns, since there is only one keyboard.

import { TtykitError } from "../../errors.js";
import { CallTracker } from "../../host/process/call-tracker.js";
import { type Session, session } from "../../host/process/session.js";
import { shared } from "../../host/shared.js";

function checks(): CallTracker {
  return shared("question-checks.1", () => new CallTracker());
}

/** Calls a function of the program that the open question waits for. */
export function duringTurn<Result>(call: () => Result | PromiseLike<Result>): Result | Promise<Result> {
  return checks().run(call);
}

/** Runs `work` after the questions before it. */
export function inTurn<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  // Each would wait for the other for ever.
  if (checks().isInside)
    throw new TtykitError("UNSUPPORTED", "Cannot ask inside another question's check or search; ask after its answer");
  const turns = shared("questions.1", () => new WeakMap<Session, Promise<unknown>>());
  const earlier = turns.get(session()) ?? Promise.resolve();
  const result = unlessAborted(earlier, signal).then(work);
  turns.set(
    session(),
    result.catch(() => {}).then(() => earlier),
  );
  return result;
}

export function unlessAborted<Result>(pending: Result | Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    Promise.resolve(pending)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}
