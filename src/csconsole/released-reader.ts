// A copy of the first release may be loaded in the same program, and may have made the reader of stdin.
import type { ByteSource } from "../host/streams/byte-source.js";
import { stdinSource } from "../host/streams/stdin.js";
import { isTerminal } from "../host/terminal/inspect.js";
import { DEFAULT_SETTINGS, type InputSettings } from "./input-options.js";
import type { Position } from "./line-splitter.js";
import { Reader } from "./reader.js";

/** The fields of that release's reader, which can never change. */
export interface ReleasedReader {
  readonly source: ByteSource;
  readonly buffer: Position & {
    readonly settings: Omit<InputSettings, "separator">;
    readonly ended: boolean;
    readonly detected: boolean;
    readonly markedEncoding: string | undefined;
    peekBytes(): Uint8Array;
  };
  wakeWaiters(): void;
}

/** A reader that goes on where `released` stands. Loops and waiting reads that still hold that one share its input. */
export function takeOver(released: ReleasedReader): Reader {
  released.wakeWaiters();
  const old = released.buffer;
  // The released source of a terminal stays ended after the first Ctrl+D, so it is emptied and replaced.
  const arrived: Uint8Array[] = [];
  let source = released.source;
  if (isTerminal("stdin")) {
    let chunk = source.poll();
    for (; chunk; chunk = source.poll()) arrived.push(chunk.slice());
    source = stdinSource(chunk === null) ?? source;
  }
  const reader = new Reader("stdin", source, { ...DEFAULT_SETTINGS, ...old.settings });
  const { buffer, waiters } = reader;
  const unread = old.peekBytes();
  if (old.detected) buffer.resume(old.markedEncoding, old);
  for (const chunk of [unread, ...arrived]) buffer.push(chunk);
  if (old.ended && (!source.isTerminal || unread.length > 0)) buffer.push(null);
  // It delivers an empty first line before it takes that line's byte.
  if (!old.detected && old.skipping) buffer.take();
  Object.assign(released, { source, buffer, waiters });
  return reader;
}
