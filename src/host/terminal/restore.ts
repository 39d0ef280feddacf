import { ifPossible } from "../attempt.js";
import { onExit } from "../process/program.js";
import { ofSession, runIn, session, sessions } from "../process/session.js";
import { undoAll } from "../replace-method.js";
import { isBun } from "../runtime.js";
import { shared } from "../shared.js";
import { dropClosedTerminal } from "./hang-up.js";

/** Why the terminal is given back early. With `"failed"`, work that is still shown is marked so. */
export type Cause = "failed" | undefined;

function recordedChanges(): Set<(cause?: Cause) => void> {
  return ofSession("terminal-changes.1", () => new Set());
}

const rejectionListeners = /* @__PURE__ */ shared("rejection-listeners.1", () => new WeakSet<object>());

/**
 * Bun prints an unhandled rejection without calling `uncaughtExceptionMonitor`, so this listens for the rejection
 * itself. `listener` must stop every watch of this kind, or the rejection would come back here for ever.
 */
function onBunRejection(listener: () => void): () => void {
  const { process } = globalThis;
  const passOn = (reason: unknown): void => {
    const all = process.listeners("unhandledRejection");
    if (!all.includes(passOn) || !all.every((each) => rejectionListeners.has(each))) return;
    listener();
    // A listener makes the rejection count as handled, so reject again now that none is left.
    void Promise.reject(reason);
  };
  rejectionListeners.add(passOn);
  process.prependListener("unhandledRejection", passOn);
  return () => void process.off("unhandledRejection", passOn);
}

/**
 * Calls `listener` before an error ends the process. An exit listener would not do: Deno calls none then, and the other
 * runtimes do not tell it why the process ends.
 */
function onUnhandledError(listener: () => void): () => void {
  const { process } = globalThis;
  const monitor = (): void => {
    if (process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.())
      listener();
  };
  process.on("uncaughtExceptionMonitor", monitor);
  const stopWatchingRejections = isBun() ? onBunRejection(listener) : undefined;
  return () => {
    process.off("uncaughtExceptionMonitor", monitor);
    stopWatchingRejections?.();
  };
}

function restoreAtProcessEnd(): () => void {
  const restore = (cause?: Cause): void => runIn(sessions.real, () => restoreTerminal(cause));
  const stopWatchingExit = onExit(() => {
    restore();
    // This may be the first write to find the terminal closed, and an exit listener that is added now would never run.
    dropClosedTerminal();
  });
  return undoAll([stopWatchingExit, onUnhandledError(() => restore("failed"))]);
}

/**
 * Records how to undo a change to the terminal, such as raw mode or a hidden cursor. `undo` runs once: when the
 * returned function is called, at exit, or before a crash report. Under test, the end of the run counts as the exit.
 */
export function trackTerminalChange(undo: (cause: Cause) => void): () => void {
  const changes = recordedChanges();
  const stopWatching = session().simulation ? undefined : restoreAtProcessEnd();
  const finish = (cause?: Cause): void => {
    if (!changes.delete(finish)) return;
    stopWatching?.();
    undo(cause);
  };
  changes.add(finish);
  return finish;
}

/** Undoes every recorded change, the latest first. */
export function restoreTerminal(cause?: Cause): void {
  // The terminal may be gone, and the other changes must still be undone.
  for (const finish of [...recordedChanges()].reverse()) ifPossible(() => finish(cause));
}
