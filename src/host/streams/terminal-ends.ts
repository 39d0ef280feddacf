// A stream ends for good at Ctrl+D, but the person can type on. So after each end the terminal gets a new stream.

import { isBun, isNode, isWorker } from "../runtime.js";
import type { ByteSource } from "./byte-source.js";
import { descriptorSource } from "./file-source.js";
import { openOwnStream, watchStream } from "./stream-watcher.js";

type TerminalStream = import("node:tty").ReadStream;

/**
 * On Node an ended `process.stdin` ignores `setRawMode`, which would show a password. So the new stream gets the call.
 */
function passOnRawMode(newStream: () => TerminalStream): void {
  const { stdin } = globalThis.process;
  // Node closes the ended stream a moment later, which resets the terminal and would undo a raw mode set meanwhile.
  if (stdin.readableEnded) stdin.destroy();
  stdin.setRawMode = (isRaw) => {
    newStream().setRawMode(isRaw);
    stdin.isRaw = isRaw;
    return stdin;
  };
}

/** A source for the terminal on stdin that does without the stream used so far. */
export function reopenedTerminal(): ByteSource {
  // Bun's second stream would read on while it is paused, and hold the process open.
  if (isBun()) return descriptorSource(0);
  let stream: TerminalStream | undefined;
  const open = (): TerminalStream => {
    stream ??= openOwnStream("terminal", 0) as TerminalStream;
    return stream;
  };
  if (isNode() && !isWorker()) passOnRawMode(open);
  // On Deno, destroying the stream would close descriptor 0. Node gives the stream a descriptor of its own.
  const close = (): void => void (isNode() && stream?.destroy());
  return { ...watchStream(open, true), close };
}

/** A source that starts as `first`, reports each Ctrl+D once, and then reads on. */
export function readingPastEnds(first: ByteSource): ByteSource {
  let current = first;
  return {
    isTerminal: true,
    watch: (ready) => current.watch(ready),
    poll() {
      const chunk = current.poll();
      if (chunk === null) {
        current.close?.();
        current = reopenedTerminal();
      }
      return chunk;
    },
  };
}
