// `script` and `ssh -tt` put the lines of a pipe on a terminal before any question has opened. They would be dropped
// like keys typed too early, so they are told apart here and kept as answers.

import type { LineBuffer } from "../../csconsole/lines/line-buffer.js";
import { CR, LF } from "../../csconsole/lines/line-ends.js";
import { leadsSession } from "../../host/terminal/job-control.js";

/** Lines that are found later than this after the start are more likely a person's, typed out of impatience. */
const LATEST_MS = 2000;
const SPACE = 0x20;

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

/**
 * Holds a script's lines while a question is open. Between questions they lie in the buffer, where `readLine` finds
 * them.
 */
export class ScriptedLines {
  #unread: Uint8Array = new Uint8Array();
  /**
   * The text after the last line end. A pipe's last line may have no end, so it is an answer if the input ends there.
   */
  #unended: Uint8Array = new Uint8Array();
  #isFirstQuestion = true;
  #areInBuffer = false;

  get areLeft(): boolean {
    return this.#unread.length > 0;
  }

  /** Takes the lines that the last question put back. */
  takeLeftovers(buffer: LineBuffer): void {
    if (this.#areInBuffer) this.#takeFrom(buffer);
  }

  /**
   * Takes the whole lines in the buffer if they can be a script's: they came before the first question, soon after the
   * start, and no interactive shell started the program. Tells whether any lines are left.
   */
  takeIfScripted(buffer: LineBuffer): boolean {
    const isInTime = this.#isFirstQuestion && performance.now() < LATEST_MS;
    if (!this.areLeft && isInTime && buffer.peekBytes().some(isLineEnd) && leadsSession()) {
      this.#takeFrom(buffer);
      this.#unended = buffer.peekBytes().filter((byte) => byte >= SPACE);
    }
    return this.areLeft;
  }

  /** Call it at the end of input, which makes a line of the unended text. Tells whether any lines are left. */
  endLastLine(): boolean {
    if (this.#unended.length > 0) this.#unread = Uint8Array.from([...this.#unread, ...this.#unended, LF]);
    this.dropUnendedLine();
    return this.areLeft;
  }

  /** Call it when more input comes, which shows that the unended text was no last line. */
  dropUnendedLine(): void {
    this.#unended = new Uint8Array();
  }

  /** The next line, with its end. */
  next(): Uint8Array {
    const unread = this.#unread;
    const end = unread.findIndex(isLineEnd) + 1;
    const length = unread[end - 1] === CR && unread[end] === LF ? end + 1 : end;
    this.#unread = unread.subarray(length);
    return unread.subarray(0, length);
  }

  /** Puts the unread lines at the front of the buffer, when a question closes. */
  putBack(buffer: LineBuffer): void {
    // On a busy machine the lines can arrive after the first question has opened, so the buffer is checked again.
    this.#areInBuffer = this.takeIfScripted(buffer);
    this.#isFirstQuestion = false;
    if (this.areLeft) {
      const later = buffer.peekBytes().slice();
      buffer.dropBytes(later.length);
      for (const bytes of [this.#unread, later]) buffer.push(bytes);
    }
    this.#unread = new Uint8Array();
  }

  #takeFrom(buffer: LineBuffer): void {
    const bytes = buffer.peekBytes();
    this.#unread = bytes.slice(0, bytes.findLastIndex(isLineEnd) + 1);
    buffer.dropBytes(this.#unread.length);
  }
}
