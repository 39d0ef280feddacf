import { inThisSession } from "./process/session.js";

/** Calls `listener` when `signal` aborts, unless the returned function is called first. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  const bound = inThisSession(listener);
  signal?.addEventListener("abort", bound);
  return () => signal?.removeEventListener("abort", bound);
}
