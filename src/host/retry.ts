import { errorCode, isWindows } from "./runtime.js";

/** The longest pause between two tries of something that is polled. */
export const LONGEST_PAUSE_MS = 20;
/** A helper program that has not ended after this long is given up. */
export const HELPER_PATIENCE = { timeout: 5000, killSignal: "SIGKILL" } as const;

/** Blocks the thread without using the processor. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Whether a read or write failed only because it has to be tried again. A full socket of macOS can give ENOBUFS. */
export function wouldBlock(error: unknown): boolean {
  const code = errorCode(error);
  return code === "EAGAIN" || code === "EINTR" || code === "ENOBUFS";
}

/** Repeats a read or write until it goes through, since other code can make a standard stream non-blocking. */
export function whenReady<Result>(attempt: () => Result): Result {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return attempt();
    } catch (error) {
      if (!wouldBlock(error)) throw error;
    }
    sleep(pause);
  }
}

/**
 * On Windows a file cannot be replaced or opened while a virus scanner or another process has it, so this tries again.
 */
export function whenNotBusy<Result>(attempt: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return attempt();
    } catch (error) {
      const isBusy = isWindows() && ["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "");
      if (!isBusy || tries > 100) throw error;
    }
    sleep(Math.min(tries, LONGEST_PAUSE_MS));
  }
}
