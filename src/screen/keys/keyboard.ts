import { ESC } from "../../cells/escapes.js";
import { DEFAULT_SETTINGS } from "../../csconsole/lines/input-options.js";
import { Reader } from "../../csconsole/read/reader.js";
import { stdinReader } from "../../csconsole/read/stdin.js";
import { TtykitError } from "../../errors.js";
import { session } from "../../host/process/session.js";
import { deno, isWindows } from "../../host/runtime.js";
import { shared } from "../../host/shared.js";
import { isOldDeno } from "../../host/streams/old-deno.js";
import { openTerminalKeyboard } from "../../host/terminal/controlling-terminal.js";
import { hasHungUp } from "../../host/terminal/hang-up.js";
import { isTerminal, isTerminalDescriptor } from "../../host/terminal/inspect.js";
import { withholdFromListeners } from "../../host/terminal/other-readers.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { enterRawMode, type RawStream } from "../../host/terminal/raw-mode.js";
import { decodeUtf8, describeInvalidUtf8 } from "../../strings/utf8.js";
import type { Key } from "../widget.js";
import { firstKey, type Keystroke, startsPaste } from "./keys.js";
import { ScriptedLines } from "./scripted-lines.js";

/** Where keys come from: stdin, or the controlling terminal if stdin is not one. */
export type Input = "stdin" | "terminal";

export type AnyKey = Key | { readonly name: "interrupt" } | { readonly name: "suspend" };

/** An escape with nothing after it for this long is the Escape key. */
const SEQUENCE_PAUSE_MS = 100;
/** A slow link can hold up the middle of a paste, whose rest must not be taken for keys. */
const PASTE_PAUSE_MS = 5000;
/** A question that opens within this time of an answer gets the keys that followed that answer. */
const AT_ONCE_MS = 250;
/** Bounds the dropping of early keys, against input that never pauses. */
const MOST_EARLY_CHUNKS = 1000;

const keyboards = /* @__PURE__ */ shared("keyboards.2", () => ({
  stdin: undefined as Keyboard | undefined,
  terminal: undefined as Keyboard | undefined,
  answeredAt: -Infinity,
}));

function toKey(stroke: Keystroke): AnyKey {
  if (!("content" in stroke)) return { name: stroke.name };
  if (describeInvalidUtf8(stroke.content))
    throw new TtykitError("INVALID_ENCODING", "The terminal sent text that is not UTF-8. Set its encoding to UTF-8");
  return { name: stroke.name, text: decodeUtf8(stroke.content).replace(/\r\n?/g, "\n") };
}

/** The keys of one terminal. They wait in a reader's buffer, so that what a question leaves is there for `readLine`. */
export class Keyboard {
  readonly script = new ScriptedLines();
  private searched = 0;
  /** Whether the buffer starts with a paste that began before this question. */
  private hasEarlyPaste = false;

  constructor(
    readonly reader: () => Reader,
    private readonly descriptor: number,
    private readonly stream?: RawStream,
  ) {}

  get isGone(): boolean {
    return !isTerminalDescriptor(this.descriptor);
  }

  enterRawMode(): (() => void) | undefined {
    // The reader mends process.stdin, which an earlier Ctrl+D may have closed.
    this.reader();
    return enterRawMode(this.stream);
  }

  /** Keeps the keys from reads of lines, and those of a secret from everyone, until the returned function is called. */
  claim(isSecret: boolean): () => void {
    const reader = this.reader();
    const wakeWaiters = (): void => {
      for (const wake of reader.waiters) wake();
    };
    const receive = (chunk: Uint8Array): void => {
      reader.buffer.push(chunk);
      wakeWaiters();
    };
    // On an old Deno, a read that `process.stdin` has begun would take keys from any question.
    const stopWithholding = (isSecret || isOldDeno()) && !this.stream ? withholdFromListeners(receive) : undefined;
    reader.isClaimed = true;
    return () => {
      stopWithholding?.();
      reader.isClaimed = false;
      wakeWaiters();
    };
  }

