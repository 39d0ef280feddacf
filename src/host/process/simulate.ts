import { builtin } from "../runtime.js";
import { shared } from "../shared.js";
import { borrowExitCode } from "./exit-code.js";
import { type Session, type Simulation, session, sessions } from "./session.js";

/** What each running simulation does at `process.exit`, and what to put back after the last. */
const running = /* @__PURE__ */ shared("simulations.1", () => ({
  enders: new Map<Session, (status?: unknown) => void>(),
  realExit: undefined as NodeJS.Process["exit"] | undefined,
}));

/** A command under test must not end the test's process, so there `process.exit` ends only the run. */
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
  const exitCode = borrowExitCode();
  if (running.enders.size === 0) interceptExit(process);
  try {
    return await new Promise((resolve, reject) => {
      const end = (status?: unknown): void => {
        simulated.flushBatch?.();
        const code = exitCode.take();
        resolve(conclude(Number(status ?? code ?? (simulated.simulation as Simulation).status)));
      };
      running.enders.set(simulated, end);
      storage.run(simulated, work).then(end, (error: unknown) => {
        exitCode.take();
        reject(error);
      });
    });
  } finally {
    exitCode.giveBack();
    running.enders.delete(simulated);
    if (running.enders.size === 0 && running.realExit) process.exit = running.realExit;
  }
}
