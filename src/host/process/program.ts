import { builtin, runtimeProcess } from "../runtime.js";
import { session } from "./session.js";

/** The words after the program's name. */
export function programArguments(): readonly string[] {
  const simulation = session().simulation;
  if (simulation) return simulation.argv;
  const process = runtimeProcess();
  if (!process) return [];
  // Under `node -e` there is no script path to skip.
  const evaluates = process.execArgv.some((word) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(word));
  return process.argv.slice(evaluates ? 1 : 2);
}

/** Sets the status that the program ends with. */
export function setExitStatus(status: number): void {
  const simulation = session().simulation;
  const process = runtimeProcess();
  if (simulation) simulation.status = status;
  else if (process) process.exitCode = status;
}

/** Ends the process, by default with the status already set. */
export function exit(status?: number): never {
  return status === undefined ? globalThis.process.exit() : globalThis.process.exit(status);
}

/** Calls `listener` when the process exits, until the returned function is called. */
export function onExit(listener: () => void): () => void {
  const process = runtimeProcess();
  process?.on("exit", listener);
  return () => void process?.off("exit", listener);
}

/** Calls `listener` again and again, without keeping the process alive, until the returned function is called. */
export function repeatInBackground(listener: () => void, milliseconds: number): () => void {
  const timer = builtin("node:timers").setInterval(listener, milliseconds).unref();
  return () => builtin("node:timers").clearInterval(timer);
}
