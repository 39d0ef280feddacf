// Bun's stream reads a line ahead, and keeps it where no synchronous read can reach. A later line would overtake it.

import { isStdinInUse } from "../terminal/controlling-terminal.js";
import { statusOf } from "../terminal/processes.js";
import type { ByteSource } from "./byte-source.js";
import { nonBlockingSource } from "./file-source.js";

/** Keys must come with no delay, other readers share the stream, and a read from the background would stop the job. */
function needsStream(): boolean {
  const own = statusOf("self");
  return !own || (own.front > 0 && own.front !== own.group) || isStdinInUse();
}

/** Takes the lines of the terminal on stdin straight from the system, where that is possible. */
export function withoutReadAhead(stream: ByteSource): ByteSource {
  let direct: ByteSource | undefined;
  return {
    poll() {
      const chunk = stream.poll();
      return chunk !== undefined || !direct || needsStream() ? chunk : direct.poll();
    },
    watch(ready) {
      if (needsStream()) return stream.watch(ready);
      direct ??= nonBlockingSource(0);
      return (direct ?? stream).watch(ready);
    },
    close: () => direct?.close?.(),
  };
}
