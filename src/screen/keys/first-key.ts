// Splits the bytes from a terminal into keys.

import { ESC } from "../../cells/escapes.js";
import { CR, LF } from "../../csconsole/lines/line-ends.js";
import { hasWindowsConsole } from "../../host/terminal/inspect.js";
import type { KeyName } from "../widget.js";

/** Ctrl+C and Ctrl+Z. The screen acts on them itself, so no widget gets them. */
type SignalKeyName = "interrupt" | "suspend";

/** A key and the number of its bytes. The `content` of typed or pasted text is not yet decoded. */
export type Keystroke =
  | { readonly name: KeyName | SignalKeyName; readonly length: number }
  | { readonly name: "text" | "paste"; readonly length: number; readonly content: Uint8Array };

type Names = Readonly<Record<string, KeyName | SignalKeyName>>;

const CONTROLS: Names = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\x03": "interrupt",
  "\x1a": "suspend",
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
};

/** A terminal sends Alt with a key as ESC and then that key's character. */
const WITH_ALT: Names = {
  b: "word-left",
  f: "word-right",
  d: "delete-next-word",
  "\x7f": "delete-word",
  "\b": "delete-word",
};

/** Keys by what follows `ESC [` or `ESC O`, with any modifiers left out. */
const SEQUENCES: Names = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  Z: "back-tab",
  "1~": "home",
  "7~": "home",
  "4~": "end",
  "8~": "end",
  "3~": "delete",
  "5~": "page-up",
  "6~": "page-down",
};

/** What a key becomes when Ctrl or Alt is held. */
const BY_WORD: Names = { left: "word-left", right: "word-right", delete: "delete-next-word" };
/** Keys that follow no pattern, by all that comes after ESC: the keypad's Enter, and rxvt's keys with Ctrl. */
const WHOLE_SEQUENCES: Names = { OM: "enter", Od: "word-left", Oc: "word-right", "[3^": "delete-next-word" };

/**
 * A whole sequence. Keys do not follow the grammar of output, so the escape scanner in cells cannot read them. In
 * order: the Linux console's function keys, an old mouse report, rxvt's keys with Shift, any other CSI or SS3, and a
 * terminal's reply to a query.
 */
