import { onAbort } from "../../host/on-abort.js";
import { session } from "../../host/process/session.js";
import type { ByteSource } from "../../host/streams/byte-source.js";
import { limitThatCut } from "../../host/terminal/line-limit.js";
import type { WebAbortSignal } from "../../host/web-types.js";
import type { InputSettings } from "../lines/input-options.js";
import { LineBuffer } from "../lines/line-buffer.js";
import { cutByTerminal, inputTooLong, notSynchronous, readFailure } from "../lines/read-errors.js";

/** Options of an asynchronous read. */
export interface ReadOptions {
  /** Rejects the read with the signal's reason. No input is lost. */
  readonly signal?: WebAbortSignal | undefined;
}

/** Lines for `for` and for `for await`. */
export interface Lines extends Iterable<string>, AsyncIterable<string> {}

/**
 * Feeds a line buffer from a source of bytes, by blocking or by waiting.
 *
 * Every copy of ttykit in a program uses the same reader of stdin, 0.1 and 0.2 too, so its public members must stay.
 */
export class Reader {
  readonly source: ByteSource;
  readonly buffer: LineBuffer;
  /** While a question is open, the bytes are its keys, and an asynchronous read takes no line from them. */
  isClaimed = false;
  /** A function for each asynchronous read that is waiting, which makes it look at the buffer again. */
  readonly waiters = new Set<() => void>();
  readonly #name: string;
  #isClosed = false;
  #isSourceClosed = false;
  /** How many reads of the whole text are under way. */
  #textReads = 0;

  /** `name` is what errors call the input. */
  constructor(name: string, source: ByteSource, settings: InputSettings) {
    this.#name = name;
    this.source = source;
    this.buffer = new LineBuffer(name, settings, source.isTerminal);
  }

  readLine(): string | null {
    for (;;) {
      const line = this.#take();
      if (line !== undefined) return line;
      if (!this.source.read) throw notSynchronous(this.#name, "readLineAsync or for await");
      this.#fill("read");
    }
  }

  async readLineAsync({ signal }: ReadOptions = {}): Promise<string | null> {
    for (;;) {
      signal?.throwIfAborted();
      const line = this.isClaimed ? undefined : this.#take();
      if (line !== undefined) return line;
      if (!this.#fill("poll")) await this.#wait(signal);
    }
  }

  readText(settings: InputSettings, maxBytes: number): string {
    this.#countTextRead(1);
    try {
      for (;;) {
        const text = this.#takeText(settings, maxBytes);
        if (text !== undefined) return text;
        this.#fill("read");
      }
    } finally {
      this.#countTextRead(-1);
    }
  }

  async readTextAsync(settings: InputSettings, maxBytes: number, { signal }: ReadOptions): Promise<string> {
    this.#countTextRead(1);
    try {
      for (;;) {
        signal?.throwIfAborted();
        const text = this.#takeText(settings, maxBytes);
        if (text !== undefined) return text;
        if (!this.#fill("poll")) await this.#wait(signal);
      }
    } finally {
      this.#countTextRead(-1);
    }
  }

  /**
   * Whether the source must take no byte past a line, for `readAhead: false`. A read of the whole text takes them all
   * anyway.
   */
  isExact(): boolean {
    return !this.buffer.settings.readAhead && this.#textReads === 0;
  }

  /** Waits until the buffer may have more bytes. */
  async fillAsync(signal?: WebAbortSignal): Promise<void> {
    if (!this.#fill("poll")) await this.#wait(signal);
  }

  /** Moves what the source has read ahead into the buffer, and gives a copy. Only the bars of 0.2 call this. */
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

  wakeWaiters(): void {
    for (const wake of this.waiters) wake();
  }

  close(): void {
    this.#closeSource();
    this.#isClosed = true;
    this.wakeWaiters();
  }

  #take(): string | null | undefined {
    const line = this.#isClosed ? null : this.buffer.take();
    // An input that was refused gives null before its source has ended, which would leave its file open.
    if (line === null) this.source.suspend?.();
    else if (line && this.source.isTerminal) this.#checkUncut(line);
    return line;
  }

  #checkUncut(text: string): void {
    const limit = limitThatCut(text);
    if (limit) throw cutByTerminal(this.#name, limit);
  }

  #countTextRead(change: 1 | -1): void {
    this.#textReads += change;
    // A read that is waiting must start again, since `isExact` has changed and the bytes now come another way.
    if (!this.buffer.settings.readAhead) this.wakeWaiters();
  }

  #takeText(settings: InputSettings, maxBytes: number): string | undefined {
    if ((this.source.size ?? 0) > maxBytes) throw inputTooLong(this.#name, maxBytes);
    const text = this.buffer.takeText(settings, maxBytes);
    if (text && this.source.isTerminal) this.#checkUncut(text);
    return text;
  }

  #closeSource(): void {
    if (!this.#isSourceClosed) this.source.close?.();
    this.#isSourceClosed = true;
  }

  /** Moves one chunk into the buffer, and tells whether there was one. */
  #fill(method: "read" | "poll"): boolean {
    const { pushes } = this.buffer;
    session().flushBatch?.();
    if (method === "read" && this.source.isTerminal) session().beforeRead?.();
    // In `beforeRead`, a bar of 0.2 can move a typed line into the buffer. Reading now would wait for a second line.
    if (this.buffer.pushes !== pushes) return true;
    let chunk: Uint8Array | null | undefined;
    try {
      chunk = this.source[method]?.();
    } catch (error) {
      throw readFailure(this.#name, error);
    }
    if (chunk === undefined) return false;
    this.buffer.push(chunk);
    if (chunk && this.source.isTerminal) session().afterRead?.(chunk);
    if (chunk === null && !this.source.isTerminal) this.#closeSource();
    // The chunk may hold the line that an earlier asynchronous read is waiting for.
    this.wakeWaiters();
    return true;
  }

  #wait(signal: WebAbortSignal | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.waiters.delete(wake);
        stopListening();
        stopWatching();
        resolve();
      };
      const stopWatching = this.source.watch(() => this.wakeWaiters());
      this.waiters.add(wake);
      const stopListening = onAbort(signal, wake);
    });
  }
}

/** The source of stdin's reader, with what `configureInput` needs to know to turn reading ahead off. */
export interface StdinSource extends ByteSource {
  /** Whether an asynchronous read may have opened a stream, which can hold bytes that it has read ahead. */
  wasWatched: boolean;
  hasExactReads?: true;
}

export function readerOfStdin(opened: ByteSource, settings: InputSettings, wasWatched = false): Reader {
  const source: StdinSource = {
    ...opened,
    wasWatched,
    watch(ready) {
      source.wasWatched = true;
      return opened.watch(ready);
    },
  };
  return new Reader("stdin", source, settings);
}
