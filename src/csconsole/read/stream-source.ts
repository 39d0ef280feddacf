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

/** Also true for an array from another realm, as under jest, which is no instance of this one's class. */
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

/** `hasEncoding` says that the reader was given one, which must not be applied to a stream that is text already. */
export function streamSource(stream: ByteStream, hasEncoding: boolean): ByteSource {
  const chunks = open(stream);
  const encoder = new TextEncoder();
  // A chunk of text can end between the halves of a surrogate pair.
  let half = "";
  let needsMark = hasEncoding;
  const next = async (): Promise<Uint8Array | null> => {
    const { done, value } = await chunks.next();
    if (isBytes(value)) {
      needsMark = false;
      return value;
    }
    if (!done && typeof value !== "string") throw invalidArgument("A line reader", "a stream of bytes or text", value);
    if (done && half === "") return null;
    let text = half + (done ? "" : value);
    if (needsMark && text !== "") {
      text = text.replace(/^\ufeff?/, "\ufeff");
      needsMark = false;
    }
    half = !done && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    return encoder.encode(text.slice(0, text.length - half.length));
  };
  const close = (): void => {
    // The caller has finished with the stream, so a failure to cancel it is of no use to anyone.
    chunks.return?.().catch(() => {});
    // A Node stream's iterator does nothing before its first read, or during one.
    (stream as { destroy?(): void }).destroy?.();
  };
  return { ...promiseSource(next), close };
}
