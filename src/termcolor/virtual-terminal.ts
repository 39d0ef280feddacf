import { variable } from "../host/process/environment.js";
import type { OutputStream } from "../host/process/session.js";
import { hasWindowsConsole, isTerminal } from "../host/terminal/inspect.js";
import { enableConsoleEscapes } from "../host/terminal/windows-console.js";

function tryEnabling(stream: OutputStream): boolean {
  try {
    return isTerminal(stream) && (hasWindowsConsole() ? enableConsoleEscapes(stream) : variable("TERM") !== "dumb");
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
