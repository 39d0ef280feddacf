import { simulatedTerminal } from "../process/session.js";

export type RawStream = import("node:tty").ReadStream;

/**
 * Tells whether it worked. A stream can report a failure as an event, which would end the program if nobody listened.
 */
function setMode(stream: RawStream, isRaw: boolean): boolean {
  let hasWorked = true;
  const fail = (): void => {
    hasWorked = false;
  };
  stream.on("error", fail);
  try {
    stream.setRawMode(isRaw);
  } catch {
    fail();
  }
  stream.off("error", fail);
  return hasWorked;
}

/**
 * Makes a terminal give each key at once, with no echo, until the returned function is called.
 * Gives undefined if the terminal refuses, as one that has closed does.
 */
export function enterRawMode(given?: RawStream): (() => void) | undefined {
  const simulated = simulatedTerminal();
  if (simulated) return simulated.enterRawMode();
  const stream = given ?? globalThis.process.stdin;
  const wasRaw = stream.isRaw === true;
  // A shell may have undone raw mode, and the runtime skips a change that it believes to be made. So turn it off first.
  if (wasRaw) setMode(stream, false);
  return setMode(stream, true) ? () => void setMode(stream, wasRaw) : undefined;
}
