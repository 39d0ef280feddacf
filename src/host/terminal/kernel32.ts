// The console functions of Windows, on the runtimes that can call them with no native dependency.
import { deno, isBun, isPermitted } from "../runtime.js";

/** Each gives 0 on failure. A handle is a 64-bit integer. */
export interface Kernel32 {
  GetStdHandle(which: number): bigint;
  GetConsoleMode(handle: bigint, mode: Uint32Array): number;
  SetConsoleMode(handle: bigint, mode: number): number;
  ReadConsoleW(handle: bigint, text: Uint16Array, capacity: number, length: Uint32Array, control: bigint): number;
}

/** The parameters and the result of each function. Bun and Deno name these types alike. */
const SIGNATURES = {
  GetStdHandle: [["i32"], "i64"],
  GetConsoleMode: [["i64", "buffer"], "i32"],
  SetConsoleMode: [["i64", "u32"], "i32"],
  ReadConsoleW: [["i64", "buffer", "u32", "buffer", "i64"], "i32"],
} as const;

/** The signatures as a runtime wants them. Bun and Deno differ only in the names of the two keys. */
function declare(parametersKey: string, resultKey: string): object {
  const entries = Object.entries(SIGNATURES).map(([name, [parameters, result]]) => [
    name,
    { [parametersKey]: parameters, [resultKey]: result },
  ]);
  return Object.fromEntries(entries);
}

let loaded: Kernel32 | undefined;

/** Undefined on Node, and on Deno without `--allow-ffi`. */
export function kernel32(): Kernel32 | undefined {
  if (loaded) return loaded;
  if (isBun()) {
    const ffi = globalThis.process.getBuiltinModule("bun:ffi") as {
      dlopen(name: string, symbols: object): { symbols: unknown };
    };
    loaded = ffi.dlopen("kernel32.dll", declare("args", "returns")).symbols as Kernel32;
  } else if (isPermitted({ name: "ffi" })) {
    loaded = deno()?.dlopen("kernel32.dll", declare("parameters", "result")).symbols as Kernel32 | undefined;
  }
  return loaded;
}

/** The handle of stdin, stdout or stderr, which Windows numbers -10, -11 and -12. */
export function standardHandle(api: Kernel32, descriptor: number): bigint {
  return api.GetStdHandle(-10 - descriptor);
}
