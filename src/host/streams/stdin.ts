import { session } from "../process/session.js";
import { builtin, deno, isBun, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { isPipe, isTerminal } from "../terminal/inspect.js";
import { endAtControlZ, readConsoleLine } from "../terminal/windows-console.js";
import { withoutReadAhead } from "./bun-terminal.js";
import { type ByteSource, CHUNK_BYTES, promptSource, simulatedSource } from "./byte-source.js";
import { withoutStrayReads } from "./deno-console.js";
import { descriptorSource, readChunk } from "./file-source.js";
import { isOldDeno, oldDenoTerminal } from "./old-deno.js";
import { watchStream } from "./stream-watcher.js";
import { afterEnd, outlastingEnds } from "./terminal-ends.js";

/** The stream to wait on. A read on the thread pool would not do: it cannot be cancelled, and holds up an exit. */
function openStream(
  process: NodeJS.Process,
  onTerminal: boolean,
): { stream: import("node:net").Socket; isOwn: boolean } {
  // A worker's process.stdin is not the real one, and on a pipe Deno's reads ahead even while it is paused.
  // Bun, and Deno on Windows, cannot open a second stream.
  const isOwn = !isBun() && (isWorker() || (deno() !== undefined && !onTerminal && !isWindows()));
  if (!isOwn) return { stream: process.stdin, isOwn };
  const { Socket } = builtin("node:net");
  const stream = onTerminal
    ? new (builtin("node:tty").ReadStream)(0)
    : new Socket({ fd: 0, readable: true, writable: false });
  return { stream, isOwn };
}

function withBlockingRead(source: ByteSource, readBlocking: () => Uint8Array | null): ByteSource {
  return {
    ...source,
    read() {
      const chunk = source.poll();
      return chunk === undefined ? readBlocking() : chunk;
    },
  };
}

/**
 * The program's standard input, or undefined where there is none, as in a browser. `hasEnded` says that the
 * stream of its terminal has had a Ctrl+D.
 */
export function stdinSource(hasEnded = false): ByteSource | undefined {
  const simulation = session().simulation;
  if (simulation) return simulatedSource(simulation.stdin);
  const process = runtimeProcess();
  if (!process) return undefined;

  const onTerminal = isTerminal("stdin");
  const watched = (): ByteSource => watchStream(() => openStream(process, onTerminal));
  const terminal = (): ByteSource =>
    outlastingEnds(hasEnded ? afterEnd() : isBun() ? withoutReadAhead(watched()) : watched());
  if (onTerminal && isWindows()) {
    const typed = withBlockingRead(terminal(), readConsoleLine);
    return endAtControlZ(deno() ? withoutStrayReads(typed) : typed);
  }
  if (onTerminal && isOldDeno()) return oldDenoTerminal();
  const buffer = new Uint8Array(CHUNK_BYTES);
  const read = (): Uint8Array | null => readChunk(0, buffer);
  if (!onTerminal && !isPipe("stdin")) return promptSource(read);
  return isBun() && isWorker() ? descriptorSource(0) : withBlockingRead(onTerminal ? terminal() : watched(), read);
}
