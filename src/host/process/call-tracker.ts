import { builtin, runtimeProcess } from "../runtime.js";

interface Call {
  isPending: boolean;
}

/** Tells whether code runs on behalf of a call that has not settled, across any `await` between the two. */
export class CallTracker {
  private storage: import("node:async_hooks").AsyncLocalStorage<Call> | undefined;
  private pending = 0;

  get isInside(): boolean {
    return this.storage?.getStore()?.isPending === true;
  }

  /** A result that is still to come is given as a promise. */
  run<Result>(work: () => Result | PromiseLike<Result>): Result | Promise<Result> {
    if (!this.storage && runtimeProcess()) this.storage = new (builtin("node:async_hooks").AsyncLocalStorage)();
    const call = { isPending: true };
    const end = (): void => {
      call.isPending = false;
      // While it is on, Node 20 and 22 spend time on every promise of the program.
      if (--this.pending === 0) this.storage?.disable();
    };
    this.pending++;
    let isLater = false;
    try {
      const result = this.storage ? this.storage.run(call, work) : work();
      isLater = typeof (result as PromiseLike<Result> | undefined)?.then === "function";
      return isLater ? Promise.resolve(result).finally(end) : (result as Result);
    } finally {
      if (!isLater) end();
    }
  }
}
