import { builtin, runtimeProcess } from "../runtime.js";

interface Call {
  isPending: boolean;
}

/** Tells whether code runs on behalf of a call that has not settled, across any `await` between the two. */
export class CallTracker {
  #storage: import("node:async_hooks").AsyncLocalStorage<Call> | undefined;
  #pending = 0;

  get isInside(): boolean {
    return this.#storage?.getStore()?.isPending === true;
  }

  /** Runs `work` as such a call. If it returns something with a `then`, the call lasts until that settles. */
  run<Result>(work: () => Result | PromiseLike<Result>): Result | Promise<Result> {
    if (!this.#storage && runtimeProcess()) this.#storage = new (builtin("node:async_hooks").AsyncLocalStorage)();
    const call = { isPending: true };
    const end = (): void => {
      call.isPending = false;
      // While the storage is enabled, Node 20 and 22 slow down every promise of the program.
      if (--this.#pending === 0) this.#storage?.disable();
    };
    this.#pending++;
    let isAsync = false;
    try {
      const result = this.#storage ? this.#storage.run(call, work) : work();
      isAsync = typeof (result as PromiseLike<Result> | undefined)?.then === "function";
      return isAsync ? Promise.resolve(result).finally(end) : (result as Result);
    } finally {
      if (!isAsync) end();
    }
  }
}
