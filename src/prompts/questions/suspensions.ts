// The function of a `suspend` has the keyboard, so no question may open while one runs. But a function that waits for
// a question of its own is not using the keyboard, and must not hold that question up.

import { CallTracker } from "../../host/process/call-tracker.js";
import { ofSession } from "../../host/process/session.js";

interface Suspension {
  readonly call: CallTracker;
  /** How many of its own questions have not ended. */
  questions: number;
}

class Suspensions {
  readonly #running = new Set<Suspension>();
  readonly #waiters: (() => void)[] = [];

  /** Whether the running code was called by a `suspend` that has not ended. */
  get isInside(): boolean {
    return [...this.#running].some(({ call }) => call.isInside);
  }

  get holdKeyboard(): boolean {
    return [...this.#running].some(({ questions }) => questions === 0);
  }

  /** Settles when `holdKeyboard` may have become false. */
  change(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Calls the function of a `suspend`, and then `onEnd` when it has returned, thrown or settled. */
  run(work: () => unknown, onEnd: () => void): unknown {
    const suspension = { call: new CallTracker(), questions: 0 };
    const end = (): void => {
      this.#running.delete(suspension);
      this.#wake();
      onEnd();
    };
    this.#running.add(suspension);
    let result: unknown;
    try {
      result = suspension.call.run(work);
      return result instanceof Promise ? result.finally(end) : result;
    } finally {
      if (!(result instanceof Promise)) end();
    }
  }

  /** Counts a question that the running code asks, until the returned function is called. */
  countQuestion(): () => void {
    const around = [...this.#running].filter(({ call }) => call.isInside);
    for (const suspension of around) suspension.questions++;
    this.#wake();
    return () => {
      for (const suspension of around) suspension.questions--;
    };
  }

  #wake(): void {
    for (const wake of this.#waiters.splice(0)) wake();
  }
}

export function suspensions(): Suspensions {
  return ofSession("suspensions.1", () => new Suspensions());
}
