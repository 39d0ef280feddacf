// The undocumented objects whose `spawn` method starts every child of node:child_process. Replacing that method also
// catches the calls of a function that the program took out of the module earlier, which no public way does.

import { ifPossible } from "../attempt.js";
import { builtin, isNode } from "../runtime.js";

function ifReplaceable(starter: object | undefined): object | undefined {
  return starter && Object.getOwnPropertyDescriptor(starter, "spawn")?.writable ? starter : undefined;
}

/** What `spawn`, `fork`, `exec` and `execFile` call, with the child as `this`. */
export function asyncStarter(): object | undefined {
  return ifReplaceable(builtin("node:child_process").ChildProcess.prototype);
}

/** What Node's `spawnSync`, `execSync` and `execFileSync` call. */
export function blockingStarter(): object | undefined {
  const process = globalThis.process as { binding?(name: string): object };
  // Under --pending-deprecation the call would print a warning, and under the permission model it throws.
  if (!isNode() || process.binding?.name === "deprecated") return undefined;
  return ifReplaceable(ifPossible(() => process.binding?.("spawn_sync")));
}
