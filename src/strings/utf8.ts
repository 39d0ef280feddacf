import { checkOneOf, invalidArgument } from "../checks/arguments.js";
import { toText } from "../checks/quote.js";
import { TtykitError } from "../errors.js";

/** Options of {@link decodeUtf8}. */
export interface DecodeOptions {
  /** What invalid bytes do: `"throw"` (the default), or `"replace"` them with U+FFFD. */
  readonly invalid?: "throw" | "replace" | undefined;
}

const decoders: Record<string, InstanceType<typeof TextDecoder> | undefined> = {};

/** The length of the valid sequence at `offset`, or 0. The ranges are those of table 3-7 in the Unicode Standard. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset] as number;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const second = bytes[offset + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let index = 2; index < length; index++) if (((bytes[offset + index] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

/** Names the first invalid byte and its offset, or gives undefined if all are valid. */
export function describeInvalidUtf8(bytes: Uint8Array): string | undefined {
  for (let offset = 0; offset < bytes.length; ) {
    const length = sequenceLength(bytes, offset);
    if (length === 0) return `byte 0x${bytes[offset]?.toString(16).toUpperCase()} at offset ${offset}`;
    offset += length;
  }
  return undefined;
}

/** The UTF-8 bytes of a text. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text === undefined ? "" : toText(text));
}

/**
 * The text of UTF-8 bytes, with any byte-order mark kept. Invalid bytes are refused with their offset.
 *
 * @example decodeUtf8(Uint8Array.of(0x61, 0xff), { invalid: "replace" }) // "a\ufffd"
 */
export function decodeUtf8(bytes: Uint8Array, options?: DecodeOptions): string {
  // The last read of a web stream has no bytes.
  if (bytes === undefined) return "";
  // A view from another realm, as under jest, is no instance of this one's classes.
  if (!ArrayBuffer.isView(bytes) && !/ArrayBuffer\]$/.test(Object.prototype.toString.call(bytes)))
    throw invalidArgument("decodeUtf8", "a Uint8Array", bytes);
  const invalid = options?.invalid ?? "throw";
  checkOneOf('The option "invalid"', invalid, ["throw", "replace"]);
  try {
    decoders[invalid] ??= new TextDecoder("utf-8", { fatal: invalid === "throw", ignoreBOM: true });
    return decoders[invalid].decode(bytes);
  } catch (cause) {
    // A decoder that has failed may still hold part of a character.
    decoders[invalid] = undefined;
    const place = bytes instanceof Uint8Array && describeInvalidUtf8(bytes);
    if (!place) throw cause;
    throw new TtykitError(
      "INVALID_ENCODING",
      `Invalid UTF-8: ${place}. Pass { invalid: "replace" } to get U+FFFD for it`,
    );
  }
}
