// A stream ends for good at Ctrl+D, but the terminal behind it goes on.

import { builtin, isBun, isNode, isWorker } from "../runtime.js";
import type { ByteSource } from "./byte-source.js";
import { descriptorSource } from "./file-source.js";
import { watchStream } from "./stream-watcher.js";

type TerminalStream = import("node:tty").ReadStream;

/** Node closes the handle of an ended `process.stdin`, which would silently leave the echo on for a password. */
function passOnRawMode(successor: () => TerminalStream): void {
  const { stdin } = globalThis.process;
  stdin.setRawMode = (isRaw) => {
    successor().setRawMode(isRaw);
    stdin.isRaw = isRaw;
    return stdin;
  };
}

/** A source for the terminal on stdin, whose last stream has ended. */
export function afterEnd(): ByteSource {
  // Bun's second stream would read on while it is paused, and hold the process open.
  if (isBun()) return descriptorSource(0);
  let stream: TerminalStream | undefined;
  const open = (): TerminalStream => {
    stream ??= new (builtin("node:tty").ReadStream)(0);
    return stream;
  };
  if (isNode() && !isWorker()) passOnRawMode(open);
  // Node has opened the terminal anew for the stream. Deno would close descriptor 0.
  const close = (): void => void (isNode() && stream?.destroy());
  return { ...watchStream(() => ({ stream: open(), isOwn: true })), close };
}

/** Gives each end of `first` and of its successors once. */
export function outlastingEnds(first: ByteSource): ByteSource {
  let current = first;
  return {
    isTerminal: true,
    watch: (ready) => current.watch(ready),
    poll() {
      const chunk = current.poll();
      if (chunk === null) {
        current.close?.();
        current = afterEnd();
      }
      return chunk;
    },
  };
}
