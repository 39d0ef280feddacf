type Emitter = { readonly count?: number } | undefined;

/** How many listeners the signal-exit package has for each signal. Only its private counters tell them from others. */
export function signalExitListeners(): number {
  const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter")) as Emitter;
  const version3 = Reflect.get(globalThis.process, "__signal_exit_emitter__") as Emitter;
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}
