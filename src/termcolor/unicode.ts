import { variable } from "../host/process/environment.js";
import { hasWindowsConsole } from "../host/terminal/inspect.js";

/**
 * Whether the terminal's encoding and font can be trusted to show marks such as ✔.
 *
 * @example supportsUnicode() ? "✔" : "+"
 */
export function supportsUnicode(): boolean {
  // The fonts of the old Windows console and of the Linux console lack most of them.
  if (hasWindowsConsole())
    return ["WT_SESSION", "TERM_PROGRAM", "ConEmuPID", "TERMINAL_EMULATOR", "TERM"].some(variable);
  if (/^(linux|dumb|vt\d+)$/.test(variable("TERM") ?? "")) return false;
  // A container names no locale, and is nearly always seen through a terminal that takes UTF-8.
  const locale = variable("LC_ALL") || variable("LC_CTYPE") || variable("LANG");
  return !locale || /utf-?8/i.test(locale);
}