  /**
   * Drops what was typed while no question was open, and tells whether Ctrl+C was in it. Call it in raw mode. Scripted
   * lines are set aside until `script.close`.
   */
  async dropEarlyKeys(): Promise<boolean> {
    const { buffer } = this.reader();
    this.searched = 0;
    this.script.open(buffer);
    if (this.script.areLeft) return false;
    if (performance.now() - keyboards.answeredAt <= AT_ONCE_MS && !buffer.hasEnded()) return false;
    let wasInterrupted = false;
    for (let chunks = 0; chunks < MOST_EARLY_CHUNKS && !this.isGone; chunks++) {
      if (buffer.hasEnded()) buffer.discard();
      // A Windows console, and any terminal on Deno, is read on another thread.
      if (!(await this.fill(undefined, isWindows() || deno() ? 50 : 10))) break;
      if (this.script.adopt(buffer)) break;
    }
    for (let key = firstKey(buffer.peekBytes()); key; key = firstKey(buffer.peekBytes())) {
      wasInterrupted ||= key.name === "interrupt";
      buffer.dropBytes(key.length);
    }
    this.hasEarlyPaste = startsPaste(buffer.peekBytes());
    if (!this.hasEarlyPaste) buffer.discard();
    return wasInterrupted;
  }

  /** The next key that has arrived whole. */
  take(isFinal = false): AnyKey | undefined {
    const { buffer } = this.reader();
    const bytes = buffer.peekBytes();
    const key = firstKey(bytes, isFinal, this.searched);
    this.searched = key ? 0 : bytes.length;
    if (!key) return undefined;
    buffer.dropBytes(key.length);
    if (!this.hasEarlyPaste || !("content" in key)) return toKey(key);
    this.hasEarlyPaste = false;
    return { name: "unknown" };
  }

  *keysOfScriptedLine(): Generator<AnyKey> {
    let bytes = this.script.next();
    for (let key = firstKey(bytes, true); key; key = firstKey(bytes, true)) {
      yield toKey(key);
      bytes = bytes.subarray(key.length);
    }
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
      const pause = bytes[0] !== ESC ? undefined : startsPaste(bytes) ? PASTE_PAUSE_MS : SEQUENCE_PAUSE_MS;
      isFinal = !(await this.fill(signal, pause));
    }
    return undefined;
  }

  /** Waits for bytes or the end of input, and tells whether either came within `pause`. */
  private async fill(signal: AbortSignal | undefined, pause: number | undefined): Promise<boolean> {
    const reader = this.reader();
    const { length } = reader.buffer.peekBytes();
    const hasNews = (): boolean => reader.buffer.peekBytes().length !== length || reader.buffer.hasEnded();
    const waiting = new AbortController();
    const stop = (): void => waiting.abort();
    const stopTimer = pause === undefined ? undefined : afterQuiet(pause, stop);
    signal?.addEventListener("abort", stop);
    try {
      while (!waiting.signal.aborted && !hasNews()) await reader.fillAsync(waiting.signal);
    } catch (error) {
      if (!this.isGone) throw error;
    } finally {
      stopTimer?.();
      signal?.removeEventListener("abort", stop);
    }
    return hasNews();
  }
}

/** The keyboard that a question with this `input` reads, if a person has one. */
export function keyboardFor(input: Input = "stdin"): Keyboard | undefined {
  // A terminal that has closed must not pass for an empty pipe, which gives the default.
  if (isTerminal("stdin") || hasHungUp(0)) {
    keyboards.stdin ??= new Keyboard(stdinReader, 0);
    return keyboards.stdin;
  }
  if (input === "stdin" || session().simulation) return undefined;
  if (!keyboards.terminal) {
    const terminal = openTerminalKeyboard();
    if (!terminal) return undefined;
    const reader = new Reader("the terminal", terminal.source, DEFAULT_SETTINGS);
    keyboards.terminal = new Keyboard(() => reader, terminal.descriptor, terminal.stream);
  }
  return keyboards.terminal;
}

/** Lets the keys that follow at once reach the next question, or with `false` takes that back. */
export function expectKeysAhead(isExpected: boolean): void {
  keyboards.answeredAt = isExpected ? performance.now() : -Infinity;
}
