// Writes words so that a shell reads them back unchanged, and a terminal shows them harmlessly.

import { spellControls } from "../../checks/quote.js";
import { encodeUtf8 } from "../../strings/utf8.js";

/** zsh expands a word that starts with `=`. */
const PLAIN = /^(?!=)[\p{L}\p{N}_@+=:,./-]+$/u;
/** To PowerShell, `@` starts a splat, a comma makes an array, `-a.b` or `-a:b` is two words, and `--` is its own. */
const PLAIN_ON_WINDOWS = /^(?!-[^-].*[.:]|--$)[\p{L}\p{N}_+=:./-]+$/u;
/**
 * What cmd, PowerShell or Git Bash acts on between double quotes. Windows PowerShell also drops an empty word, and
 * npm's shim passes a word on without its quotes, so that `~` is expanded.
 */
const ACTIVE_ON_WINDOWS = /["$%`!\u201c-\u201e]|\\\\|\\$|^$|^~/;

/** Undefined for a character that can stand between single quotes. */
function escapeOf(character: string): string | undefined {
  // fish reads a backslash between single quotes as an escape, so that stands outside them too.
  if (character === "'" || character === "\\") return `\\${character}`;
  if (spellControls(character) === character) return undefined;
  return `$'${Array.from(encodeUtf8(character), (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")}'`;
}

/** A word for bash, zsh and fish. fish refuses the form that a control character needs. */
function quoteForPosix(word: string): string {
  if (PLAIN.test(word)) return word;
  let text = "";
  let isOpen = false;
  for (const character of word) {
    const escaped = escapeOf(character);
    const needsQuotes = escaped === undefined;
    if (needsQuotes !== isOpen) text += "'";
    text += escaped ?? character;
    isOpen = needsQuotes;
  }
  return isOpen ? `${text}'` : text || "''";
}

function quoteForWindows(word: string): string | undefined {
  if (PLAIN_ON_WINDOWS.test(word)) return word;
  return ACTIVE_ON_WINDOWS.test(word) || spellControls(word) !== word ? undefined : `"${word}"`;
}

/** A command with the variables that are set for it. Undefined if the shells of the system share no way to write it. */
export function shellLine(
  variables: readonly (readonly [name: string, value: string])[],
  words: readonly string[],
  isWindows: boolean,
): string | undefined {
  if (words.some((word) => word.includes("\0"))) return undefined;
  if (isWindows) {
    const quoted = words.map(quoteForWindows);
    return variables.length > 0 || quoted.includes(undefined) ? undefined : quoted.join(" ");
  }
  if (variables.some(([name, value]) => !/^[a-z_]\w*$/i.test(name) || value.includes("\0"))) return undefined;
  const assignments = variables.map(([name, value]) => `${name}=${quoteForPosix(value)}`);
  return [...assignments, ...words.map(quoteForPosix)].join(" ");
}
