import { ifPossible } from "../attempt.js";
import { onExit } from "../process/program.js";
import { deno } from "../runtime.js";
import { shared } from "../shared.js";

const changes = /* @__PURE__ */ shared("terminal-changes.1", () => new Set<() => void>());

/** Deno ends at an error that nobody handles without calling the exit listeners. */
function onUnhandledError(listener: () => void): () => void {
  const { process } = globalThis;
  const monitor = (): void => {
    if (process.listenerCount("uncaughtException") === 0) listener();
  };
  process.on("uncaughtExceptionMonitor", monitor);
  return () => void process.off("uncaughtExceptionMonitor", monitor);
}

/**
 * Records how to undo a change to the terminal, such as raw mode or a hidden cursor. `undo` runs once: when the
 * returned function is called, at exit, or before a crash report.
 */
export function trackTerminalChange(undo: () => void): () => void {
  const finish = (): void => {
    if (!changes.delete(finish)) return;
    stopWatchingExit();
    stopWatchingCrash?.();
    undo();
  };
  const stopWatchingExit = onExit(restoreTerminal);
  const stopWatchingCrash = deno() && onUnhandledError(restoreTerminal);
  changes.add(finish);
  return finish;
}

/** Undoes every recorded change, the latest first. */
export function restoreTerminal(): void {
  // The terminal may be gone, and the other changes must still be undone.
  for (const finish of [...changes].reverse()) ifPossible(finish);
}