const SEQUENCE =
  /^.(?:\[\[[A-E]|\[M[ -\xff]{3}|\[\d+\$|\[(?![[M])[0-?]*[ -/]*[@-~]|O[\d;]*[@-~]|[\]P_^X][^\0-\x1f]*(?:\x07|\x1b\\))/;
/** Text that more bytes could make into a {@link SEQUENCE}. */
const SEQUENCE_START = /^.(?:\[\[|\[M.{0,2}|\[[0-?]*[ -/]*|O[\d;]*|[\]P_^X][^\0-\x1f]*\x1b?)?$/s;
const LONGEST_SEQUENCE = 4096;

const TAB = 0x09;
const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";

function latin1(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function startsPaste(bytes: Uint8Array): boolean {
  return latin1(bytes, 0, PASTE_START.length) === PASTE_START;
}

function pasteKey(bytes: Uint8Array, isFinal: boolean, searched: number): Keystroke | undefined {
  let end = Math.max(0, searched - PASTE_END.length);
  do end = bytes.indexOf(ESC, end + 1);
  while (end >= 0 && latin1(bytes, end, PASTE_END.length) !== PASTE_END);
  if (end < 0 && !isFinal) return undefined;
  const content = bytes.subarray(PASTE_START.length, end < 0 ? bytes.length : end);
  return { name: "paste", content, length: end < 0 ? bytes.length : end + PASTE_END.length };
}

function hasLineEndInside(bytes: Uint8Array): boolean {
  const inside = bytes.subarray(0, bytes.at(-2) === CR && bytes.at(-1) === LF ? -2 : -1);
  return inside.includes(CR) || inside.includes(LF);
}

/** Many Windows consoles mark no paste. There, text that arrives with a line end inside is one: nobody types that fast. */
function unmarkedPaste(bytes: Uint8Array, searched: number): Uint8Array | undefined {
  if (!hasWindowsConsole() || !hasLineEndInside(bytes)) return undefined;
  const otherKey = bytes.subarray(searched).findIndex((byte) => isControl(byte) && ![TAB, LF, CR].includes(byte));
  const text = otherKey < 0 ? bytes : bytes.subarray(0, searched + otherKey);
  // Enter can be pressed twice while the program is busy.
  return hasLineEndInside(text) && !text.every(isControl) ? text : undefined;
}

function sequenceName(body: string): KeyName {
  const [, number = "", modifiers = "1", final] = /^[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(body) ?? [];
  const name = WHOLE_SEQUENCES[body] ?? SEQUENCES[final === "~" ? `${number}~` : `${final}`] ?? "unknown";
  // The modifiers are 1 for none and 2 for Shift alone, so a higher number means that Ctrl or Alt is held.
  return ((Number(modifiers) > 2 && BY_WORD[name]) || name) as KeyName;
}

function escapeKey(bytes: Uint8Array, isFinal: boolean): Keystroke | undefined {
  if (bytes[1] === ESC) {
    // Some terminals send Alt with an arrow as ESC before the arrow's sequence.
    if (bytes.length === 2 && !isFinal) return undefined;
    if (!/[[O]/.test(latin1(bytes, 2, 1)) || startsPaste(bytes.subarray(1))) return { name: "escape", length: 1 };
    const inner = escapeKey(bytes.subarray(1), isFinal);
    return inner && { name: (BY_WORD[inner.name] ?? inner.name) as KeyName, length: inner.length + 1 };
  }
  const start = latin1(bytes, 0, LONGEST_SEQUENCE);
  const sequence = SEQUENCE.exec(start)?.[0];
  if (sequence) return { name: sequenceName(sequence.slice(1)), length: sequence.length };
  if (SEQUENCE_START.test(start)) {
    if (!isFinal && start.length < LONGEST_SEQUENCE) return undefined;
    return { name: start.length === 1 ? "escape" : "unknown", length: start.length };
  }
  const second = start.charAt(1);
  // Ctrl+C after Esc must still cancel, and a character of several bytes must stay whole, so neither is read as Alt.
  if (second === "\x03" || second > "\x7f") return { name: "escape", length: 1 };
  return { name: WITH_ALT[second] ?? "unknown", length: /^.[[O][\d;]*/.exec(start)?.[0].length ?? 2 };
}

function controlKey([first, second]: Uint8Array): Keystroke {
  const character = String.fromCharCode(first as number);
  if (character === "\x1a" && hasWindowsConsole()) return { name: "end-of-input", length: 1 };
  return { name: CONTROLS[character] ?? "unknown", length: character === "\r" && second === 0x0a ? 2 : 1 };
}

function isControl(byte: number): boolean {
  return byte < 0x20 || byte === 0x7f;
}

/** All the text up to the next control character, without a last character whose bytes have not all arrived. */
function textKey(bytes: Uint8Array): Keystroke | undefined {
  let length = bytes.findIndex(isControl);
  if (length < 0) {
    // In UTF-8, the first byte of a character starts with as many one bits as the character has bytes.
    const lead = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const needed = Math.clz32(~(bytes[lead] as number) << 24);
    length = lead >= 0 && bytes.length - lead < needed ? lead : bytes.length;
  }
  return length === 0 ? undefined : { name: "text", content: bytes.subarray(0, length), length };
}

/**
 * The first key of some bytes, or undefined if it has not fully arrived. With `isFinal` no more bytes are expected, so
 * an unfinished sequence or paste is taken as it is. A long paste would be searched anew for its end at each chunk, so
 * `searched` tells how many bytes an earlier call has searched.
 */
export function firstKey(bytes: Uint8Array, isFinal = false, searched = 0): Keystroke | undefined {
  const first = bytes[0];
  if (first === undefined) return undefined;
  if (first === ESC) return startsPaste(bytes) ? pasteKey(bytes, isFinal, searched) : escapeKey(bytes, isFinal);
  const content = unmarkedPaste(bytes, searched);
  // Only a pause or another key shows that such a paste has ended.
  if (content)
    return isFinal || content.length < bytes.length ? { name: "paste", content, length: content.length } : undefined;
  return isControl(first) ? controlKey(bytes) : textKey(bytes);
}
