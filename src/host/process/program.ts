import { builtin, runtimeProcess } from "../runtime.js";
import { session } from "./session.js";

/** The path of the script among the arguments. `node -e` and a packaged Electron app have none there. */
export function scriptPath(process: NodeJS.Process): string | undefined {
  if (process.execArgv.some((word) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(word))) return undefined;
  const { argv, versions, defaultApp, type } = process as NodeJS.Process & { defaultApp?: boolean; type?: string };
  if (!versions.electron || defaultApp) return argv[1];
  // Electron that runs as Node does have a script. Its type is then not "browser", and argv[1] is an absolute path.
  return type !== "browser" && builtin("node:path").isAbsolute(argv[1] ?? "") ? argv[1] : undefined;
}

/** The words after the program's name. */
export function programArguments(): readonly string[] {
  const simulation = session().simulation;
  if (simulation) return simulation.argv;
  const process = runtimeProcess();
  return process ? process.argv.slice(scriptPath(process) === undefined ? 1 : 2) : [];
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
export function onExit(listener: (status: number) => void): () => void {
  const process = runtimeProcess();
  process?.on("exit", listener);
  return () => void process?.off("exit", listener);
}

/**
 * {@link onExit}, only for an exit that comes because the event loop has drained. It runs before the other listeners.
 */
export function onDrainedExit(listener: (status: number) => void): () => void {
  const process = runtimeProcess();
  const arm = (): void => void process?.prependListener("exit", listener);
  process?.once("beforeExit", arm);
  return () => void process?.off("beforeExit", arm).off("exit", listener);
}

/** Exits as soon as the event loop has drained, before the runtime warns of a top-level `await` that never ended. */
export function exitWhenDrained(): void {
  const { process } = globalThis;
  // Another listener for this event may start more work, so the exit is then left to the runtime.
  process.once("beforeExit", () => process.listenerCount("beforeExit") === 0 && exit());
}
