// Bytes from a terminal to keys.

import { ESC } from "../../cells/escapes.js";
import { isWindows } from "../../host/runtime.js";
import type { KeyName } from "../widget.js";

/** A key and the number of its bytes. Those of text and of a paste are still to be decoded. */
export type Keystroke =
  | { readonly name: KeyName | "interrupt" | "suspend"; readonly length: number }
  | { readonly name: "text" | "paste"; readonly length: number; readonly content: Uint8Array };

type Names = Readonly<Record<string, KeyName | "interrupt" | "suspend">>;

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

/** By the character after ESC, which is how Alt is sent. */
const WITH_ALT: Names = {
  b: "word-left",
  f: "word-right",
  d: "delete-next-word",
  "\x7f": "delete-word",
  "\b": "delete-word",
};

/** By what follows `ESC [` or `ESC O`, less the modifiers. */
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

/** With Ctrl or Alt. */
const BY_WORD: Names = { left: "word-left", right: "word-right", delete: "delete-next-word" };
/** The keypad's Enter, and the arrows of rxvt with Ctrl. */
const WHOLE_SEQUENCES: Names = { OM: "enter", Od: "word-left", Oc: "word-right", "[3^": "delete-next-word" };

// Keys do not follow the grammar of output, so the scanner of escapes cannot read them. In order: the Linux console's
// function keys, an old mouse report, rxvt's keys with Shift, any other CSI or SS3, and a terminal's reply.
const SEQUENCE =
  /^.(?:\[\[[A-E]|\[M[ -\xff]{3}|\[\d+\$|\[(?![[M])[0-?]*[ -/]*[@-~]|O[\d;]*[@-~]|[\]P_^X][^\0-\x1f]*(?:\x07|\x1b\\))/;
const SEQUENCE_START = /^.(?:\[\[|\[M.{0,2}|\[[0-?]*[ -/]*|O[\d;]*|[\]P_^X][^\0-\x1f]*\x1b?)?$/s;
const LONGEST_SEQUENCE = 4096;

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

function sequenceName(body: string): KeyName {
  const [, number = "", modifiers = "1", final] = /^[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(body) ?? [];
  const name = WHOLE_SEQUENCES[body] ?? SEQUENCES[final === "~" ? `${number}~` : `${final}`] ?? "unknown";
  // One is added to the bits of the modifiers, and the lowest is Shift.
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
  // Ctrl+C must get through, whatever came before it.
  if (second === "\x03" || second > "\x7f") return { name: "escape", length: 1 };
  return { name: WITH_ALT[second] ?? "unknown", length: /^.[[O][\d;]*/.exec(start)?.[0].length ?? 2 };
}

function controlKey([first, second]: Uint8Array): Keystroke {
  const character = String.fromCharCode(first as number);
  if (character === "\x1a" && isWindows()) return { name: "end-of-input", length: 1 };
  return { name: CONTROLS[character] ?? "unknown", length: character === "\r" && second === 0x0a ? 2 : 1 };
}

function isControl(byte: number): boolean {
  return byte < 0x20 || byte === 0x7f;
}

/** All the text up to the next control character, less a last character that has not fully arrived. */
function textKey(bytes: Uint8Array): Keystroke | undefined {
  let length = bytes.findIndex(isControl);
  if (length < 0) {
    const lead = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const needed = Math.clz32(~(bytes[lead] as number) << 24);
    length = lead >= 0 && bytes.length - lead < needed ? lead : bytes.length;
  }
  return length === 0 ? undefined : { name: "text", content: bytes.subarray(0, length), length };
}

/**
 * The first key of some bytes, or undefined if it has not fully arrived. With `isFinal`, a sequence or paste that has
 * begun is taken as it is. The first `searched` bytes are known not to end a paste.
 */
export function firstKey(bytes: Uint8Array, isFinal = false, searched = 0): Keystroke | undefined {
  const first = bytes[0];
  if (first === undefined) return undefined;
  if (first === ESC) return startsPaste(bytes) ? pasteKey(bytes, isFinal, searched) : escapeKey(bytes, isFinal);
  return isControl(first) ? controlKey(bytes) : textKey(bytes);
}
