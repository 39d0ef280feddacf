import { invalidArgument } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { runtimeProcess } from "../host/runtime.js";
import { type ByteSource, memorySource } from "../host/streams/byte-source.js";
import { descriptorSource, pathSource } from "../host/streams/file-source.js";
import { DEFAULT_SETTINGS, type InputOptions, withOptions } from "./input-options.js";
import { type Lines, Reader, type ReadOptions, readFailure } from "./reader.js";
import { configureInput, stdinReader } from "./stdin.js";
import { type ByteStream, isByteStream, streamSource } from "./stream-source.js";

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

function openFile(name: string, open: () => ByteSource): ByteSource {
  if (!runtimeProcess())
    throw new TtykitError("UNSUPPORTED", `Cannot read ${name}: there are no files here, as in a browser`);
  try {
    return open();
  } catch (error) {
    throw readFailure(name, error);
  }
}

function openReader(source: unknown, options: InputOptions): Reader {
  const settings = withOptions(DEFAULT_SETTINGS, options);
  if (source instanceof Uint8Array) return new Reader("the input", memorySource(source), settings);
  if (isByteStream(source)) return new Reader("the stream", streamSource(source), settings);
  if (typeof source === "number") {
    const name = `descriptor ${source}`;
    return new Reader(
      name,
      openFile(name, () => descriptorSource(source)),
      settings,
    );
  }
  if (typeof source === "string" || source instanceof URL) {
    const name = quote(`${source}`);
    return new Reader(
      name,
      openFile(name, () => pathSource(source)),
      settings,
    );
  }
  throw invalidArgument("createLineReader", "a path, a descriptor, a Uint8Array or a stream", source);
}

/**
 * Reads lines from a path, a descriptor or bytes. Descriptor 0 is stdin, and shares its buffer and options.
 *
 * @example for (const line of createLineReader("notes.txt").lines()) writeLine(line);
 */
export function createLineReader(source: string | URL | number | Uint8Array, options?: InputOptions): LineReader;
/** Reads lines from a Node stream, a web stream or an async iterable. */
export function createLineReader(source: ByteStream, options?: InputOptions): AsyncLineReader;
export function createLineReader(source: unknown, options: InputOptions = {}): LineReader {
  const isStdin = source === 0 || (isByteStream(source) && (source as { fd?: unknown }).fd === 0);
  if (isStdin) configureInput(options);
  const reader = isStdin ? stdinReader() : openReader(source, options);
  return {
    readLine: () => reader.readLine(),
    readLineAsync: (readOptions) => reader.readLineAsync(readOptions),
    lines: (readOptions) => reader.lines(readOptions),
    close: () => (isStdin ? undefined : reader.close()),
  };
}
