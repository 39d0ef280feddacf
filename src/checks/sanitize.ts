import { spellControls } from "./spell-controls.js";
import { textArgument } from "./text-argument.js";

/**
 * Makes untrusted text safe to print on one line: control characters, escapes and bidirectional overrides become
 * visible text.
 *
 * @example sanitize("a\x1b[2Jb") // "a\\x1b[2Jb"
 */
export function sanitize(text: string): string {
  return spellControls(textArgument("sanitize", text));
}
