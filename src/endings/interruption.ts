import { callInBackground } from "../host/process/background-timers.js";
import { exitWhenDrained, setExitStatus } from "../host/process/program.js";
import { exitAsSignalled, onSignal } from "../host/terminal/signals.js";
import { interruptAll } from "./under-way.js";
import { expectUnfinishedWork } from "./unfinished.js";

export const INTERRUPTED_STATUS = 130;

/** npm passes on a SIGINT that the terminal has sent to both of them, so one Ctrl+C can arrive twice in this time. */
const REPEAT_MS = 50;

/**
 * Call it at Ctrl+C in a question, just before the program's own SIGINT listeners run. Open questions and tasks go no
 * further, and the program ends when its other work has, or at the next Ctrl+C.
 */
export function windDown(cause: "key" | "signal"): void {
  setExitStatus(INTERRUPTED_STATUS);
  expectUnfinishedWork();
  interruptAll();
  exitWhenDrained();
  const exitAtNext = (): void => void onSignal("SIGINT", () => exitAsSignalled("SIGINT"));
  if (cause === "key") queueMicrotask(exitAtNext);
  else callInBackground(exitAtNext, REPEAT_MS);
}
