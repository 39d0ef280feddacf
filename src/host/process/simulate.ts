import { builtin } from "../runtime.js";
import { shared } from "../shared.js";
import { later } from "../streams/later.js";
import { borrowExitCode } from "./exit-code.js";
import { runIn, type Session, type Simulation, session, sessions } from "./session.js";

/** What each running simulation does at `process.exit`, and what to put back after the last. */
const running = /* @__PURE__ */ shared("simulations.1", () => ({
  enders: new Map<Session, (status?: unknown) => void>(),
  realExit: undefined as NodeJS.Process["exit"] | undefined,
  interceptor: undefined as NodeJS.Process["exit"] | undefined,
}));

/** A command under test must not end the test's process, so there `process.exit` ends only the run. */
function interceptExit(process: NodeJS.Process): void {
  const realExit = process.exit;
  running.realExit = realExit;
  process.exit = running.interceptor = (...given) => {
    if (!session().simulation) return realExit.apply(process, given);
    endSimulation(given[0]);
    throw new Error("process.exit() was called under test, and cannot return");
  };
}

/** Ends the run of this session, as the end of its process would. Its code cannot be stopped, and may go on. */
export function endSimulation(status: unknown): void {
  running.enders.get(session())?.(status);
}

/** Runs `work` in a simulated session. `conclude` gives the result, when the work ends or calls `process.exit`. */
export async function simulate<Result>(
  simulated: Session,
  work: () => Promise<void>,
  conclude: (status: number) => Result,
): Promise<Result> {
  const { process } = globalThis;
  sessions.simulated ??= new (builtin("node:async_hooks").AsyncLocalStorage)<Session>();
  const exitCode = borrowExitCode();
  // A run can be left open for good, and a test can mock or restore `process.exit` meanwhile.
  if (process.exit !== running.interceptor) interceptExit(process);
  // Work that goes on after its run has ended may call `process.exit` too, so that is held until the work settles.
  const release = (): void => {
    running.enders.delete(simulated);
    if (running.enders.size === 0 && running.realExit) process.exit = running.realExit;
  };
  let working: Promise<void> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const end = (status?: unknown): void => {
        simulated.flushBatch?.();
        const code = exitCode.take();
        resolve(conclude(Number(status ?? code ?? (simulated.simulation as Simulation).status)));
      };
      running.enders.set(simulated, end);
      working = runIn(simulated, () =>
        work()
          .finally(release)
          .then(end, (error: unknown) => {
            exitCode.take();
            reject(error);
          }),
      );
    });
  } finally {
    // What `process.exit` has thrown needs a moment to unwind the work, and the test must not go on before that.
    if (running.enders.has(simulated)) await Promise.race([working, new Promise<void>((resolve) => later(resolve))]);
    exitCode.giveBack();
  }
}
