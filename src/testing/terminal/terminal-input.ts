import { spaces } from "../../cells/spaces.js";
import { width } from "../../cells/width.js";
import type { ByteSource } from "../../host/streams/byte-source.js";
import { encodeUtf8 } from "../../strings/utf8.js";

/** A control character is echoed as `^A`. */
function echoOf(character: string): string {
  return character < " " && character !== "\t" ? `^${String.fromCharCode(character.charCodeAt(0) + 0x40)}` : character;
}

/**
 * The system's part between the keyboard and the program. Outside raw mode it echoes keys, collects them into lines and
 * turns Ctrl+C into a signal. It has no blocking read, since that would stop the test that is to type the line.
 */
export class TerminalInput implements ByteSource {
  readonly isTerminal = true;
  readonly #echo: (text: string) => void;
  readonly #interrupt: () => void;
  /** Null is an end of input. */
  readonly #chunks: (Uint8Array | null)[] = [];
  readonly #watchers = new Set<() => void>();
  #line: string[] = [];
  #isRaw = false;

  constructor(echo: (text: string) => void, interrupt: () => void) {
    this.#echo = echo;
    this.#interrupt = interrupt;
  }

  // The reader of stdin copies a source's own members, so these two cannot be methods.
  readonly poll = (): Uint8Array | null | undefined => this.#chunks.shift();

  readonly watch = (ready: () => void): (() => void) => {
    this.#watchers.add(ready);
    return () => void this.#watchers.delete(ready);
  };

  enterRawMode(): () => void {
    this.#isRaw = true;
    if (this.#line.length > 0) this.#sendLine("");
    return () => {
      this.#isRaw = false;
    };
  }

  type(text: string): void {
    if (this.#isRaw) this.#send(encodeUtf8(text));
    else for (const character of text) this.#edit(character);
  }

  #edit(character: string): void {
    if (character === "\r" || character === "\n") {
      this.#echo("\n");
      this.#sendLine("\n");
    } else if (character === "\x04") {
      if (this.#line.length > 0) this.#sendLine("");
      else this.#send(null);
    } else if (character === "\x03") {
      this.#line = [];
      this.#echo(echoOf(character));
      this.#interrupt();
    } else if (character === "\x7f" || character === "\x15") {
      const erased = this.#line.splice(character === "\x7f" ? -1 : 0);
      const columns = width(erased.map(echoOf).join(""));
      this.#echo("\b".repeat(columns) + spaces(columns) + "\b".repeat(columns));
    } else {
      this.#line.push(character);
      this.#echo(echoOf(character));
    }
  }

  #sendLine(end: string): void {
    this.#send(encodeUtf8(this.#line.splice(0).join("") + end));
  }

  #send(chunk: Uint8Array | null): void {
    this.#chunks.push(chunk);
    for (const ready of [...this.#watchers]) ready();
  }
}
