import { builtin, isPermitted, runtimeProcess } from "../runtime.js";
import { session } from "./session.js";

/** Whether a variable can be read with no prompt. Deno lets every program read the two that choose colour. */
export function canReadVariable(name: string): boolean {
  return name === "NO_COLOR" || name === "FORCE_COLOR" || isPermitted({ name: "env", variable: name });
}

/** An environment variable, or undefined if it is unset or not permitted. */
export function variable(name: string): string | undefined {
  const env = session().simulation?.env ?? (canReadVariable(name) ? runtimeProcess()?.env : undefined);
  const value = env?.[name];
  return typeof value === "string" ? value : undefined;
}

export function isInCi(): boolean {
  return !/^(?:|0|false)$/i.test(variable("CI") ?? "");
}

/** A stand-in for `process.env`, for a bundled dependency. */
export function environmentOf(read: (name: string) => string | undefined): object {
  return new Proxy({}, { get: (_, name: string) => read(name), has: (_, name: string) => read(name) !== undefined });
}

/** The operating system's version, or undefined if it is not permitted. */
export function osRelease(): string | undefined {
  return isPermitted({ name: "sys", kind: "osRelease" }) ? builtin("node:os").release() : undefined;
}
