import { type OutputStream, simulatedTerminal } from "../process/session.js";
import { replaceMethod, undoAll } from "../replace-method.js";
import { isBun, isNode } from "../runtime.js";

/**
 * Must call `write`, at once or later. `text` is undefined where it is not known, and is then whole lines or nothing.
 */
type Interceptor = (stream: OutputStream, text: string | undefined, write: () => void) => void;

/** The methods by the stream that they print on. One on which Bun and Deno disagree is listed under stderr. */
const CONSOLE_METHODS = {
  stdout: "log info debug dir table",
  stderr: "dirxml count timeLog timeEnd group groupCollapsed warn error trace assert clear",
};

function textOf(chunk: unknown): string | undefined {
  return typeof chunk === "string" ? chunk : chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : undefined;
}

/**
 * Passes what `console` and these streams of `process` write through `intercept`, until the returned function is
 * called.
 */
export function interceptOutput(streams: readonly OutputStream[], intercept: Interceptor): () => void {
  // A test shares these with its runs, so only `captureConsole` may take what a run prints through them.
  if (simulatedTerminal()) return () => {};
  /** Gives the result of the write, or true if it is held back. */
  const pass = (stream: OutputStream, text: string | undefined, call: () => unknown): unknown => {
    let result: unknown = true;
    intercept(stream, text, () => {
      result = call();
    });
    return result;
  };
  const removers = streams.map((stream) =>
    replaceMethod(globalThis.process[stream], "write", (call, [chunk]) => pass(stream, textOf(chunk), call)),
  );
  // The consoles of Bun and Deno write past the streams, so their methods are replaced too.
  for (const stream of isNode() ? [] : streams) {
    for (const name of CONSOLE_METHODS[stream].split(" "))
      removers.push(replaceMethod(console, name, (call) => intercept(stream, undefined, call)));
  }
  if (isBun() && streams.includes("stdout"))
    removers.push(replaceMethod(console, "write", (call, chunks) => pass("stdout", chunks.map(textOf).join(""), call)));
  return undoAll(removers);
}
