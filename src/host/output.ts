import { whenReady, wouldBlock } from "./retry.js";
import { builtin, isWindows, runtimeProcess } from "./runtime.js";
import type { OutputStream } from "./session.js";
import { descriptorOf, isTerminal } from "./terminal.js";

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

function createWriter(stream: OutputStream): Writer {
  const process = runtimeProcess();
  if (!process) return consoleWriter(stream === "stdout" ? "log" : "error");
  // A Windows console reads bytes in its code page. The stream converts to UTF-16, and is synchronous there.
  if (isWindows() && isTerminal(stream)) return (text) => void process[stream].write(text);
  return descriptorWriter(descriptorOf(stream));
}

const writers: { [Stream in OutputStream]?: Writer } = {};

/** Writes all of `text` to the real stream before it returns, or throws the system's error. */
export function writeToStream(stream: OutputStream, text: string): void {
  writers[stream] ??= createWriter(stream);
  writers[stream](text);
}
