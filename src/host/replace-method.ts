type Method = (...given: unknown[]) => unknown;

/**
 * Sends the calls of a method to `replacement`, until the returned function is called. `call` runs the original with
 * the same arguments. A method that the runtime lacks is passed over.
 */
export function replaceMethod(
  owner: object,
  name: string,
  replacement: (call: () => unknown, given: unknown[], self: unknown) => unknown,
): () => void {
  const methods = owner as Record<string, Method>;
  const original = methods[name];
  if (typeof original !== "function") return () => {};
  const wasOwn = Object.hasOwn(owner, name);
  let isActive = true;
  function hook(this: unknown, ...given: unknown[]): unknown {
    const call = (): unknown => original?.apply(this, given);
    return isActive ? replacement(call, given, this) : call();
  }
  Reflect.set(owner, name, hook);
  return (): void => {
    isActive = false;
    // If other code has wrapped the hook since, restoring would remove its wrapper. So the idle hook stays.
    if (methods[name] !== hook) return;
    if (wasOwn) methods[name] = original;
    else delete methods[name];
  };
}

/** One function that calls all of these, such as the results of several {@link replaceMethod} calls. */
export function undoAll(undos: readonly (() => void)[]): () => void {
  return () => {
    for (const undo of undos) undo();
  };
}
