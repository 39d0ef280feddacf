// The Windows console, whose plain reads give bytes in its code page, and whose escape processing may be off.

import type { OutputStream } from "../process/session.js";
import { HELPER_PATIENCE } from "../retry.js";
import { builtin, deno } from "../runtime.js";
import type { ByteSource } from "../streams/byte-source.js";
import { descriptorOf, isTerminal } from "./inspect.js";
import { type Kernel32, kernel32, standardHandle } from "./kernel32.js";

const PROCESSED_OUTPUT = 0x1;
const VIRTUAL_TERMINAL_PROCESSING = 0x4;
const CONTROL_Z = 0x1a;
const LF = 0x0a;
const LINE_CAPACITY = 8192;
/** The status of a process that Ctrl+C has ended. */
const CONTROL_C_EXIT = 0xc000013a;

const COPY_ONE_LINE = `process.stdin.on("data", (chunk) => {
  process.getBuiltinModule("fs").writeSync(1, chunk);
  if (chunk.includes(10) || chunk.includes(13)) process.exit();
})`;

/**
 * Runs a script in a second Node and waits for it. Node can read Unicode from a console only asynchronously, so a
 * blocking read is left to a second process.
 */
function runNode(
  script: string,
  options: import("node:child_process").SpawnSyncOptionsWithBufferEncoding,
): { status: number | null; stdout: Uint8Array | null } {
  const { process } = globalThis;
  // In a single executable, execPath is the program itself and would run all over again.
  const sea = process.getBuiltinModule("node:sea") as { isSea(): boolean } | undefined;
  if (sea?.isSea() || "pkg" in process)
    throw new Error("a single executable cannot read a Windows console synchronously; use readLineAsync");
  const env = { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" };
  const child = builtin("node:child_process").spawnSync(process.execPath, ["-e", script], { ...options, env });
  if (child.error) throw child.error;
  return child;
}

function readByKernel32(api: Kernel32): Uint8Array {
  const units = new Uint16Array(LINE_CAPACITY);
  const length = new Uint32Array(1);
  let line = "";
  // A read that Ctrl+C interrupts gives nothing, and a full one may stop inside a surrogate pair.
  while (line === "" || /[\ud800-\udbff]$/.test(line)) {
    if (!api.ReadConsoleW(standardHandle(api, 0), units, units.length, length, 0n))
      throw new Error("ReadConsoleW failed");
    line += String.fromCharCode(...units.subarray(0, length[0]));
  }
  return new TextEncoder().encode(line);
}

/** `prompt` is Deno's only blocking read of Unicode that needs no permission. It can fail when stdout is redirected. */
function readByPrompt(): Uint8Array | null {
  try {
    const line = (globalThis as unknown as { prompt(message: string): string | null }).prompt("");
    return line === null ? null : new TextEncoder().encode(`${line}\n`);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const advice = "pass --allow-ffi, or use readLineAsync";
    throw new Error(`Deno's prompt failed on this Windows console (${reason}); ${advice}`, { cause });
  }
}

/** One line from the console, as UTF-8. A plain read would give it in the console's code page. */
export function readConsoleLine(): Uint8Array | null {
  const api = kernel32();
  if (api) return readByKernel32(api);
  if (deno()) return readByPrompt();
  for (;;) {
    const { status, stdout } = runNode(COPY_ONE_LINE, { stdio: ["inherit", "pipe", "ignore"] });
    if (status === 0) return stdout?.length ? stdout : null;
    // Ctrl+C reaches both processes. If this one is still here, it handles the signal, and the read goes on.
    if (status !== CONTROL_C_EXIT) throw new Error(`the process that reads the console ended with status ${status}`);
  }
}

/** Ends the input at a console line that starts with Ctrl+Z. */
export function endAtControlZ(source: ByteSource): ByteSource {
  let atLineStart = true;
  const check = <Chunk extends Uint8Array | null | undefined>(chunk: Chunk): Chunk | null => {
    if (!chunk) return chunk;
    if (atLineStart && chunk[0] === CONTROL_Z && chunk.at(-1) === LF) return null;
    atLineStart = chunk.at(-1) === LF || chunk.at(-1) === 0x0d;
    return chunk;
  };
  return { ...source, poll: () => check(source.poll()), read: () => check(source.read?.() ?? null) };
}

/** Turns on escape processing for a stream that is a console, and tells whether it is on. */
export function enableConsoleEscapes(stream: OutputStream): boolean {
  const api = kernel32();
  if (api) {
    const handle = standardHandle(api, descriptorOf(stream));
    const mode = new Uint32Array(1);
    return (
      api.GetConsoleMode(handle, mode) !== 0 &&
      api.SetConsoleMode(handle, (mode[0] as number) | PROCESSED_OUTPUT | VIRTUAL_TERMINAL_PROCESSING) !== 0
    );
  }
  // Deno turns it on at start, and Node for the first console stream that it opens.
  if (!globalThis.process[stream].isTTY) return false;
  if (deno() || stream === "stdout" || !isTerminal("stdout")) return true;
  // stderr may be a different screen buffer from stdout, and this Node will not set up a second one. A new Node does.
  return runNode("process.stdout", { stdio: ["ignore", 2, "ignore"], ...HELPER_PATIENCE }).status === 0;
}
