// Before Deno 2.8, `process.stdin` loses keys or goes deaf once it has been paused. So a terminal is read without it.
import { type DenoGlobal, deno } from "../runtime.js";
import { type ByteSource, CHUNK_BYTES } from "./byte-source.js";
import { backgroundSource } from "./file-source.js";

/** Whether this is Deno 2.0 to 2.7, on which programs written for 0.1 ask questions. */
export function isOldDeno(): boolean {
  return /^2\.[0-7]\./.test(deno()?.version.deno ?? "");
}

export function oldDenoTerminal(): ByteSource {
  const { stdin } = deno() as DenoGlobal;
  const buffer = new Uint8Array(CHUNK_BYTES);
  const next = async (): Promise<Uint8Array | null> => {
    const length = await stdin.read(buffer);
    return length === null ? null : buffer.subarray(0, length);
  };
  return { ...backgroundSource(0, buffer, next), isTerminal: true };
}
