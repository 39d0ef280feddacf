import { cancelled, countAsCancelled } from "../../endings/stop-errors.js";
import { begin } from "../../endings/under-way.js";
import { onAbort } from "../../host/on-abort.js";
import { closeAtInterrupt } from "../../screen/asking/interrupt.js";
import type { PromptOptions } from "../settings/settings.js";
import { unlessAborted } from "./turns.js";

/**
 * Calls `ask` with a signal that aborts whenever the question is ended from outside: by the program's own signal, by a
 * run that stops, or by Ctrl+C in a program that listens for SIGINT.
 */
export async function withOutsideEndings<Result>(
  options: PromptOptions,
  ask: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const given = options.signal || new AbortController().signal;
  given.throwIfAborted();
  const ending = new AbortController();
  let wasInterrupted = false;
  const stopWatchingSignal = onAbort(given, () => ending.abort(given.reason));
  const stopListening = closeAtInterrupt(options, () => ending.abort(cancelled()));
  const end = begin({
    withdraw: (reason) => ending.abort(reason),
    interrupt() {
      wasInterrupted = true;
      stopListening();
      ending.abort(cancelled());
    },
  });
  try {
    const result = await ask(ending.signal);
    if (!wasInterrupted) return result;
  } catch (error) {
    if (!wasInterrupted) throw error;
  } finally {
    stopWatchingSignal();
    stopListening();
    end();
  }
  // Ctrl+C was pressed. A rejection could be caught, and the cancelled work would then go on. So the question never
  // settles, unless the program's listener aborts its signal.
  return unlessAborted(new Promise<never>(() => {}), given).finally(() => countAsCancelled(given.reason));
}
