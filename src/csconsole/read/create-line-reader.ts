import type { WebUrl } from "../../host/web-types.js";
import { DEFAULT_SETTINGS, type InputOptions, withOptions } from "../lines/input-options.js";
import { isStdin, openReader } from "./open-reader.js";
import type { Lines, ReadOptions } from "./reader.js";
import { configureInput, stdinReader } from "./stdin.js";
import type { ByteStream } from "./stream-source.js";

/** Reads the lines of a stream. */
export interface AsyncLineReader {
  /** The next line without its ending, or null at the end of input. */
  readLineAsync(options?: ReadOptions): Promise<string | null>;
  /** The remaining lines. */
  lines(options?: ReadOptions): AsyncIterable<string>;
  /** Stops before the end of input: closes the file or cancels the stream. A descriptor stays open. */
  close(): void;
}

/** Reads the lines of a file, a descriptor or bytes. */
export interface LineReader extends AsyncLineReader {
  /** The next line without its ending, or null at the end of input. */
  readLine(): string | null;
  /** The remaining lines, for `for` and for `for await`. */
  lines(options?: ReadOptions): Lines;
}

/**
 * Reads lines from a path, a descriptor or bytes. Descriptor 0 is stdin, and shares its buffer and options.
 *
 * @example for (const line of createLineReader("notes.txt").lines()) writeLine(line);
 */
export function createLineReader(source: string | WebUrl | number | Uint8Array, options?: InputOptions): LineReader;
/** Reads lines from a Node stream, a web stream or an async iterable. */
export function createLineReader(source: ByteStream, options?: InputOptions): AsyncLineReader;
export function createLineReader(source: unknown, options: InputOptions = {}): LineReader {
  const readsStdin = isStdin(source);
  if (readsStdin) configureInput(options);
  const reader = readsStdin
    ? stdinReader()
    : openReader("createLineReader", source, withOptions(DEFAULT_SETTINGS, options));
  return {
    readLine: () => reader.readLine(),
    readLineAsync: (readOptions) => reader.readLineAsync(readOptions),
    lines: (readOptions) => reader.lines(readOptions),
    close: () => (readsStdin ? undefined : reader.close()),
  };
}
