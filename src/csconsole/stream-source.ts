import { invalidArgument } from "../checks/arguments.js";
import { type ByteSource, promiseSource } from "../host/streams/byte-source.js";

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

function open(stream: ByteStream): {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  return?(): Promise<unknown>;
} {
  if (!("getReader" in stream)) return stream[Symbol.asyncIterator]();
  const reader = stream.getReader();
  return { next: () => reader.read(), return: () => reader.cancel() };
}

export function streamSource(stream: ByteStream): ByteSource {
  const chunks = open(stream);
  const encoder = new TextEncoder();
  // A chunk of text can end between the halves of a surrogate pair.
  let half = "";
  const next = async (): Promise<Uint8Array | null> => {
    const { done, value } = await chunks.next();
    if (value instanceof Uint8Array) return value;
    if (!done && typeof value !== "string") throw invalidArgument("A line reader", "a stream of bytes or text", value);
    if (done && half === "") return null;
    const text = half + (done ? "" : value);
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
