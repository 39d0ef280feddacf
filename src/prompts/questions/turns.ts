// Questions take turns, since there is only one keyboard.

import { TtykitError } from "../../errors.js";
import { onAbort } from "../../host/on-abort.js";
import { CallTracker } from "../../host/process/call-tracker.js";
import { type Session, session } from "../../host/process/session.js";
import { shared } from "../../host/shared.js";
import { keyboardOwner } from "../../screen/keys/keyboard.js";
import { canDraw, sharedRegion } from "../../screen/region/shared-region.js";
import { suspensions } from "./suspensions.js";

/** Knows whether the running code is inside a check or a search. */
function checks(): CallTracker {
  return shared("question-checks.1", () => new CallTracker());
}

/** Calls a check or a search of the program's, so that a question which it asks can be refused by {@link inTurn}. */
export function callForQuestion<Result>(call: () => Result | PromiseLike<Result>): Result | Promise<Result> {
  return checks().run(call);
}

async function afterSuspensions<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  while (suspensions().holdKeyboard) await unlessAborted(suspensions().change(), signal);
  return work();
}

function checkAskingInSuspend(): void {
  if (keyboardOwner().current?.handedOver)
    throw new TtykitError("UNSUPPORTED", "Cannot ask inside suspend while another question is open; ask after it");
  // Such a region can only be paused as a whole, so the question would wait unseen.
  if (sharedRegion()?.suspend === undefined && canDraw())
    throw new TtykitError("UNSUPPORTED", "Cannot ask inside suspend while a copy of ttykit 0.2 owns the screen");
}

/** Runs `work` after the questions before it. */
export function inTurn<Result>(work: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  // The open question waits for its check or for `suspend`, and this one would wait for the open question, for ever.
  if (checks().isInside)
    throw new TtykitError("UNSUPPORTED", "Cannot ask inside another question's check or search; ask after its answer");
  if (suspensions().isInside) checkAskingInSuspend();
  const turns = shared("questions.1", () => new WeakMap<Session, Promise<unknown>>());
  const earlier = turns.get(session()) ?? Promise.resolve();
  const result = unlessAborted(earlier, signal)
    .then(() => afterSuspensions(work, signal))
    .finally(suspensions().countQuestion());
  // An aborted question ends before its turn, so the next one must wait for the earlier ones too.
  turns.set(
    session(),
    result.catch(() => {}).then(() => earlier),
  );
  return result;
}

/** Settles as `pending` does, or rejects with the signal's reason if that aborts first. */
export function unlessAborted<Result>(pending: Result | Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stopWatchingSignal = onAbort(signal, () => reject(signal.reason));
    Promise.resolve(pending).then(resolve, reject).finally(stopWatchingSignal);
  });
}
