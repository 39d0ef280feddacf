// On a Windows console, Deno cannot cancel a read that it has started. Such a stray read would take the line that a
// later blocking read waits for.
import type { ByteSource } from "./byte-source.js";

/** Deno starts the next read as soon as it has delivered a chunk, unless the stream says that it is full. */
function stopAfterEachChunk(stream: NodeJS.ReadStream): void {
  const { push } = stream;
  stream.push = (...chunk) => {
    push.apply(stream, chunk);
    return false;
  };
}

/** Lets blocking reads follow finished asynchronous ones, and refuses them while one is under way. */
export function withoutStrayReads(source: ByteSource): ByteSource {
  let isPrepared = false;
  let isUnderWay = false;
  const poll = (): Uint8Array | null | undefined => {
    const chunk = source.poll();
    if (chunk !== undefined) isUnderWay = false;
    return chunk;
  };
  return {
    ...source,
    poll,
    watch(ready) {
      if (!isPrepared) stopAfterEachChunk(globalThis.process.stdin);
      isPrepared = true;
      isUnderWay = true;
      return source.watch(ready);
    },
    read() {
      const chunk = poll();
      if (chunk !== undefined) return chunk;
      if (isUnderWay)
        throw new Error("Deno cannot stop an unfinished asynchronous read of a Windows console, so use readLineAsync");
      return source.read?.() ?? null;
    },
  };
}
