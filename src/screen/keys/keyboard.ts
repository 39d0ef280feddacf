import { DEFAULT_SETTINGS } from "../../csconsole/lines/input-options.js";
import { Reader } from "../../csconsole/read/reader.js";
import { stdinReader } from "../../csconsole/read/stdin.js";
import { TtykitError } from "../../errors.js";
import { onAbort } from "../../host/on-abort.js";
import { ofSession } from "../../host/process/session.js";
import { deno, isWindows } from "../../host/runtime.js";
import { isOldDeno } from "../../host/streams/old-deno.js";
import { openTerminalKeyboard } from "../../host/terminal/controlling-terminal.js";
import { hasHungUp } from "../../host/terminal/hang-up.js";
import { isTerminal, isTerminalDescriptor } from "../../host/terminal/inspect.js";
import { withholdFromListeners } from "../../host/terminal/other-readers.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { enterRawMode, type RawStream } from "../../host/terminal/raw-mode.js";
import { decodeUtf8, describeInvalidUtf8 } from "../../strings/utf8.js";
import type { Key } from "../widget.js";
import { firstKey, type Keystroke, startsPaste } from "./first-key.js";
import { ScriptedLines } from "./scripted-lines.js";

/** Where keys come from. With `"terminal"` it is the controlling terminal, if stdin is not a terminal. */
export type Input = "stdin" | "terminal" | "none";

/** A key for a widget, or one that the screen acts on itself. */
export type AnyKey = Key | { readonly name: "interrupt" } | { readonly name: "suspend" };

/** Whatever has put the terminal in raw mode to read keys. A copy of 0.2 may be the owner, or call `handOver`. */
export interface KeyboardOwner {
  /** Set while a child or the shell has the terminal. It settles when the terminal is back. */
  readonly handedOver: Promise<void> | undefined;
  /**
   * Restores the terminal's modes and stops reading, until the returned function is called. Other output is held back
   * meanwhile, unless `holdsOutput` is false.
   */
  handOver(holdsOutput?: boolean): () => void;
}

/**
 * The Escape key sends the byte that also starts a sequence, so it counts as that key once nothing follows for this
 * long. A paste with no marks ends so too.
 */
const SEQUENCE_PAUSE_MS = 100;
/** A slow link can hold up the middle of a paste, whose rest must not be taken for keys. */
const PASTE_PAUSE_MS = 5000;
/** A question that opens within this time of an answer gets the keys that followed that answer. */
const KEYS_AHEAD_MS = 250;
/** Input that never pauses would keep a question from opening, so at most this many chunks are dropped before it. */
const MOST_EARLY_CHUNKS = 1000;

function keyboards(): { stdin?: Keyboard; terminal?: Keyboard; answeredAt: number } {
  return ofSession("keyboards.2", () => ({ answeredAt: -Infinity }));
}

/** `current` is set while a question reads keys. */
export function keyboardOwner(): { current: KeyboardOwner | undefined } {
  return ofSession("key-modes.1", () => ({ current: undefined }));
}

function toKey(stroke: Keystroke): AnyKey {
  if (!("content" in stroke)) return { name: stroke.name };
  if (describeInvalidUtf8(stroke.content))
    throw new TtykitError("INVALID_ENCODING", "The terminal sent text that is not UTF-8. Set its encoding to UTF-8");
  return { name: stroke.name, text: decodeUtf8(stroke.content).replace(/\r\n?/g, "\n") };
}

/** The keys in some bytes to which no more will be added. */
export function keysIn(bytes: Uint8Array): AnyKey[] {
  const keys: AnyKey[] = [];
  for (let rest = bytes, key = firstKey(rest, true); key; key = firstKey(rest, true)) {
    keys.push(toKey(key));
    rest = rest.subarray(key.length);
  }
  return keys;
}

/** The keys of one terminal. They wait in a reader's buffer, so that what a question leaves is there for `readLine`. */
export class Keyboard {
  readonly script = new ScriptedLines();
  readonly #descriptor: number;
  readonly #stream: RawStream | undefined;
  /** How many bytes of an unfinished paste have been searched for its end. */
  #searched = 0;
  /** Whether the buffer starts with a paste that began before this question. */
  #hasEarlyPaste = false;

  constructor(
    readonly reader: () => Reader,
    descriptor: number,
    stream?: RawStream,
  ) {
    this.#descriptor = descriptor;
    this.#stream = stream;
  }

