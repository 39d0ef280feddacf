// A test's fake timers would hold a read up for ever, so the global timers are used only in a browser.
import { builtin, isNode, runtimeProcess } from "../runtime.js";

/** A message arrives in a later turn and is never faked, but it costs four times as much as an immediate. */
function byMessage(work: () => void): () => void {
  const { port1, port2 } = new (builtin("node:worker_threads").MessageChannel)();
  const stop = (): void => port1.removeAllListeners("message").close();
  port1.on("message", () => {
    stop();
    work();
  });
  port2.postMessage(undefined);
  return stop;
}

function nextTurn(work: () => void): () => void {
  const timers = builtin("node:timers");
  const immediate = timers.setImmediate(work);
  const stop = (): void => timers.clearImmediate(immediate);
  // node:test and sinon also fake this module.
  if (!isNode() || "_onImmediate" in Object(immediate)) return stop;
  stop();
  return byMessage(work);
}

/** Calls `work` in a later turn of the event loop, unless the returned function is called first. */
export function later(work: () => void, milliseconds?: number): () => void {
  if (runtimeProcess() && milliseconds === undefined) return nextTurn(work);
  const clock = runtimeProcess() ? builtin("node:timers") : globalThis;
  const timer = clock.setTimeout(work, milliseconds);
  return () => clock.clearTimeout(timer);
}
