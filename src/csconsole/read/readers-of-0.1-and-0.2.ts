// A copy of an earlier release may be loaded in the same program, and may have made the reader of stdin.
import type { ByteSource } from "../../host/streams/byte-source.js";
import { stdinSource } from "../../host/streams/stdin.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { DEFAULT_SETTINGS, type InputSettings } from "../lines/input-options.js";
import type { Position } from "../lines/line-splitter.js";
import { type Reader, readerOfStdin } from "./reader.js";

/** The fields of the first release's reader, which can never change. */
export interface ReleasedReader {
  readonly source: ByteSource;
  readonly buffer: Position & {
    readonly settings: Partial<InputSettings>;
    readonly ended: boolean;
    readonly detected: boolean;
    readonly markedEncoding: string | undefined;
    peekBytes(): Uint8Array;
  };
  wakeWaiters(): void;
}

/** A reader that goes on where `released` stands. Loops and waiting reads that still hold that one share its input. */
export function takeOver(released: ReleasedReader, old = released.buffer): Reader {
  released.wakeWaiters();
  // The released source of a terminal stays ended after the first Ctrl+D, so it is emptied and replaced.
  const arrived: Uint8Array[] = [];
  let source = released.source;
  if (isTerminal("stdin")) {
    let chunk = source.poll();
    for (; chunk; chunk = source.poll()) arrived.push(chunk.slice());
    source = stdinSource(chunk === null) ?? source;
  }
  const reader = readerOfStdin(source, { ...DEFAULT_SETTINGS, ...old.settings }, old.detected);
  const { buffer, waiters } = reader;
  const unread = old.peekBytes();
  if (old.detected) buffer.resume(old.markedEncoding, old);
  for (const chunk of [unread, ...arrived]) buffer.push(chunk);
  if (old.ended && (!source.isTerminal || unread.length > 0)) buffer.push(null);
  // It delivers an empty first line before it takes that line's byte.
  if (!old.detected && old.skipping) buffer.take();
  Object.assign(released, { source: reader.source, buffer, waiters });
  return reader;
}

/** The fields of the second release's buffer. Its reader has those of the first. */
interface SecondBuffer {
  readonly settings: Partial<InputSettings>;
  readonly input: { readonly ended: boolean; readonly encoding: string | undefined };
  readonly splitter: Position;
  peekBytes(): Uint8Array;
}

/** {@link takeOver} for a reader of the second release, which serves for all but `readAhead`. */
export function takeOverSecond(released: ReleasedReader): Reader {
  const old = released.buffer as unknown as SecondBuffer;
  const unread = old.peekBytes();
  const { linesBeforeBlock, afterCR, skipping } = old.splitter;
  const { ended, encoding } = old.input;
  const detected = encoding !== undefined || linesBeforeBlock > 0;
  const state = { settings: old.settings, ended, detected, markedEncoding: encoding, peekBytes: () => unread };
  return takeOver(released, { ...state, linesBeforeBlock, afterCR, skipping });
}
