// `script` and `ssh -tt` put a pipe's lines on a terminal, where they wait before any question has opened.

import type { LineBuffer } from "../../csconsole/lines/line-buffer.js";
import { CR, LF } from "../../csconsole/lines/line-ends.js";
import { leadsSession } from "../../host/terminal/job-control.js";

/** Lines that are found later than this after the start are more likely a person's, typed out of impatience. */
const LATEST_MS = 2000;
const SPACE = 0x20;

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** The lines that waited for the first question. Between questions they lie in the buffer, where `readLine` finds them. */
export class ScriptedLines {
  private unread: Uint8Array = new Uint8Array();
  /** The text that followed the last line end. It is an answer only if the input ends there, as a pipe's can. */
  private unended: Uint8Array = new Uint8Array();
  private isFirstQuestion = true;
  private areInBuffer = false;

  get areLeft(): boolean {
    return this.unread.length > 0;
  }

  /** Takes back the lines that the last question left. */
  open(buffer: LineBuffer): void {
    if (this.areInBuffer) this.takeFrom(buffer);
  }

  /** Takes the whole lines that have arrived, if they can be a script's. Tells whether there are any now. */
  adopt(buffer: LineBuffer): boolean {
    const isInTime = this.isFirstQuestion && performance.now() < LATEST_MS;
    if (!this.areLeft && isInTime && buffer.peekBytes().some(isLineEnd) && leadsSession()) {
      this.takeFrom(buffer);
      this.unended = buffer.peekBytes().filter((byte) => byte >= SPACE);
    }
    return this.areLeft;
  }

  /** For the end of input. Tells whether any lines are left now. */
  endLastLine(): boolean {
    if (this.unended.length > 0) this.unread = Uint8Array.from([...this.unread, ...this.unended, LF]);
    this.dropUnendedLine();
    return this.areLeft;
  }

  dropUnendedLine(): void {
    this.unended = new Uint8Array();
  }

  /** The next line, with its end. */
  next(): Uint8Array {
    const { unread } = this;
    const end = unread.findIndex(isLineEnd) + 1;
    const length = unread[end - 1] === CR && unread[end] === LF ? end + 1 : end;
    this.unread = unread.subarray(length);
    return unread.subarray(0, length);
  }

  close(buffer: LineBuffer): void {
    // On a busy machine the lines can arrive a moment after the question has opened.
    this.areInBuffer = this.adopt(buffer);
    this.isFirstQuestion = false;
    if (this.areLeft) {
      const later = buffer.peekBytes().slice();
      buffer.dropBytes(later.length);
      for (const bytes of [this.unread, later]) buffer.push(bytes);
    }
    this.unread = new Uint8Array();
  }

  private takeFrom(buffer: LineBuffer): void {
    const bytes = buffer.peekBytes();
    this.unread = bytes.slice(0, bytes.findLastIndex(isLineEnd) + 1);
    buffer.dropBytes(this.unread.length);
  }
}
