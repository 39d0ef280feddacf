// Chooses how stdin is read, by what it is and by the runtime. Where it can, an asynchronous read waits on a stream,
// since a read on the thread pool cannot be cancelled and holds up an exit.

import { session } from "../process/session.js";
import { deno, isBun, isNode, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { isStdinInUse } from "../terminal/controlling-terminal.js";
import { isPipe, isTerminal } from "../terminal/inspect.js";
import { statusOf } from "../terminal/processes.js";
import { endAtControlZ, readConsoleLine } from "../terminal/windows-console.js";
import { readStopperOf } from "../unofficial/streams.js";
import { type ByteSource, CHUNK_BYTES, quickSource, simulatedSource } from "./byte-source.js";
import { withoutStrayReads } from "./deno-console.js";
import { descriptorSource, nonBlockingSource, readChunk } from "./file-source.js";
import { isOldDeno, oldDenoTerminal } from "./old-deno.js";
import { openOwnStream, watchStream } from "./stream-watcher.js";
import { readingPastEnds, reopenedTerminal } from "./terminal-ends.js";

/**
 * The program's standard input, or undefined where there is none, as in a browser. `hasEnded` says that
 * `process.stdin` is a terminal's stream that has ended at Ctrl+D.
 */
export function stdinSource(hasEnded = false): ByteSource | undefined {
  const simulation = session().simulation;
  if (simulation) return simulation.terminal?.isStdin ? simulation.terminal.keys : simulatedSource(simulation.stdin);
  if (!runtimeProcess()) return undefined;

  const onTerminal = isTerminal("stdin");
  if (onTerminal && isWindows()) return consoleSource(hasEnded);
  if (onTerminal && isOldDeno()) return oldDenoTerminal();
  const buffer = new Uint8Array(CHUNK_BYTES);
  const read = (): Uint8Array | null => readChunk(0, buffer);
  if (!onTerminal && !isPipe("stdin")) return quickSource(read);
  if (isBun() && isWorker()) return descriptorSource(0);
  return withBlockingRead(onTerminal ? terminalSource(hasEnded) : streamSource("pipe"), read);
}

function streamSource(kind: "pipe" | "terminal"): ByteSource {
  // A worker's process.stdin is not the real one, and on a pipe Deno's reads ahead even while it is paused. Those need
  // a second stream, which Bun, and Deno on Windows, cannot open.
  const isOwn = !isBun() && (isWorker() || (deno() !== undefined && kind === "pipe" && !isWindows()));
  return watchStream(() => (isOwn ? openOwnStream(kind, 0) : globalThis.process.stdin), isOwn);
}

function terminalSource(needsNewStream: boolean): ByteSource {
  if (needsNewStream) return readingPastEnds(reopenedTerminal());
  const stream = streamSource("terminal");
  return readingPastEnds(isBun() ? bypassingBunStream(stream) : stream);
}

/** The Windows console, whose plain reads would garble all that is not ASCII. */
function consoleSource(hasEnded: boolean): ByteSource {
  // Node's process.stdin can swallow a line here unless it can be stopped at once. A new stream always can.
  const needsNewStream = hasEnded || (isNode() && !readStopperOf(globalThis.process.stdin));
  const typed = withBlockingRead(terminalSource(needsNewStream), readConsoleLine);
  return endAtControlZ(deno() ? withoutStrayReads(typed) : typed);
}

/** Adds blocking reads to a source. What it holds already comes first, or a later line would overtake it. */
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
 * Bun's stream of a terminal reads a line ahead and hides it, so a blocking read would get the next line first.
 * Where possible, lines are therefore taken straight from the system.
 */
function bypassingBunStream(stream: ByteSource): ByteSource {
  let direct: ByteSource | undefined;
  // A direct read would deliver keys late, take lines from the stream's other readers, and stop a background job.
  const needsStream = (): boolean => {
    const own = statusOf("self");
    return !own || (own.foreground > 0 && own.foreground !== own.group) || isStdinInUse();
  };
  return {
    poll() {
      const chunk = stream.poll();
      return chunk !== undefined || !direct || needsStream() ? chunk : direct.poll();
    },
    watch(ready) {
      if (needsStream()) return stream.watch(ready);
      direct ??= nonBlockingSource(0);
      return (direct ?? stream).watch(ready);
    },
    close: () => direct?.close?.(),
  };
}
