import { ifPossible } from "../attempt.js";
import { isPermitted, runtimeProcess, runtimeVersion } from "../runtime.js";
import { shared } from "../shared.js";

export type FatalOrigin = "uncaughtException" | "unhandledRejection";

/** The reasons of rejections that must not end the process. */
function excused(): WeakSet<object> {
  return shared("excused-rejections.1", () => new WeakSet());
}

function passOnUnlessExcused(reason: unknown): void {
  const { process } = globalThis;
  if (excused().has(reason as object) || process.listenerCount("unhandledRejection") > 1) return;
  // A listener makes a rejection count as handled. So stop listening and reject again, for the runtime to report it.
  process.off("unhandledRejection", passOnUnlessExcused);
  void Promise.reject(reason);
}

/** A promise that is rejected with `reason` does not end the process if nobody handles it. */
export function excuseRejections(reason: object): void {
  excused().add(reason);
  runtimeProcess()?.off("unhandledRejection", passOnUnlessExcused).on("unhandledRejection", passOnUnlessExcused);
}

/** Calls `listener` with each error that would end the process, until the returned function is called. */
export function onFatalError(listener: (error: unknown, origin: FatalOrigin) => void): () => void {
  const { process } = globalThis;
  const onException = (error: unknown): void => listener(error, "uncaughtException");
  const onRejection = (error: unknown): void => {
    if (!excused().has(error as object)) listener(error, "unhandledRejection");
  };
  process.on("uncaughtException", onException).on("unhandledRejection", onRejection);
  return () => void process.off("uncaughtException", onException).off("unhandledRejection", onRejection);
}

export function describeRuntime(): { pid: number; runtime: string; platform: string } {
  const { pid, platform, arch } = globalThis.process;
  return { pid, runtime: runtimeVersion(), platform: `${platform} ${arch}` };
}

/** The runtime's diagnostic report, with the environment, the arguments and everything else in it. */
export function diagnosticReport(): Record<string, unknown> | undefined {
  if (!isPermitted({ name: "sys" }) || !isPermitted({ name: "read" }) || !isPermitted({ name: "env" }))
    return undefined;
  return ifPossible(() => {
    const { report } = globalThis.process;
    // Otherwise Node asks a name server about every open socket.
    Reflect.set(report, "excludeNetwork", true);
    return report.getReport() as Record<string, unknown>;
  });
}
