// What kind of thing a program has passed. No test uses `instanceof`, so each holds across realms.

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Whether a value is an object of properties, and not an array, a date, a map or the like. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Lets a check that cannot be waited for end unheard, and gives the reason to refuse its value. */
export function abandon(check: PromiseLike<unknown>): string {
  check.then(undefined, () => {});
  return "its check is asynchronous, and only synchronous ones can be used";
}
