import { ifPossible } from "../attempt.js";
import { exit, onExit } from "../process/program.js";
import { session, simulatedTerminal } from "../process/session.js";
import { undoAll } from "../replace-method.js";
import { deno, isWindows, isWorker } from "../runtime.js";
import { shared } from "../shared.js";
import { signalExitListeners } from "../unofficial/signal-exit.js";
import { prepareExitWithoutTerminal } from "./hang-up.js";
import { restoreTerminal } from "./restore.js";

const ENDING_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGBREAK: 21 } as const;

export type EndingSignal = keyof typeof ENDING_SIGNALS;
type Signal = EndingSignal | "SIGTSTP" | "SIGCONT";

/** The listeners of every copy of ttykit, which must not pass for the program's. */
const ownListeners = /* @__PURE__ */ shared("signal-listeners.1", () => new WeakSet<object>());

/** Windows sends SIGBREAK at Ctrl+Break, and SIGHUP when the console closes. Deno could not stop listening for that. */
function canHear(signal: Signal): boolean {
  if (!isWindows()) return signal !== "SIGBREAK";
  return signal === "SIGINT" || signal === "SIGBREAK" || (signal === "SIGHUP" && !deno());
}

/** Calls `listener` at a signal, before the program's listeners, until the returned function is called. */
export function onSignal(signal: Signal, listener: () => void): () => void {
  const simulated = simulatedTerminal();
  if (simulated) return signal === "SIGINT" ? simulated.onInterrupt(listener) : () => {};
  const { process } = globalThis;
  if (isWorker() || !canHear(signal)) return () => {};
  ownListeners.add(listener);
  process.prependListener(signal, listener);
  return () => void process.off(signal, listener);
}

/** Whether the program has a listener that decides what this signal does. */
export function programListens(signal: EndingSignal): boolean {
  // Under test, the listeners on `process` are as likely the test runner's.
  if (session().simulation) return false;
  const others = globalThis.process.listeners(signal).filter((listener) => !ownListeners.has(listener));
  // signal-exit acts only if it is the sole listener. If it counted here, each would leave the signal to the other.
  // It does not listen for SIGBREAK.
  return others.length > (signal === "SIGBREAK" ? 0 : signalExitListeners());
}

/** Restores the terminal, and exits with the status that a shell gives for this signal. */
export function exitAsSignalled(signal: EndingSignal): never {
  restoreTerminal();
  if (signal === "SIGHUP") prepareExitWithoutTerminal();
  return exit(128 + ENDING_SIGNALS[signal]);
}

/** Turns an exit with the status of SIGINT into an end by that signal, which a shell can tell apart. */
export function endBySigintAtExit(): void {
  onExit((status) => {
    if (status !== 128 + ENDING_SIGNALS.SIGINT) return;
    const { process } = globalThis;
    restoreTerminal();
    for (const listener of process.listeners("SIGINT")) process.off("SIGINT", listener);
    ifPossible(() => process.kill(process.pid, "SIGINT"));
  });
}

/** Runs the listeners that Ctrl+C would run outside raw mode, in this process alone. */
export function emitInterrupt(): void {
  globalThis.process.emit("SIGINT", "SIGINT");
}

/**
 * A signal's default action skips the exit listeners, and would leave the terminal changed. Until the returned function
 * is called, an ending signal that the program does not listen for restores the terminal and exits.
 */
export function restoreAtSignals(): () => void {
  if (simulatedTerminal()) return () => {};
  const { process } = globalThis;
  // Deno cannot put a listener first. One that the program added with `once` is gone before ttykit's runs, and the
  // program would seem not to listen. So a removal is remembered for a moment.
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
  return undoAll([() => process.off("removeListener", noteRemoval), ...removers]);
}
