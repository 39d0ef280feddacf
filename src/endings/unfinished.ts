// With nothing left to wait for, a runtime exits although promises are pending, and often with status 0. Work that
// never finished would then pass for a success, so it is named and the program fails.

import { ifPossible } from "../host/attempt.js";
import { onDrainedExit, setExitStatus } from "../host/process/program.js";
import { session } from "../host/process/session.js";
import { shared } from "../host/shared.js";
import { writeToStream } from "../host/streams/output.js";
import { restoreTerminal } from "../host/terminal/restore.js";

/** What Node and Bun set for a top-level `await` that never ended. */
const UNSETTLED_STATUS = 13;

function waits(): { readonly pending: Set<{ subject: string }>; isExpected: boolean; stopWatching?: () => void } {
  return shared("unfinished.1", () => ({ pending: new Set(), isExpected: false }));
}

function report(status: number): void {
  const { pending, isExpected } = waits();
  if (isExpected) return;
  const lines = [...pending].map(({ subject }) => `${subject} never finished, and nothing is left to wait for\n`);
  restoreTerminal("failed");
  ifPossible(() => writeToStream("stderr", lines.join("")));
  if (status === 0 || status === UNSETTLED_STATUS) setExitStatus(1);
}

/**
 * Waits for a promise of the program's. If the event loop drains first, a line names `subject` and the program fails.
 */
export async function expectEnd<Result>(subject: string, promise: Result | PromiseLike<Result>): Promise<Result> {
  if (session().simulation) return promise;
  const state = waits();
  const wait = { subject };
  if (state.pending.size === 0) state.stopWatching = onDrainedExit(report);
  state.pending.add(wait);
  try {
    return await promise;
  } finally {
    state.pending.delete(wait);
    if (state.pending.size === 0) state.stopWatching?.();
  }
}

/** From now on, work that never finishes is no fault, since the person has stopped the program. */
export function expectUnfinishedWork(): void {
  waits().isExpected = true;
}
