// The program may read `process.stdin` itself while a question is open, as an interface of node:readline does.

import { simulatedTerminal } from "../process/session.js";
import { replaceMethod } from "../replace-method.js";
import { isOldDeno } from "../streams/old-deno.js";

/**
 * Gives what arrives on `process.stdin` to `take` and to none of its listeners, until the returned function is called.
 */
export function withholdFromListeners(take: (chunk: Uint8Array) => void): () => void {
  if (simulatedTerminal()) return () => {};
  const { stdin } = globalThis.process;
  // Listeners can be added at any time and in several ways, but all of them get their bytes through `push`.
  return replaceMethod(stdin, "push", (push, given) => {
    const [chunk] = given;
    // One listener for data is the question's own. On Deno before 2.8 it has none, as it reads past the stream.
    const isShared = isOldDeno() || stdin.listenerCount("data") > 1 || stdin.listenerCount("readable") > 0;
    if (isShared && chunk instanceof Uint8Array) {
      take(chunk);
      given[0] = chunk.subarray(0, 0);
    }
    return push();
  });
}

/**
 * A question pauses `process.stdin` when it ends, which would starve the program's own reader. Call this before the
 * question, and the returned function after it, to let the stream flow again if it did before.
 */
export function rememberFlow(): () => void {
  if (simulatedTerminal()) return () => {};
  const { stdin } = globalThis.process;
  const wasFlowing = stdin.readableFlowing === true;
  return () => {
    if (wasFlowing && stdin.listenerCount("data") > 0) stdin.resume();
  };
}
