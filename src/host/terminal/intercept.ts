import type { OutputStream } from "../process/session.js";
import { replaceMethod } from "../replace-method.js";
import { isBun, isNode } from "../runtime.js";

/** Must call `write`, at once or later. With no `text`, it writes whole lines or nothing. */
export type Interceptor = (stream: OutputStream, text: string | undefined, write: () => void) => void;

/** Bun and Deno differ in which stream some of those under stderr use. */
const CONSOLE_METHODS = {
  stdout: "log info debug dir table",
  stderr: "dirxml count timeLog timeEnd group groupCollapsed warn error trace assert clear",
};

function textOf(chunk: unknown): string | undefined {
  return typeof chunk === "string" ? chunk : chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : undefined;
}

/** Passes what `console` and these streams of `process` write through `intercept`, until the result is called. */
export function interceptOutput(streams: readonly OutputStream[], intercept: Interceptor): () => void {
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
  // Only Node's console writes through the streams.
  for (const stream of isNode() ? [] : streams) {
    for (const name of CONSOLE_METHODS[stream].split(" "))
      removers.push(replaceMethod(console, name, (call) => intercept(stream, undefined, call)));
  }
  if (isBun() && streams.includes("stdout"))
    removers.push(replaceMethod(console, "write", (call, chunks) => pass("stdout", chunks.map(textOf).join(""), call)));
  return () => {
    for (const remove of removers) remove();
  };
}
