// Timers that do not keep the process alive.

import { builtin, deno, isBun, runtimeProcess } from "../runtime.js";
import { afterPendingEvents } from "../terminal/pending-events.js";
import { inThisSession, simulatedTerminal } from "./session.js";

function byTimer(listener: () => void, milliseconds: number): () => void {
  // A browser has only the global timers, and nothing for them to keep alive.
  const timers = runtimeProcess() ? builtin("node:timers") : globalThis;
  const timer = timers.setTimeout(listener, milliseconds);
  timer.unref?.();
  return () => timers.clearTimeout(timer);
}

/** Bun drops an immediate in the background if nothing else is left, so the timer is set only while something is. */
function onBun(listener: () => void, milliseconds: number): () => void {
  const timers = builtin("node:timers");
  let stop = (): void => timers.clearImmediate(immediate);
  const immediate = timers.setImmediate(() => {
    stop = byTimer(listener, milliseconds);
  });
  immediate.unref();
  return () => stop();
}

/** Deno does not count a wait for shared memory as something left to do. */
function onDeno(listener: () => void, milliseconds: number): () => void {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  let isWanted = true;
  void Promise.resolve(Atomics.waitAsync(cell, 0, 0, milliseconds).value).then(() => isWanted && listener());
  return () => {
    isWanted = false;
    Atomics.notify(cell, 0);
  };
}

/**
 * Calls `listener` after a time, unless the returned function is called first. Under a top-level `await`, Bun and Deno
 * wait for any timer. A series of them would keep a program alive that has nothing left to wait for.
 */
export function callInBackground(listener: () => void, milliseconds: number): () => void {
  return (isBun() ? onBun : deno() ? onDeno : byTimer)(inThisSession(listener), milliseconds);
}

/** Calls `listener` again and again, each time after the events that are pending, until it is stopped. */
export function repeatInBackground(listener: () => void, milliseconds: number): () => void {
  const simulated = simulatedTerminal();
  if (simulated) return simulated.onTick(listener);
  const timers = builtin("node:timers");
  const timer = timers.setInterval(() => afterPendingEvents(listener), milliseconds).unref();
  return () => timers.clearInterval(timer);
}
