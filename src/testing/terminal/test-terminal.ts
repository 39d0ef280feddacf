import { inThisSession, type OutputStream, type SimulatedTerminal } from "../../host/process/session.js";
import { later } from "../../host/streams/later.js";
import type { Size } from "../../screen/widget.js";
import { TerminalInput } from "./terminal-input.js";
import { TerminalScreen } from "./terminal-screen.js";

function listen(listeners: Set<() => void>, listener: () => void): () => void {
  const bound = inThisSession(listener);
  listeners.add(bound);
  return () => void listeners.delete(bound);
}

/** The terminal of one run of `startForTest`. The program meets it through host/, and the test through the rest. */
export class TestTerminal implements SimulatedTerminal {
  readonly rows: number;
  readonly isStdin: boolean;
  readonly keys: TerminalInput;
  readonly written = { stdout: "", stderr: "" };
  readonly #screen: TerminalScreen;
  readonly #atInterrupt = new Set<() => void>();
  readonly #atTick = new Set<() => void>();
  readonly #afterPause = new Set<() => void>();
  #isClosed = false;

  /** `kill` is called at a SIGINT that nothing listens for. */
  constructor(size: Size, isStdin: boolean, kill: () => void) {
    this.rows = size.rows;
    this.isStdin = isStdin;
    this.#screen = new TerminalScreen(size);
    this.keys = new TerminalInput(
      (echo) => this.#screen.write(echo),
      () => {
        for (const listener of this.#atInterrupt.size > 0 ? [...this.#atInterrupt] : [kill]) listener();
      },
    );
  }

  write(stream: OutputStream, text: string): void {
    if (this.#isClosed) return;
    this.written[stream] += text;
    this.#screen.write(text);
  }

  enterRawMode(): () => void {
    return this.keys.enterRawMode();
  }

  onInterrupt(listener: () => void): () => void {
    return listen(this.#atInterrupt, listener);
  }

  /** A test's keys come all at once or not at all, so a pause of any length is over at the next turn. */
  afterPause(listener: () => void): () => void {
    const bound = inThisSession(listener);
    const stopTimer = later(() => this.#afterPause.delete(bound) && bound());
    this.#afterPause.add(bound);
    return () => {
      this.#afterPause.delete(bound);
      stopTimer();
    };
  }

  /** The screen is redrawn when the test looks at it, since nobody sees it between. */
  onTick(listener: () => void): () => void {
    return listen(this.#atTick, listener);
  }

  look(): string {
    for (const tick of this.#atTick) tick();
    return this.#screen.text;
  }

  type(text: string): void {
    if (!this.#isClosed) this.keys.type(text);
  }

  /** Waits until the program has done all that it can do without waiting for something other than the terminal. */
  async settle(): Promise<void> {
    do await new Promise<void>((resolve) => later(resolve));
    while (this.#afterPause.size > 0);
  }

  close(): void {
    this.#isClosed = true;
  }
}
