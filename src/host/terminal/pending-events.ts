import { simulatedTerminal } from "../process/session.js";
import { builtin } from "../runtime.js";

/** Calls `listener` once the signals and the input that have already arrived have been delivered. */
export function afterPendingEvents(listener: () => void): void {
  builtin("node:timers").setImmediate(listener);
}

/**
 * Calls `listener` after a time, unless the returned function is called first. Events of that time are delivered
 * before.
 */
export function afterQuiet(milliseconds: number, listener: () => void): () => void {
  const simulated = simulatedTerminal();
  if (simulated) return simulated.afterPause(listener);
  const timers = builtin("node:timers");
  let isWanted = true;
  // On a busy machine a timer can be due while the input that it waited for lies unread.
  const timer = timers.setTimeout(() => afterPendingEvents(() => isWanted && listener()), milliseconds);
  return () => {
    isWanted = false;
    timers.clearTimeout(timer);
  };
}

/** Calls `listener` after a pause in the typing, unless the returned function is called first. */
export function afterPause(milliseconds: number, listener: () => void): () => void {
  const simulated = simulatedTerminal();
  if (simulated) return simulated.afterPause(listener);
  const timer = setTimeout(listener, milliseconds);
  return () => clearTimeout(timer);
}
