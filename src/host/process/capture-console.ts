// Captures what a run under test prints through `console` and the streams of `process`. Other code prints as usual.

import { replaceMethod } from "../replace-method.js";
import { builtin } from "../runtime.js";
import { shared } from "../shared.js";
import { type OutputStream, type Session, session } from "./session.js";

type Methods = Record<string, (...given: unknown[]) => unknown>;
type StandIns = Record<OutputStream | "console", Methods>;

const capturing = /* @__PURE__ */ shared("console-captures.1", () => ({
  standIns: new Map<Session, StandIns>(),
  undo: [] as (() => void)[],
}));

function divert(name: keyof StandIns, owner: object, method: string): void {
  const undo = replaceMethod(owner, method, (call, given) => {
    const standIn = capturing.standIns.get(session())?.[name];
    return standIn ? standIn[method]?.(...given) : call();
  });
  capturing.undo.push(undo);
}

function streamInto(take: (text: string) => void): import("node:stream").Writable {
  // A character can be split between two writes of bytes.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return new (builtin("node:stream").Writable)({
    // No "drain" would ever come from the real stream, so a write must never ask to wait for one.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write(bytes: Uint8Array, _, done) {
      take(decoder.decode(bytes, { stream: true }));
      done();
    },
  });
}

const PRINTING_METHODS =
  "log info debug warn error trace dir dirxml table assert count countReset group groupCollapsed groupEnd time timeLog timeEnd clear";

/** Hands `take` what code in the session prints without ttykit, until the returned function is called. */
export function captureConsole(simulated: Session, take: (stream: OutputStream, text: string) => void): () => void {
  const { standIns, undo } = capturing;
  if (standIns.size === 0) {
    // The consoles of Bun, Deno and test runners write past the streams, so their methods are diverted too.
    for (const method of PRINTING_METHODS.split(" ")) divert("console", console, method);
    for (const stream of ["stdout", "stderr"] as const) divert(stream, globalThis.process[stream], "write");
  }
  const stdout = streamInto((text) => take("stdout", text));
  const stderr = streamInto((text) => take("stderr", text));
  const standIn = new (builtin("node:console").Console)({ stdout, stderr, colorMode: false });
  standIns.set(simulated, { stdout, stderr, console: standIn } as unknown as StandIns);
  return () => {
    standIns.delete(simulated);
    if (standIns.size === 0) for (const restore of undo.splice(0)) restore();
  };
}
