import loadSupportsHyperlinks from "lazy:supports-hyperlinks";
import { removeEscapes } from "../cells/escapes.js";
import { checkOneOf, checkSwitch } from "../checks/arguments.js";
import { spellControls, toText } from "../checks/quote.js";
import { environmentOf, variable } from "../host/process/environment.js";
import type { OutputStream } from "../host/process/session.js";
import { hasWindowsConsole, isTerminal } from "../host/terminal/inspect.js";
import type { WebUrl } from "../host/web-types.js";
import { type ColorLevel, colorLevel, stdoutLevel } from "./level.js";

/** Options of {@link link}. */
export interface LinkOptions {
  /** Where links do not work, gives `text (url)`, or the address alone if the text is empty or the same. */
  readonly fallback?: boolean | undefined;
}

const LINK_END = "\x1b]8;;\x07";
const LINE_OR_LINK_END = /\r?\n|\x1b\]8;;(?:\x07|\x1b\\)/g;

/**
 * Whether a stream shows hyperlinks: it has colour, and is a terminal that is known to have them.
 *
 * @example supportsLinks("stderr")
 */
export function supportsLinks(stream: OutputStream = "stdout"): boolean {
  checkOneOf("supportsLinks", stream, ["stdout", "stderr"]);
  if (colorLevel(stream) === 0) return false;
  const detect = loadSupportsHyperlinks({
    env: environmentOf(variable),
    platform: hasWindowsConsole() ? "win32" : "other",
  });
  return detect({ isTTY: isTerminal(stream) });
}

function hyperlink(text: string, address: string): string {
  // OSC 8 allows only ASCII in an address.
  const ascii = address.replace(/[^ -~]+/g, (run) => new URLSearchParams({ run }).toString().slice(4));
  const open = `\x1b]8;;${ascii}\x07`;
  // Terminals do not nest links, so this one opens again where an inner one ends.
  const body = text.replace(LINE_OR_LINK_END, (end) => (end.endsWith("\n") ? LINK_END + end + open : open));
  return open + body + LINK_END;
}

/** A link at a colour level. With no `stream` to ask, links are taken to work at every level but 0. */
export function linkAt(
  level: ColorLevel,
  stream: OutputStream | undefined,
  label: string,
  url: string | WebUrl,
  options: LinkOptions | undefined,
): string {
  const fallback = (typeof options === "object" ? options?.fallback : undefined) ?? false;
  checkSwitch('The option "fallback"', fallback);
  const text = toText(label);
  const target = toText(url ?? "");
  if (target === "") return text;
  const address = spellControls(target);
  if (!fallback) return level === 0 || text === "" ? text : hyperlink(text, address);
  const plain = removeEscapes(text);
  if (stream ? supportsLinks(stream) : level > 0) return hyperlink(plain === "" ? address : text, address);
  return plain === "" || plain === target || text === target ? address : `${text} (${address})`;
}

/**
 * A hyperlink for stdout. With an empty address, or at level 0 without `fallback`, it is the text alone.
 *
 * @example link("manual", "https://example.com", { fallback: true })
 */
export function link(text: string, url: string | WebUrl, options?: LinkOptions): string {
  return linkAt(stdoutLevel(), "stdout", text, url, options);
}
