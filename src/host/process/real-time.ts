// Time as it passes in fact, whatever a test's fake timers say. None of vitest, jest, sinon and node:test fakes these.

import { builtin } from "../runtime.js";

export function realSeconds(): number {
  return globalThis.process.uptime();
}

export async function realSleep(milliseconds: number): Promise<void> {
  // A wait for shared memory does not keep the process alive, so an open port does that.
  const { port1 } = new (builtin("node:worker_threads").MessageChannel)();
  port1.on("message", () => {});
  await Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds).value;
  port1.close();
}
