// All copies of ttykit in a program share one reader of stdin, or each would lose the bytes that another has read
// ahead. If a copy of 0.1 or 0.2 made that reader, it lacks the newer features, and is replaced here by one that has
// them.
import type { ByteSource } from "../../host/streams/byte-source.js";
import { stdinSource } from "../../host/streams/stdin.js";
import { isTerminal } from "../../host/terminal/inspect.js";
import { DEFAULT_SETTINGS, type InputSettings } from "../lines/input-options.js";
import type { Position } from "../lines/line-splitter.js";
import { type Reader, readerOfStdin } from "./reader.js";

interface OldReader<OldBuffer> {
  readonly source: ByteSource;
  readonly buffer: OldBuffer;
  wakeWaiters(): void;
}

interface BufferOf01 extends Position {
  readonly settings: Partial<InputSettings>;
  readonly ended: boolean;
  /** Whether the start of the input has been looked at for its encoding. */
  readonly detected: boolean;
  readonly markedEncoding: string | undefined;
  peekBytes(): Uint8Array;
}

interface BufferOf02 {
  readonly settings: Partial<InputSettings>;
  readonly input: { readonly ended: boolean; readonly encoding: string | undefined };
  readonly splitter: Position;
  peekBytes(): Uint8Array;
}

export type ReaderOf01 = OldReader<BufferOf01>;
export type ReaderOf02 = OldReader<BufferOf02>;

/** A reader that goes on where `oldReader` stands. `old` describes the buffer of that one. */
function takeOver(oldReader: OldReader<unknown>, old: BufferOf01): Reader {
  oldReader.wakeWaiters();
  // The source that 0.1 has for a terminal stays ended after the first Ctrl+D, so it is emptied and replaced.
  const arrived: Uint8Array[] = [];
  let source = oldReader.source;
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
  // 0.1 delivers an empty first line and leaves its line end queued. That line must not come a second time.
  if (!old.detected && old.skipping) buffer.take();
  // Open loops and waiting reads still hold the old reader, so it gets the parts of the new one.
  Object.assign(oldReader, { source: reader.source, buffer, waiters });
  return reader;
}

export function takeOverFrom01(oldReader: ReaderOf01): Reader {
  return takeOver(oldReader, oldReader.buffer);
}

export function takeOverFrom02(oldReader: ReaderOf02): Reader {
  const old = oldReader.buffer;
  const unread = old.peekBytes();
  const { linesBeforeBlock, afterCR, skipping } = old.splitter;
  const { ended, encoding } = old.input;
  const detected = encoding !== undefined || linesBeforeBlock > 0;
  const state = { settings: old.settings, ended, detected, markedEncoding: encoding, peekBytes: () => unread };
  return takeOver(oldReader, { ...state, linesBeforeBlock, afterCR, skipping });
}
