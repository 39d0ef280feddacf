import { exit } from "../process/program.js";
import { isWindows } from "../runtime.js";
import { trackTerminalChange } from "./restore.js";

const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 } as const;

/** A signal's default action skips the exit listeners, which restore the terminal. Other listeners keep their say. */
function exitOnSignals(process: NodeJS.Process): () => void {
  const removers = Object.entries(isWindows() ? {} : SIGNAL_NUMBERS).map(([signal, number]) => {
    const listener = (): void => {
      if (process.listenerCount(signal) === 1) exit(128 + number);
    };
    process.prependListener(signal as NodeJS.Signals, listener);
    return () => process.off(signal, listener);
  });
  return () => {
    for (const remove of removers) remove();
  };
}

/** Makes the terminal on stdin give each key at once, with no echo, until the returned function is called. */
export function enterRawMode(): () => void {
  const { process } = globalThis;
  const wasRaw = process.stdin.isRaw === true;
  process.stdin.setRawMode(true);
  const stopWatchingSignals = exitOnSignals(process);
  return trackTerminalChange(() => {
    stopWatchingSignals();
    process.stdin.setRawMode(wasRaw);
  });
}
