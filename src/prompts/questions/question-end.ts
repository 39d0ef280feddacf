// The ways in which a question ends with no answer and no key: its signal, a run that stops, and SIGINT.

import { cancelled, countAsCancelled } from "../../endings/stop-errors.js";
import { begin } from "../../endings/under-way.js";
import { closeAtInterrupt } from "../../screen/asking/interrupt.js";
import type { PromptOptions } from "./settings.js";
import { unlessAborted } from "./turns.js";

/** Calls `ask` with a signal that aborts in each of those cases. */
export async function untilEnded<Result>(
  options: PromptOptions,
  ask: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const given = options.signal || new AbortController().signal;
  given.throwIfAborted();
  const ending = new AbortController();
  let wasInterrupted = false;
  const passOn = (): void => ending.abort(given.reason);
  given.addEventListener("abort", passOn);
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
    given.removeEventListener("abort", passOn);
    stopListening();
    end();
  }
  // A rejection could be caught and the work go on, so only the program's own signal brings one.
  return unlessAborted(new Promise<never>(() => {}), given).finally(() => countAsCancelled(given.reason));
}
