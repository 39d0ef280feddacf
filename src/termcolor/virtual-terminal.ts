import type { OutputStream } from "../host/session.js";
import { enableEscapes } from "../host/terminal.js";

function tryEnabling(stream: OutputStream): boolean {
  try {
    return enableEscapes(stream);
  } catch {
    return false;
  }
}

/**
 * Turns on escape processing in a Windows console, and changes nothing elsewhere. Tells for each stream whether it is
 * a terminal that takes escapes. Never throws.
 */
export function enableVirtualTerminal(): { stdout: boolean; stderr: boolean } {
  return { stdout: tryEnabling("stdout"), stderr: tryEnabling("stderr") };
}
