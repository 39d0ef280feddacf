// A test's fake timers would hold a read up for ever, so the global timers are used only in a browser.
import { builtin, isNode, runtimeProcess } from "../runtime.js";

/** Calls `work` in a later turn of the event loop, unless the returned function is called first. */
export function later(work: () => void, milliseconds?: number): () => void {
  if (runtimeProcess() && milliseconds === undefined) return isNode() ? byMessage(work) : byImmediate(work);
  const clock = runtimeProcess() ? builtin("node:timers") : globalThis;
  const timer = clock.setTimeout(work, milliseconds);
  return () => clock.clearTimeout(timer);
}

/** On Node, node:test and sinon also fake node:timers. Nothing fakes a message. */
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

function byImmediate(work: () => void): () => void {
  const timers = builtin("node:timers");
  const immediate = timers.setImmediate(work);
  return () => timers.clearImmediate(immediate);
}
