import { undoAll } from "../../host/replace-method.js";
import { signalJob } from "../../host/terminal/job-control.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { trackTerminalChange } from "../../host/terminal/restore.js";
import { onSignal, restoreAtSignals } from "../../host/terminal/signals.js";
import { type Keyboard, type KeyboardOwner, keyboardOwner } from "../keys/keyboard.js";
import type { LiveRegion } from "../region/live-region.js";
import { HIDE_CURSOR, MARK_PASTES, SHOW_CURSOR, STOP_MARKING_PASTES } from "../sequences.js";

/**
 * A runtime can stop the job from another thread, a moment after it was asked to, so the modes are not set again at
 * once.
 */
const STOP_DELAY_MS = 50;

/**
 * The terminal's modes for one question: raw mode, marked pastes and a hidden cursor. They hold from its creation until
 * `close`, except while a child or the shell has the terminal.
 */
export class KeyModes implements KeyboardOwner {
  /** Aborted when the terminal is handed over or the modes are closed, so that no read is left waiting for keys. */
  reading = new AbortController();
  handedOver: Promise<void> | undefined;
  readonly close: () => void;
  readonly #keyboard: Keyboard;
  #region: LiveRegion | undefined;
  #isCursorHidden = false;
  #isClosed = false;
  /** How many calls of `handOver` are in force. */
  #borrowers = 0;
  #announceReturn: (() => void) | undefined;
  /** Undoes `set`. It is undefined while the modes are not in force. */
  #undo: (() => void) | undefined;

  constructor(keyboard: Keyboard) {
    this.#keyboard = keyboard;
    keyboardOwner().current = this;
    // SIGSTOP cannot be caught, and the shell then sets its own modes. So ours are set anew whenever the job goes on.
    const stopListening = onSignal("SIGCONT", () => {
      if (!this.#undo) return;
      this.#unset();
      this.#set();
      this.#region?.draw();
    });
    this.close = trackTerminalChange(() => {
      this.#isClosed = true;
      keyboardOwner().current = undefined;
      stopListening();
      this.#unset();
      this.reading.abort();
    });
    this.#set();
  }

  /** Whether the modes are in force. A terminal that has closed refuses them. */
  get areSet(): boolean {
    return this.#undo !== undefined;
  }

  /** Marked pastes and a hidden cursor are set by escape sequences, so they begin only once there is a region. */
  attach(region: LiveRegion): void {
    this.#region = region;
    region.send(MARK_PASTES);
  }

  hideCursor(isHidden: boolean): void {
    if (isHidden !== this.#isCursorHidden) this.#region?.send(isHidden ? HIDE_CURSOR : SHOW_CURSOR);
    this.#isCursorHidden = isHidden;
  }

  /** Undoes {@link attach}. Call it before the question leaves the region, since an empty region sends nothing. */
  detach(): void {
    this.#sendResets();
    this.#region = undefined;
  }

  handOver(holdsOutput?: boolean): () => void {
    const resume = this.#region?.pause(holdsOutput);
    if (this.#borrowers++ === 0) {
      this.handedOver = new Promise((resolve) => {
        this.#announceReturn = resolve;
      });
      this.reading.abort();
      this.#unset();
    }
    return () => {
      if (--this.#borrowers === 0) this.#takeBack();
      resume?.();
    };
  }

  #takeBack(): void {
    this.handedOver = undefined;
    this.#announceReturn?.();
    if (this.#isClosed) return;
    this.reading = new AbortController();
    this.#set();
  }

  /** Ctrl+Z: restores the terminal and stops the job, then takes the terminal back when the job goes on. */
  suspend(): void {
    const takeBack = this.handOver();
    signalJob("SIGTSTP");
    afterQuiet(STOP_DELAY_MS, takeBack);
  }

  #sendResets(): void {
    this.hideCursor(false);
    this.#region?.send(STOP_MARKING_PASTES);
  }

  #set(): void {
    // If the job is in the background, the system stops it here until it is in front again.
    const leaveRawMode = this.#keyboard.enterRawMode();
    if (!leaveRawMode) return;
    const removers = [restoreAtSignals(), onSignal("SIGTSTP", () => this.suspend())];
    this.#region?.send(MARK_PASTES);
    this.#undo = undoAll([() => this.#sendResets(), leaveRawMode, ...removers]);
  }

  #unset(): void {
    this.#undo?.();
    this.#undo = undefined;
  }
}
