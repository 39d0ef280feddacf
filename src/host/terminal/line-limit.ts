// Outside raw mode a terminal holds a line until Enter, and drops in silence what does not fit.

import { simulatedTerminal } from "../process/session.js";
import { openedStdin } from "../unofficial/streams.js";

const LINE_BYTES: Partial<Record<NodeJS.Platform, number>> = { linux: 4095, darwin: 1023 };

/** The terminal's limit, if it has cut a line of this text. The only sign is a line of just that length. */
export function limitThatCut(text: string): number | undefined {
  const limit = simulatedTerminal() ? undefined : LINE_BYTES[globalThis.process.platform];
  if (!text.split("\n").some((line) => new TextEncoder().encode(line).length === limit)) return undefined;
  return openedStdin()?.isRaw ? undefined : limit;
}
