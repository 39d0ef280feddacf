import { clusterEnd } from "../../cells/clusters.js";
import { invalidArgument } from "../../checks/arguments.js";

/** What xterm sends for each key. */
const KEYS: Readonly<Record<string, string>> = {
  enter: "\r",
  space: " ",
  tab: "\t",
  escape: "\x1b",
  backspace: "\x7f",
  delete: "\x1b[3~",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  pageup: "\x1b[5~",
  pagedown: "\x1b[6~",
  "shift+tab": "\x1b[Z",
  "ctrl+right": "\x1b[1;5C",
  "ctrl+left": "\x1b[1;5D",
  "ctrl+delete": "\x1b[3;5~",
};

function inputOf(name: string): string | undefined {
  if (name !== "" && clusterEnd(name, 0) === name.length) return name;
  const lower = name.toLowerCase();
  if (Object.hasOwn(KEYS, lower)) return KEYS[lower];
  if (/^ctrl\+[a-z]$/.test(lower)) return String.fromCharCode(lower.charCodeAt(5) & 0x1f);
  const withAlt = lower.startsWith("alt+") ? inputOf(name.slice(4)) : undefined;
  return withAlt && `\x1b${withAlt}`;
}

/** What a terminal sends when the key of this name is pressed. */
export function inputOfKey(name: string): string {
  const input = typeof name === "string" ? inputOf(name) : undefined;
  if (input !== undefined) return input;
  const names = `${Object.keys(KEYS).join(", ")}, ctrl+ with a letter, alt+ with a key`;
  throw invalidArgument("press", `one character or the name of a key (${names})`, name);
}