  /** Whether the terminal has closed. */
  get isGone(): boolean {
    // On macOS it passes for a terminal until its shell has ended too.
    return !isTerminalDescriptor(this.#descriptor) || hasHungUp(this.#descriptor);
  }

  /** Gives the function that leaves raw mode, or undefined if the terminal refused it. */
  enterRawMode(): (() => void) | undefined {
    // An earlier Ctrl+D may have closed `process.stdin`, and asking for the reader opens it again.
    this.reader();
    return enterRawMode(this.#stream);
  }

  /**
   * A waiting `readLineAsync` would take the keys of a question, so this holds it off until the returned function is
   * called. For a secret it also holds off the program's listeners on `process.stdin`.
   */
  reserve(isSecret: boolean): () => void {
    const reader = this.reader();
    const wakeWaiters = (): void => {
      for (const wake of reader.waiters) wake();
    };
    const receive = (chunk: Uint8Array): void => {
      reader.buffer.push(chunk);
      wakeWaiters();
    };
    // On an old Deno, a read that `process.stdin` has begun would take keys from any question.
    const stopWithholding = (isSecret || isOldDeno()) && !this.#stream ? withholdFromListeners(receive) : undefined;
    reader.isClaimed = true;
    return () => {
      stopWithholding?.();
      reader.isClaimed = false;
      wakeWaiters();
    };
  }

  /**
   * Drops what was typed while no question was open, and tells whether Ctrl+C was in it. Call it in raw mode. A
   * script's lines are not dropped but moved to `script`, so call `script.putBack` after the question.
   */
  async dropEarlyKeys(): Promise<boolean> {
    const { buffer } = this.reader();
    this.#searched = 0;
    this.script.takeLeftovers(buffer);
    if (this.script.areLeft) return false;
    if (performance.now() - keyboards().answeredAt <= KEYS_AHEAD_MS && !buffer.hasEnded()) return false;
    let wasInterrupted = false;
    for (let chunks = 0; chunks < MOST_EARLY_CHUNKS && !this.isGone; chunks++) {
      if (buffer.hasEnded()) buffer.discard();
      // A Windows console, and any terminal on Deno, is read on another thread, so waiting keys take longer to arrive.
      if (!(await this.#waitForBytes(undefined, isWindows() || deno() ? 50 : 10))) break;
      if (this.script.takeIfScripted(buffer)) break;
    }
    for (let key = firstKey(buffer.peekBytes()); key; key = firstKey(buffer.peekBytes())) {
      wasInterrupted ||= key.name === "interrupt";
      buffer.dropBytes(key.length);
    }
    this.#hasEarlyPaste = startsPaste(buffer.peekBytes());
    if (!this.#hasEarlyPaste) buffer.discard();
    return wasInterrupted;
  }

  /** The next key, if it has arrived whole. A paste that began before the question is given as an unknown key. */
  take(isFinal = false): AnyKey | undefined {
    const { buffer } = this.reader();
    const bytes = buffer.peekBytes();
    const key = firstKey(bytes, isFinal, this.#searched);
    this.#searched = key ? 0 : bytes.length;
    if (!key) return undefined;
    buffer.dropBytes(key.length);
    if (!this.#hasEarlyPaste || !("content" in key)) return toKey(key);
    this.#hasEarlyPaste = false;
    return { name: "unknown" };
  }

  /** Waits for the next key. It gives undefined once `signal` is aborted, and null if the terminal has closed. */
  async next(signal: AbortSignal): Promise<AnyKey | null | undefined> {
    const { buffer } = this.reader();
    let isFinal = false;
    while (!signal.aborted) {
      const key = this.take(isFinal);
      if (key) return key;
      // In raw mode Ctrl+D is a key, so the input ends only with the terminal.
      if (buffer.hasEnded() || this.isGone) return null;
      const bytes = buffer.peekBytes();
      // What is left after a pause is half a character, whose rest can take any time.
      const pause: number | undefined =
        bytes.length === 0 || isFinal ? undefined : startsPaste(bytes) ? PASTE_PAUSE_MS : SEQUENCE_PAUSE_MS;
      isFinal = !(await this.#waitForBytes(signal, pause));
    }
    return undefined;
  }

  /** Waits for bytes or the end of input, and tells whether either came within `pause`. */
  async #waitForBytes(signal: AbortSignal | undefined, pause: number | undefined): Promise<boolean> {
    const reader = this.reader();
    const { length } = reader.buffer.peekBytes();
    const hasNews = (): boolean => reader.buffer.peekBytes().length !== length || reader.buffer.hasEnded();
    const waiting = new AbortController();
    const stop = (): void => waiting.abort();
    const stopTimer = pause === undefined ? undefined : afterQuiet(pause, stop);
    const stopListening = onAbort(signal, stop);
    try {
      while (!waiting.signal.aborted && !hasNews()) await reader.fillAsync(waiting.signal);
    } catch (error) {
      if (!this.isGone) throw error;
    } finally {
      stopTimer?.();
      stopListening();
    }
    return hasNews();
  }
}

/** The keyboard that a question with this `input` reads, or undefined if there is no terminal for it. */
export function keyboardFor(input: Input = "stdin"): Keyboard | undefined {
  if (input === "none") return undefined;
  const known = keyboards();
  // A terminal that has closed must not pass for an empty pipe, which gives the default.
  if (isTerminal("stdin") || hasHungUp(0)) {
    known.stdin ??= new Keyboard(stdinReader, 0);
    return known.stdin;
  }
  if (input === "stdin") return undefined;
  if (!known.terminal) {
    const terminal = openTerminalKeyboard();
    if (!terminal) return undefined;
    const reader = new Reader("the terminal", terminal.source, DEFAULT_SETTINGS);
    known.terminal = new Keyboard(() => reader, terminal.descriptor, terminal.stream);
  }
  return known.terminal;
}

/** With `true`, a question that opens at once gets the keys typed from now on. With `false`, it drops them as usual. */
export function expectKeysAhead(isExpected: boolean): void {
  keyboards().answeredAt = isExpected ? performance.now() : -Infinity;
}
