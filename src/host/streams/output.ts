import { type OutputStream, simulatedTerminal } from "../process/session.js";
import { whenReady, wouldBlock } from "../retry.js";
import { builtin, isNode, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { descriptorOf, isPipe, isTerminal } from "../terminal/inspect.js";
import { beforeStreamIsUsed, setBlocking } from "../unofficial/streams.js";

type Writer = (text: string) => void;

function descriptorWriter(descriptor: number): Writer {
  const fs = builtin("node:fs");
  const { Buffer } = builtin("node:buffer");
  return (text) => {
    let written = 0;
    try {
      written = fs.writeSync(descriptor, text);
    } catch (error) {
      if (!wouldBlock(error)) throw error;
    }
    if (written === Buffer.byteLength(text)) return;
    // A full pipe takes only part of the buffer, so loop.
    const bytes = Buffer.from(text);
    while (written < bytes.length) written += whenReady(() => fs.writeSync(descriptor, bytes, written));
  };
}

/**
 * A browser's console ends a line at each call. So the start of a line is held until the rest comes or the task ends.
 */
function consoleWriter(method: "log" | "error"): Writer {
  let unfinished = "";
  const flush = (): void => {
    if (unfinished !== "") console[method]("%s", unfinished);
    unfinished = "";
  };
  return (text) => {
    const lineEnd = text.lastIndexOf("\n");
    if (lineEnd >= 0) {
      console[method]("%s", unfinished + text.slice(0, lineEnd));
      unfinished = "";
    }
    if (unfinished === "" && lineEnd + 1 < text.length) queueMicrotask(flush);
    unfinished += text.slice(lineEnd + 1);
  };
}

/**
 * On a full pipe Node queues what `console.log` writes, and a direct write would overtake it. So the pipe is made
 * blocking.
 */
function inOrderWithConsole(name: OutputStream, direct: Writer): Writer {
  let queueing: NodeJS.WriteStream | undefined;
  beforeStreamIsUsed(name, (stream) => {
    const mayQueue = !setBlocking(stream, true) || stream.writableLength > 0;
    // A worker's stream, which has no descriptor, queues for the main thread and not for the pipe.
    if (mayQueue && "fd" in stream) queueing = stream;
  });
  // A queue that Node has begun cannot be flushed from here, so text joins it until it is empty.
  return (text) => (queueing?.writableLength ? void queueing.write(text) : direct(text));
}

function createWriter(stream: OutputStream): Writer {
  const process = runtimeProcess();
  if (!process) return consoleWriter(stream === "stdout" ? "log" : "error");
  // A Windows console would garble UTF-8. The runtime's stream converts it to UTF-16, and is synchronous there.
  if (isWindows() && isTerminal(stream)) {
    const terminal =
      isNode() && isWorker() ? new (builtin("node:tty").WriteStream)(descriptorOf(stream)) : process[stream];
    return (text) => void terminal.write(text);
  }
  const direct = descriptorWriter(descriptorOf(stream));
  return isNode() && !isWindows() && isPipe(stream) ? inOrderWithConsole(stream, direct) : direct;
}

const writers: { [Stream in OutputStream]?: Writer } = {};

/** Writes all of `text` to the stream before it returns, or throws the system's error. */
export function writeToStream(stream: OutputStream, text: string): void {
  const simulated = simulatedTerminal();
  if (simulated) simulated.write(stream, text);
  else {
    writers[stream] ??= createWriter(stream);
    writers[stream](text);
  }
}
