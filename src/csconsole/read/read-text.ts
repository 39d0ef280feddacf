import { checkOptions, checkWholeNumber } from "../../checks/arguments.js";
import type { WebUrl } from "../../host/web-types.js";
import { DEFAULT_SETTINGS, type InputOptions, type InputSettings, withOptions } from "../lines/input-options.js";
import { notSynchronous } from "../lines/read-errors.js";
import { isStdin, openReader } from "./open-reader.js";
import type { Reader, ReadOptions } from "./reader.js";
import { stdinReader } from "./stdin.js";
import { type ByteStream, isByteStream } from "./stream-source.js";

/** Options of {@link readText}. On stdin they hold for this call, over those of `configureInput`. */
export interface ReadTextOptions extends Pick<InputOptions, "encoding" | "invalid"> {
  /** A longer input throws `INPUT_TOO_LONG`. The default is 256 MiB and the most is 500 MiB. */
  readonly maxBytes?: number | undefined;
}

const DEFAULT_LIMIT = 268_435_456;
/** Just below the longest string that Node can make. */
const HIGHEST_LIMIT = 524_288_000;

interface Reading {
  readonly reader: Reader;
  readonly settings: InputSettings;
  readonly maxBytes: number;
  /** Closes the source, unless it is stdin. */
  finish(): void;
}

function startReading(caller: string, source: unknown, options: ReadTextOptions): Reading {
  checkOptions(caller, options);
  const { maxBytes = DEFAULT_LIMIT } = options;
  checkWholeNumber('The option "maxBytes"', maxBytes, 0, HIGHEST_LIMIT);
  const stdin = isStdin(source) ? stdinReader() : undefined;
  const settings = { ...withOptions(stdin?.buffer.settings ?? DEFAULT_SETTINGS, options), readAhead: true };
  const reader = stdin ?? openReader(caller, source, settings);
  return { reader, settings, maxBytes, finish: () => (stdin ? undefined : reader.close()) };
}

/**
 * The rest of stdin, or all of a path, a descriptor or bytes, as one text. It is decoded as lines are, and its line
 * ends stay as they are. If it is refused, stdin's bytes stay for the next read.
 *
 * @example const settings = JSON.parse(readText("settings.json"));
 */
export function readText(source: string | WebUrl | number | Uint8Array = 0, options: ReadTextOptions = {}): string {
  // Opening a web stream locks it, and then the `readTextAsync` that the error advises would fail too.
  if (isByteStream(source) && !isStdin(source)) throw notSynchronous("the stream", "readTextAsync");
  const { reader, settings, maxBytes, finish } = startReading("readText", source, options);
  try {
    return reader.readText(settings, maxBytes);
  } finally {
    finish();
  }
}

/** {@link readText} without blocking. It also reads a Node stream, a web stream or an async iterable. */
export async function readTextAsync(
  source: string | WebUrl | number | Uint8Array | ByteStream = 0,
  options: ReadTextOptions & ReadOptions = {},
): Promise<string> {
  const { reader, settings, maxBytes, finish } = startReading("readTextAsync", source, options);
  try {
    return await reader.readTextAsync(settings, maxBytes, options);
  } finally {
    finish();
  }
}
