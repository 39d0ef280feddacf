import { type ByteSource, CHUNK_BYTES, memorySource } from "./byte-source.js";
import { descriptorSource, readChunk } from "./file-source.js";
import { builtin, runtimeProcess } from "./runtime.js";
import { session } from "./session.js";

/**
 * A pipe or a terminal. Waiting goes through `process.stdin`, because a read on the thread pool cannot be cancelled
 * and holds up `process.exit()`.
 */
function streamingStdin(process: NodeJS.Process): ByteSource {
  const buffer = new Uint8Array(CHUNK_BYTES);
  const arrived: Uint8Array[] = [];
  let stream: NodeJS.ReadStream | undefined;
  let ended = false;
  let failure: unknown;
  const watchers = new Set<() => void>();

  const wake = (): void => {
    for (const ready of [...watchers]) ready();
  };
  const onData = (chunk: Uint8Array | string): void => {
    arrived.push(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
    wake();
  };
  const open = (): NodeJS.ReadStream =>
    process.stdin
      .on("end", () => {
        ended = true;
        wake();
      })
      .on("error", (error) => {
        failure = error;
        wake();
      });
  const poll = (): Uint8Array | null | undefined => {
    // A paused stream may hold a chunk that it had already read.
    if (arrived.length === 0 && stream && stream.readableLength > 0) {
      const listening = watchers.size > 0;
      const chunk = stream.read() as Uint8Array | string;
      if (!listening) onData(chunk);
    }
    if (arrived.length > 0) return arrived.shift();
    if (failure) throw failure;
    return ended || stream?.readableEnded ? null : undefined;
  };

  return {
    poll,
    read() {
      const chunk = poll();
      return chunk === undefined ? readChunk(0, buffer) : chunk;
    },
    watch(ready) {
      stream ??= open();
      const input = stream;
      if (input.readableEnded) queueMicrotask(ready);
      if (watchers.size === 0) input.on("data", onData).resume().ref?.();
      watchers.add(ready);
      return () => {
        if (watchers.delete(ready) && watchers.size === 0) input.off("data", onData).pause().unref?.();
      };
    },
  };
}

/** The program's standard input, or undefined where there is none, as in a browser. */
export function stdinSource(): ByteSource | undefined {
  const simulation = session().simulation;
  if (simulation) return memorySource(simulation.stdin);
  const process = runtimeProcess();
  if (!process) return undefined;
  const stats = builtin("node:fs").fstatSync(0);
  return stats.isFile() || stats.isDirectory() ? descriptorSource(0) : streamingStdin(process);
}
