import { builtin } from "../runtime.js";
import { shared } from "../shared.js";
import { type Session, type Simulation, session, sessions } from "./session.js";

/** What each running simulation does at `process.exit`, and what to put back after the last. */
const running = /* @__PURE__ */ shared("simulations.1", () => ({
  enders: new Map<Session, (status?: unknown) => void>(),
  realExit: undefined as NodeJS.Process["exit"] | undefined,
}));

function interceptExit(process: NodeJS.Process): void {
  const realExit = process.exit;
  running.realExit = realExit;
  process.exit = (...given) => {
    if (!session().simulation) return realExit.apply(process, given);
    running.enders.get(session())?.(given[0]);
    throw new Error("process.exit() was called under runForTest, and cannot return");
  };
}

/** Runs `work` in a simulated session. `conclude` gives the result, when the work ends or calls `process.exit`. */
export async function simulate<Result>(
  simulated: Session,
  work: () => Promise<void>,
  conclude: (status: number) => Result,
): Promise<Result> {
  const { process } = globalThis;
  sessions.simulated ??= new (builtin("node:async_hooks").AsyncLocalStorage)<Session>();
  const storage = sessions.simulated;
  // process.exitCode cannot be intercepted, so a change to it is taken over and undone.
  const realStatus = process.exitCode;
  const takeExitCode = (): unknown => {
    const status = process.exitCode;
    if ((status ?? 0) === (realStatus ?? 0)) return undefined;
    process.exitCode = realStatus ?? 0;
    return status;
  };
  if (running.enders.size === 0) interceptExit(process);
  try {
    return await new Promise((resolve, reject) => {
      const end = (status?: unknown): void => {
        simulated.flushBatch?.();
        const exitCode = takeExitCode();
        resolve(conclude(Number(status ?? exitCode ?? (simulated.simulation as Simulation).status)));
      };
      running.enders.set(simulated, end);
      storage.run(simulated, work).then(end, (error: unknown) => {
        takeExitCode();
        reject(error);
      });
    });
  } finally {
    running.enders.delete(simulated);
    if (running.enders.size === 0 && running.realExit) process.exit = running.realExit;
  }
}
