import { exit } from "../process/program.js";
import { deno, isWindows, isWorker } from "../runtime.js";
import { shared } from "../shared.js";
import { prepareExitWithoutTerminal } from "./hang-up.js";
import { restoreTerminal } from "./restore.js";

const ENDING_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 } as const;

export type EndingSignal = keyof typeof ENDING_SIGNALS;
type Signal = EndingSignal | "SIGTSTP" | "SIGCONT";

const ownListeners = /* @__PURE__ */ shared("signal-listeners.1", () => new WeakSet<object>());

/** Calls `listener` at a signal, before the program's listeners, until the returned function is called. */
export function onSignal(signal: Signal, listener: () => void): () => void {
  const { process } = globalThis;
  if (isWorker() || (isWindows() && signal !== "SIGINT")) return () => {};
  ownListeners.add(listener);
  process.prependListener(signal, listener);
  return () => void process.off(signal, listener);
}

/** signal-exit acts only if it is the sole listener, so it and ttykit would each leave the signal to the other. */
function signalExitListeners(): number {
  type Emitter = { count?: number } | undefined;
  const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter")) as Emitter;
  const version3 = Reflect.get(globalThis.process, "__signal_exit_emitter__") as Emitter;
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}

/** Whether the program has a listener that decides what this signal does. */
export function programListens(signal: EndingSignal): boolean {
  const others = globalThis.process.listeners(signal).filter((listener) => !ownListeners.has(listener));
  return others.length > signalExitListeners();
}

/** Restores the terminal, and exits with the status that a shell gives for this signal. */
export function exitAsSignalled(signal: EndingSignal): never {
  restoreTerminal();
  if (signal === "SIGHUP") prepareExitWithoutTerminal();
  return exit(128 + ENDING_SIGNALS[signal]);
}

/** Runs the listeners that Ctrl+C would run outside raw mode, in this process alone. */
export function emitInterrupt(): void {
  globalThis.process.emit("SIGINT", "SIGINT");
}

/** A signal's default action skips the exit listeners, and would leave the terminal as it is. */
export function restoreAtSignals(): () => void {
  const { process } = globalThis;
  // Deno cannot put a listener first, so one that the program added with `once` has run and gone by then.
  const justRemoved = new Set<unknown>();
  const noteRemoval = (name: unknown, listener: object): void => {
    if (!deno() || ownListeners.has(listener)) return;
    justRemoved.add(name);
    queueMicrotask(() => justRemoved.delete(name));
  };
  const removers = (Object.keys(ENDING_SIGNALS) as EndingSignal[]).map((signal) =>
    onSignal(signal, () => {
      if (!programListens(signal) && !justRemoved.has(signal)) exitAsSignalled(signal);
    }),
  );
  process.on("removeListener", noteRemoval);
  return () => {
    process.off("removeListener", noteRemoval);
    for (const remove of removers) remove();
  };
}
