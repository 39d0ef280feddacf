// Undocumented parts of the runtimes' streams. Any version may drop one, so each function works without its part.

import { ifPossible } from "../attempt.js";
import type { OutputStream } from "../process/session.js";
import { isNode } from "../runtime.js";

/** The object through which a stream of a pipe or a terminal talks to the system. */
interface Handle {
  reading: boolean;
  readStop?(): void;
  setBlocking?(isBlocking: boolean): void;
  useUserBuffer?(buffer: Uint8Array): void;
}

interface StreamInternals {
  readonly _handle?: Handle | null;
  readonly _readableState?: { reading: boolean };
  _refreshSize?(): void;
}

interface ProcessInternals {
  readonly moduleLoadList?: readonly string[];
  _getActiveHandles?(): (NodeJS.ReadStream & { fd?: number })[];
}

/** Makes the descriptor of a stream blocking or not, and tells whether it could. */
export function setBlocking(stream: object, isBlocking: boolean): boolean {
  const { _handle: handle } = stream as StreamInternals;
  handle?.setBlocking?.(isBlocking);
  return handle?.setBlocking !== undefined;
}

/** Has a stream that was opened with `onread` read into another buffer. If it cannot, the stream keeps its own. */
export function setReadBuffer(stream: object, buffer: Uint8Array): void {
  (stream as StreamInternals)._handle?.useUserBuffer?.(buffer);
}

/** A function that stops a paused stream from reading at once, where `process.stdin` takes a tick to do so. */
export function readStopperOf(stream: object): (() => void) | undefined {
  const { _handle: handle, _readableState: state } = stream as StreamInternals;
  if (!handle?.readStop || !state) return undefined;
  return () => {
    // While either flag is set, the stream believes that it still reads, and would never start again.
    handle.reading = state.reading = false;
    handle.readStop?.();
  };
}

/** Brings `columns` and `rows` of a terminal's stream up to date. Otherwise they change when the event loop runs. */
export function refreshSize(stream: object): void {
  ifPossible(() => (stream as StreamInternals)._refreshSize?.());
}

/**
 * `process.stdin`, on Node only if some code has opened it. Asking for it there would make the descriptor non-blocking
 * for the whole program.
 */
export function openedStdin(): NodeJS.ReadStream | undefined {
  if (!isNode()) return globalThis.process.stdin;
  return (globalThis.process as ProcessInternals)._getActiveHandles?.().find(({ fd }) => fd === 0);
}

/**
 * Calls `prepare` with Node's stream of a pipe before other code next writes to it. Opening the stream slows a
 * program's start, so if it is known to be unopened, that is left to whoever first asks `process` for it.
 */
export function beforeStreamIsUsed(name: OutputStream, prepare: (stream: NodeJS.WriteStream) => void): void {
  const { process } = globalThis;
  const property = Object.getOwnPropertyDescriptor(process, name);
  // The stream of a pipe is a socket, so it cannot exist before node:net is loaded.
  const mayBeOpen = (process as ProcessInternals).moduleLoadList?.includes("NativeModule net") ?? true;
  if (mayBeOpen || !property?.get || !property.configurable) {
    prepare(process[name]);
    return;
  }
  const get = (): NodeJS.WriteStream => {
    Object.defineProperty(process, name, property);
    prepare(process[name]);
    return process[name];
  };
  Object.defineProperty(process, name, { ...property, get });
}
