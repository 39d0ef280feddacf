import { invalidArgument } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";
import { runtimeProcess } from "../../host/runtime.js";
import { type ByteSource, memorySource } from "../../host/streams/byte-source.js";
import { descriptorSource } from "../../host/streams/file-source.js";
import { pathSource } from "../../host/streams/path-source.js";
import type { InputSettings } from "../lines/input-options.js";
import { readFailure } from "../lines/read-errors.js";
import { Reader } from "./reader.js";
import { isByteStream, isBytes, streamSource } from "./stream-source.js";

/** Whether a source is descriptor 0 or `process.stdin`. */
export function isStdin(source: unknown): boolean {
  return source === 0 || (isByteStream(source) && (source as { fd?: unknown }).fd === 0);
}

function readerOf(name: string, open: () => ByteSource, settings: InputSettings): Reader {
  try {
    return new Reader(name, open(), settings);
  } catch (error) {
    throw readFailure(name, error);
  }
}

function fileReader(name: string, open: () => ByteSource, settings: InputSettings): Reader {
  if (runtimeProcess()) return readerOf(name, open, settings);
  throw new TtykitError("UNSUPPORTED", `Cannot read ${name}: there are no files here, as in a browser`);
}

/** A reader of any source but stdin. `caller` is the function that an error names. */
export function openReader(caller: string, source: unknown, settings: InputSettings): Reader {
  if (isBytes(source)) return new Reader("the input", memorySource(source), settings);
  if (isByteStream(source)) {
    if (!settings.readAhead) throw invalidArgument('The option "readAhead"', "stdin, a descriptor or a path", source);
    return readerOf("the stream", () => streamSource(source, settings.encoding !== undefined), settings);
  }
  const chunkBytes = settings.readAhead ? undefined : 1;
  if (typeof source === "number")
    return fileReader(`descriptor ${source}`, () => descriptorSource(source, chunkBytes), settings);
  if (typeof source === "string" || source instanceof URL)
    return fileReader(quote(`${source}`), () => pathSource(source, chunkBytes), settings);
  throw invalidArgument(caller, "a path, a descriptor, a Uint8Array or a stream", source);
}
