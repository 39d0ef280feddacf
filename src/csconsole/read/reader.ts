import { session } from "../../host/process/session.js";
import type { ByteSource } from "../../host/streams/byte-source.js";
import { withExactReads } from "../../host/streams/exact-stdin.js";
import type { InputSettings } from "../lines/input-options.js";
import { LineBuffer } from "../lines/line-buffer.js";
import { inputTooLong, notSynchronous, readFailure } from "../lines/read-errors.js";

/** Options of an asynchronous read. */
export interface ReadOptions {
  /** Rejects the read with the signal's reason. No input is lost. */
  readonly signal?: AbortSignal | undefined;
}

/** Lines for `for` and for `for await`. */
export interface Lines extends Iterable<string>, AsyncIterable<string> {}

/** Feeds a line buffer from a source of bytes, by blocking or by waiting. */
export class Reader {
  readonly buffer: LineBuffer;
  /** While a question is open, the bytes are its keys, and an asynchronous read takes no line from them. */
  isClaimed = false;
  private closed = false;
  private released = false;
  readonly waiters = new Set<() => void>();
  /** How many reads of the whole text are under way. */
  private textReads = 0;

  constructor(
    private readonly name: string,
    readonly source: ByteSource,
    settings: InputSettings,
  ) {
    this.buffer = new LineBuffer(name, settings, source.isTerminal);
  }

  readLine(): string | null {
    for (;;) {
      const line = this.take();
      if (line !== undefined) return line;
      if (!this.source.read) throw notSynchronous(this.name, "readLineAsync or for await");
      this.fill("read");
    }
  }

  async readLineAsync({ signal }: ReadOptions = {}): Promise<string | null> {
    for (;;) {
      signal?.throwIfAborted();
      const line = this.isClaimed ? undefined : this.take();
      if (line !== undefined) return line;
      if (!this.fill("poll")) await this.wait(signal);
    }
  }

  readText(settings: InputSettings, maxBytes: number): string {
    this.countTextRead(1);
    try {
      for (;;) {
        const text = this.takeText(settings, maxBytes);
        if (text !== undefined) return text;
        this.fill("read");
      }
    } finally {
      this.countTextRead(-1);
    }
  }

  async readTextAsync(settings: InputSettings, maxBytes: number, { signal }: ReadOptions): Promise<string> {
    this.countTextRead(1);
    try {
      for (;;) {
        signal?.throwIfAborted();
        const text = this.takeText(settings, maxBytes);
        if (text !== undefined) return text;
        if (!this.fill("poll")) await this.wait(signal);
      }
    } finally {
      this.countTextRead(-1);
    }
  }

  /** Whether the source must give no byte more than is needed. A whole text needs them all. */
  isExact(): boolean {
    return !this.buffer.settings.readAhead && this.textReads === 0;
  }

  /** Waits until the buffer may have more bytes. */
  async fillAsync(signal?: AbortSignal): Promise<void> {
    if (!this.fill("poll")) await this.wait(signal);
  }

  /** For the bars of release 0.2, which call it if they share stdin: buffers what the source has read ahead, and gives it. */
  takeReadAhead(): Uint8Array[] {
    const chunks: Uint8Array[] = [];
    for (let chunk = this.source.poll(); chunk !== undefined; chunk = this.source.poll()) {
      this.buffer.push(chunk);
      if (chunk === null) break;
      chunks.push(chunk.slice());
    }
    return chunks;
  }

  lines(options: ReadOptions = {}): Lines {
    const toResult = (line: string | null): IteratorResult<string, undefined> =>
      line === null ? { done: true, value: undefined } : { done: false, value: line };
    const leave = (): IteratorResult<string, undefined> => {
      this.source.suspend?.();
      return toResult(null);
    };
    const nextAsync = (): Promise<IteratorResult<string, undefined>> => this.readLineAsync(options).then(toResult);
    return {
      [Symbol.iterator]: () => ({ next: () => toResult(this.readLine()), return: leave }),
      [Symbol.asyncIterator]: () => ({ next: nextAsync, return: async () => leave() }),
    };
  }

  close(): void {
    this.release();
    this.closed = true;
    this.wakeWaiters();
  }

  private take(): string | null | undefined {
    const line = this.closed ? null : this.buffer.take();
    // A refused input ends before its source does.
    if (line === null) this.source.suspend?.();
    return line;
  }

  private countTextRead(change: 1 | -1): void {
    this.textReads += change;
    // A read that waits has to go on in the other way.
    if (!this.buffer.settings.readAhead) this.wakeWaiters();
  }

  private takeText(settings: InputSettings, maxBytes: number): string | undefined {
    if ((this.source.size ?? 0) > maxBytes) throw inputTooLong(this.name, maxBytes);
    return this.buffer.takeText(settings, maxBytes);
  }

  private release(): void {
    if (!this.released) this.source.close?.();
    this.released = true;
  }

  /** Moves one chunk into the buffer, and tells whether there was one. */
  private fill(method: "read" | "poll"): boolean {
    const { pushes } = this.buffer;
    session().flushBatch?.();
    if (method === "read" && this.source.isTerminal) session().beforeRead?.();
    // A bar of release 0.2 can move a line that was just typed into the buffer.
    if (this.buffer.pushes !== pushes) return true;
    let chunk: Uint8Array | null | undefined;
    try {
      chunk = this.source[method]?.();
    } catch (error) {
      throw readFailure(this.name, error);
    }
    if (chunk === undefined) return false;
    this.buffer.push(chunk);
    if (chunk && this.source.isTerminal) session().afterRead?.(chunk);
    if (chunk === null && !this.source.isTerminal) this.release();
    // The chunk may hold the line that an earlier asynchronous read is waiting for.
    this.wakeWaiters();
    return true;
  }

  wakeWaiters(): void {
    for (const wake of this.waiters) wake();
  }

  private wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.waiters.delete(wake);
        signal?.removeEventListener("abort", wake);
        stopWatching();
        resolve();
      };
      const stopWatching = this.source.watch(() => this.wakeWaiters());
      this.waiters.add(wake);
      signal?.addEventListener("abort", wake);
    });
  }
}

/** A reader of stdin, which stops reading ahead whenever its settings say so. */
export function readerOfStdin(source: ByteSource, settings: InputSettings, wasRead = false): Reader {
  const switched = withExactReads(source, () => reader.isExact(), wasRead);
  const reader: Reader = new Reader("stdin", switched, settings);
  return reader;
}
