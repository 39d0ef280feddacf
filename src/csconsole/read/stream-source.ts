import { invalidArgument } from "../../checks/arguments.js";
import { type ByteSource, promiseSource } from "../../host/streams/byte-source.js";

/** A Node stream, a web `ReadableStream`, or any async iterable of bytes or text. */
export type ByteStream =
  | AsyncIterable<Uint8Array | string>
  | {
      getReader(): {
        read(): Promise<{ done: boolean; value?: Uint8Array | string | undefined }>;
        cancel(): Promise<void>;
      };
    };

export function isByteStream(value: unknown): value is ByteStream {
  return typeof value === "object" && value !== null && (Symbol.asyncIterator in value || "getReader" in value);
}

/** Whether a value is a Uint8Array. `instanceof` would miss one from another realm, as under jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

function open(stream: ByteStream): {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  return?(): Promise<unknown>;
} {
  if (!("getReader" in stream)) return stream[Symbol.asyncIterator]();
  const reader = stream.getReader();
  return { next: () => reader.read(), return: () => reader.cancel() };
}

/** The bytes of a stream. Chunks of text become UTF-8. `hasEncoding` says that the reader was given an encoding. */
export function streamSource(stream: ByteStream, hasEncoding: boolean): ByteSource {
  const chunks = open(stream);
  const encoder = new TextEncoder();
  // A chunk of text can end between the halves of a surrogate pair, so a first half waits for the next chunk.
  let heldSurrogate = "";
  // The reader's encoding would garble text that was turned into UTF-8 here. A byte-order mark overrides it.
  let needsByteOrderMark = hasEncoding;
  const next = async (): Promise<Uint8Array | null> => {
    const { done, value } = await chunks.next();
    if (isBytes(value)) {
      needsByteOrderMark = false;
      return value;
    }
    if (!done && typeof value !== "string") throw invalidArgument("A line reader", "a stream of bytes or text", value);
    if (done && heldSurrogate === "") return null;
    let text = heldSurrogate + (done ? "" : value);
    if (needsByteOrderMark && text !== "") {
      text = text.replace(/^\ufeff?/, "\ufeff");
      needsByteOrderMark = false;
    }
    heldSurrogate = !done && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    return encoder.encode(text.slice(0, text.length - heldSurrogate.length));
  };
  const close = (): void => {
    // The caller has finished with the stream, so a failure to cancel it is of no use to anyone.
    chunks.return?.().catch(() => {});
    // Ending a Node stream's iterator does nothing before its first read or during one, so destroy the stream too.
    (stream as { destroy?(): void }).destroy?.();
  };
  return { ...promiseSource(next), close };
}
