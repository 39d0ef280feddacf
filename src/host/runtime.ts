// Runtime objects are reached through globals, never imported: a browser has none of them, and on Node an import of
// `node:process` makes the standard streams non-blocking.

interface Builtins {
  "node:async_hooks": typeof import("node:async_hooks");
  "node:buffer": typeof import("node:buffer");
  "node:child_process": typeof import("node:child_process");
  "node:console": typeof import("node:console");
  "node:fs": typeof import("node:fs");
  "node:module": typeof import("node:module");
  "node:net": typeof import("node:net");
  "node:os": typeof import("node:os");
  "node:path": typeof import("node:path");
  "node:stream": typeof import("node:stream");
  "node:timers": typeof import("node:timers");
  "node:tty": typeof import("node:tty");
  "node:url": typeof import("node:url");
  "node:util": typeof import("node:util");
  "node:worker_threads": typeof import("node:worker_threads");
}

/** The part of the `Deno` global that ttykit uses. */
export interface DenoGlobal {
  dlopen(library: string, symbols: object): { symbols: unknown };
  mkdirSync(path: string, options: { recursive: boolean; mode: number }): void;
  stdin: { read(buffer: Uint8Array): Promise<number | null> };
  version: { deno: string };
  permissions: { querySync(request: { name: string; [detail: string]: string }): { state: string } };
}

/** The runtime's name and version, such as "Bun 1.5.0". Call it only outside a browser. */
export function runtimeVersion(): string {
  const versions = globalThis.process?.versions;
  return deno() ? `Deno ${deno()?.version.deno}` : isBun() ? `Bun ${versions.bun}` : `Node ${versions.node}`;
}

/**
 * `process`, or undefined in a browser, also where a bundler has put a stand-in there. It throws on a runtime that is
 * too old, which would otherwise pass for a browser and run the program with no arguments.
 */
export function runtimeProcess(): NodeJS.Process | undefined {
  const candidate = globalThis.process as NodeJS.Process | undefined;
  if (typeof candidate?.getBuiltinModule === "function") return candidate;
  if (Object.prototype.toString.call(candidate) !== "[object process]" && isNode()) return undefined;
  // docs/support.md and `engines` give these versions too.
  const needed = isBun() ? "Bun 1.4" : deno() ? "Deno 2.8" : "Node 20.19, or 22.3";
  const message = `This program needs ${needed} or later, but runs on ${runtimeVersion()}`;
  throw Object.assign(new Error(message), { code: "UNSUPPORTED" });
}

export function deno(): DenoGlobal | undefined {
  return (globalThis as { Deno?: DenoGlobal }).Deno;
}

export function isBun(): boolean {
  return "Bun" in globalThis;
}

/** Whether this is neither Bun nor Deno. It is true in a browser too, so check `runtimeProcess()` first. */
export function isNode(): boolean {
  return !isBun() && !deno();
}

/** Whether this is a worker thread, where the streams of `process` are not the real ones. */
export function isWorker(): boolean {
  return !builtin("node:worker_threads").isMainThread;
}

/** A built-in module. Call it only where `runtimeProcess()` exists. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return globalThis.process.getBuiltinModule(name) as Builtins[Name];
}

export function isDeepEqual(one: unknown, other: unknown): boolean {
  return builtin("node:util").isDeepStrictEqual(one, other);
}

export function isWindows(): boolean {
  return runtimeProcess()?.platform === "win32";
}

/** Whether Deno would allow this without a prompt. Always true elsewhere. */
export function isPermitted(request: { name: string; [detail: string]: string }): boolean {
  const permissions = deno()?.permissions;
  return !permissions || permissions.querySync(request).state === "granted";
}

/** The code of a system error, such as `EPIPE`. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code;
}
