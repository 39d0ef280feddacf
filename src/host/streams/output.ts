import type { OutputStream } from "../process/session.js";
import { whenReady, wouldBlock } from "../retry.js";
import { builtin, isNode, isWindows, isWorker, runtimeProcess } from "../runtime.js";
import { descriptorOf, isPipe, isTerminal } from "../terminal/inspect.js";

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

/** A browser's console takes whole lines, so the start of one waits for its end or for the current task's. */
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
 * On a full pipe, Node queues what `console.log` writes, and a direct write would overtake it. So Node's stream is made
 * blocking. Opening it takes milliseconds, so that waits until other code asks for it.
 */
function inOrderWithConsole(process: NodeJS.Process, name: OutputStream, direct: Writer): Writer {
  const property = Object.getOwnPropertyDescriptor(process, name);
  if (!isPipe(name) || !property?.get || !property.configurable) return direct;

  let backlogged: NodeJS.WriteStream | undefined;
  const openBlocking = (): NodeJS.WriteStream => {
    Object.defineProperty(process, name, property);
    const stream = process[name] as NodeJS.WriteStream & { _handle?: { setBlocking?(on: boolean): void } };
    stream._handle?.setBlocking?.(true);
    if (stream._handle && stream.writableLength > 0) backlogged = stream;
    return stream;
  };
  // The stream cannot be open yet unless node:net is loaded.
  const mayBeOpen = (process as { moduleLoadList?: string[] }).moduleLoadList?.includes("NativeModule net") ?? true;
  if (mayBeOpen) openBlocking();
  else Object.defineProperty(process, name, { ...property, get: openBlocking });

  // What was queued before ttykit's first write cannot be flushed from here, so text joins that queue until it is empty.
  return (text) => (backlogged?.writableLength ? void backlogged.write(text) : direct(text));
}

function createWriter(stream: OutputStream): Writer {
  const process = runtimeProcess();
  if (!process) return consoleWriter(stream === "stdout" ? "log" : "error");
  // A Windows console reads bytes in its code page. The stream converts to UTF-16, and is synchronous there.
  if (isWindows() && isTerminal(stream)) {
    const terminal =
      isNode() && isWorker() ? new (builtin("node:tty").WriteStream)(descriptorOf(stream)) : process[stream];
    return (text) => void terminal.write(text);
  }
  const direct = descriptorWriter(descriptorOf(stream));
  return isNode() && !isWindows() ? inOrderWithConsole(process, stream, direct) : direct;
}

const writers: { [Stream in OutputStream]?: Writer } = {};

/** Writes all of `text` to the real stream before it returns, or throws the system's error. */
export function writeToStream(stream: OutputStream, text: string): void {
  writers[stream] ??= createWriter(stream);
  writers[stream](text);
}
