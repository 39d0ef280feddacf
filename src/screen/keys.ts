import { ESC, escapeEnd } from "../cells/escapes.js";
import { stdinReader } from "../csconsole/stdin.js";
import { TtykitError } from "../errors.js";
import { isWindows } from "../host/runtime.js";
import { decodeUtf8, describeInvalidUtf8 } from "../strings/utf8.js";

export type KeyName =
  | "enter"
  | "interrupt"
  | "end-of-input"
  | "backspace"
  | "delete"
  | "left"
  | "right"
  | "up"
  | "down"
  | "home"
  | "end"
  | "page-up"
  | "page-down"
  | "delete-word"
  | "delete-to-start"
  | "delete-to-end"
  | "unknown";

/** A key with a meaning, or typed text. */
export type Key = { readonly name: KeyName } | { readonly name: "text"; readonly text: string };

/** By control character, and by what follows `ESC [` or `ESC O`. */
const KEY_NAMES: Readonly<Record<string, KeyName>> = {
  "\r": "enter",
  "\n": "enter",
  "\x03": "interrupt",
  "\x04": "end-of-input",
  "\x7f": "backspace",
  "\b": "backspace",
  "\x01": "home",
  "\x05": "end",
  "\x02": "left",
  "\x06": "right",
  "\x10": "up",
  "\x0e": "down",
  "\x17": "delete-word",
  "\x15": "delete-to-start",
  "\x0b": "delete-to-end",
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  "1~": "home",
  "7~": "home",
  "4~": "end",
  "8~": "end",
  "3~": "delete",
  "5~": "page-up",
  "6~": "page-down",
};

const LONGEST_SEQUENCE = 32;
/** An escape with nothing after it for this long is the Escape key. */
const SEQUENCE_PAUSE_MS = 100;

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";

type Found = [key: Key, length: number] | undefined;

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, LONGEST_SEQUENCE));
}

/** The text of some bytes. If they are invalid, the first `length` of the buffer are dropped. */
function decodeTyped(typed: Uint8Array, length: number): string {
  if (!describeInvalidUtf8(typed)) return decodeUtf8(typed);
  stdinReader().buffer.dropBytes(length);
  throw new TtykitError("INVALID_ENCODING", "The terminal sent text that is not UTF-8. Set its encoding to UTF-8");
}

/** A paste is text for one question. Its line ends must not answer that one, or the next. */
function pasteKey(bytes: Uint8Array): Found {
  let end = 0;
  do end = bytes.indexOf(ESC, end + 1);
  while (end >= 0 && !startOf(bytes.subarray(end)).startsWith(PASTE_END));
  if (end < 0) return undefined;
  const length = end + PASTE_END.length;
  const lines = decodeTyped(bytes.subarray(PASTE_START.length, end), length).split(/[\r\n]/);
  return [{ name: "text", text: lines.filter(Boolean).join(" ") }, length];
}

function escapeKey(bytes: Uint8Array): Found {
  const start = startOf(bytes);
  if (start.startsWith(PASTE_START)) return pasteKey(bytes);
  if (start[1] === "\x7f") return [{ name: "delete-word" }, 2];
  if (start.length < LONGEST_SEQUENCE && /^\x1b(O|\[[\d;]*)?$/.test(start)) return undefined;
  if (!/^\x1b[[O][ -~]/.test(start)) return [{ name: "unknown" }, /^\x1b[ -~]/.test(start) ? 2 : 1];
  const length = start[1] === "O" ? 3 : escapeEnd(start, 0) || 2;
  return [{ name: KEY_NAMES[start.slice(2, length)] ?? "unknown" }, length];
}

function controlKey([first, second]: Uint8Array): Found {
  const character = String.fromCharCode(first as number);
  if (character === "\x1a" && isWindows()) return [{ name: "end-of-input" }, 1];
  return [{ name: KEY_NAMES[character] ?? "unknown" }, character === "\r" && second === 0x0a ? 2 : 1];
}

function isControl(byte: number): boolean {
  return (byte < 0x20 && byte !== 0x09) || byte === 0x7f;
}

/** All the text up to the next control character, less a last character that has not fully arrived. */
function textKey(bytes: Uint8Array): Found {
  let length = bytes.findIndex(isControl);
  if (length < 0) {
    const lead = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const needed = Math.clz32(~(bytes[lead] as number) << 24);
    length = lead >= 0 && bytes.length - lead < needed ? lead : bytes.length;
  }
  return length === 0 ? undefined : [{ name: "text", text: decodeTyped(bytes.subarray(0, length), length) }, length];
}

/** The next key that has arrived whole in csconsole's buffer of stdin. */
export function takeKey(): Key | undefined {
  const { buffer } = stdinReader();
  const bytes = buffer.peekBytes();
  const first = bytes[0];
  if (first === undefined) return undefined;
  const found = (first === ESC ? escapeKey : isControl(first) ? controlKey : textKey)(bytes);
  if (found) buffer.dropBytes(found[1]);
  return found?.[0];
}

/** Waits for the next key. Null is the end of input. */
export async function nextKey(signal: AbortSignal | undefined): Promise<Key | null> {
  const reader = stdinReader();
  for (;;) {
    signal?.throwIfAborted();
    const key = takeKey();
    if (key) return key;
    if (reader.buffer.hasEnded()) return null;
    const { length, 0: first } = reader.buffer.peekBytes();
    const pause = first === ESC ? AbortSignal.timeout(SEQUENCE_PAUSE_MS) : undefined;
    await reader.fillAsync(pause ?? signal);
    // Of a paste that never ends, only the opening mark is dropped.
    if (pause?.aborted) reader.buffer.dropBytes(Math.min(length, PASTE_START.length));
  }
}
