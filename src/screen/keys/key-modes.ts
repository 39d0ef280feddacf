import { shared } from "../../host/shared.js";
import { suspendJob } from "../../host/terminal/job-control.js";
import { afterQuiet } from "../../host/terminal/pending-events.js";
import { trackTerminalChange } from "../../host/terminal/restore.js";
import { onSignal, restoreAtSignals } from "../../host/terminal/signals.js";
import type { LiveRegion } from "../region/live-region.js";
import { HIDE_CURSOR, MARK_PASTES, SHOW_CURSOR, STOP_MARKING_PASTES } from "../sequences.js";
import type { Keyboard } from "./keyboard.js";

/** A stop can take effect on another thread, a moment after it is asked for. */
const STOP_DELAY_MS = 50;

const holder = /* @__PURE__ */ shared("key-modes.1", () => ({ current: undefined as KeyModes | undefined }));

/** The modes of the question that is open, if one is. */
export function currentKeyModes(): KeyModes | undefined {
  return holder.current;
}

/** The terminal's modes for one question: set from its creation until `close`, except while others have the terminal. */
export class KeyModes {
  /** Aborted when the keyboard is handed over or closed, so that no read is left waiting on it. */
  reading = new AbortController();
  /** Settles when the keyboard is back. */
  handedOver: Promise<void> | undefined;
  readonly close: () => void;
  private region: LiveRegion | undefined;
  private isCursorHidden = false;
  private isClosed = false;
  private unset: (() => void) | undefined;

  constructor(private readonly keyboard: Keyboard) {
    holder.current = this;
    // SIGSTOP gives no warning, and the shell then sets its own modes.
    const stopListening = onSignal("SIGCONT", () => {
      if (!this.unset) return;
      this.release();
      this.acquire();
      this.region?.draw();
    });
    const finish = trackTerminalChange(() => {
      this.isClosed = true;
      holder.current = undefined;
      stopListening();
      this.release();
      this.reading.abort();
    });
    this.close = () => finish();
    this.acquire();
  }

  /** Whether the terminal took the modes. */
  get areSet(): boolean {
    return this.unset !== undefined;
  }

  /** Adds the modes that are set by writing to the display. */
  showIn(region: LiveRegion): void {
    this.region = region;
    region.send(MARK_PASTES);
  }

  hideCursor(isHidden: boolean): void {
    if (isHidden !== this.isCursorHidden) this.region?.send(isHidden ? HIDE_CURSOR : SHOW_CURSOR);
    this.isCursorHidden = isHidden;
  }

  /** Takes back what {@link showIn} and {@link hideCursor} did. */
  stopShowing(): void {
    this.hideCursor(false);
    this.region?.send(STOP_MARKING_PASTES);
    this.region = undefined;
  }

  /** Gives the terminal back as it was found, until the returned function is called. */
  handOver(): () => void {
    const resume = this.region?.pause();
    let settle = (): void => {};
    this.handedOver = new Promise((resolve) => {
      settle = resolve;
    });
    this.reading.abort();
    this.release();
    return () => {
      this.handedOver = undefined;
      if (!this.isClosed) {
        this.reading = new AbortController();
        this.acquire();
      }
      resume?.();
      settle();
    };
  }

  /** Stops the job with the terminal restored, and takes it again when the job goes on. */
  suspend(): void {
    const takeBack = this.handOver();
    suspendJob();
    afterQuiet(STOP_DELAY_MS, takeBack);
  }

  private acquire(): void {
    // In the background this stops the job until it is in front again.
    const leaveRawMode = this.keyboard.enterRawMode();
    if (!leaveRawMode) return;
    const removers = [restoreAtSignals(), onSignal("SIGTSTP", () => this.suspend())];
    this.region?.send(MARK_PASTES);
    this.unset = () => {
      this.hideCursor(false);
      this.region?.send(STOP_MARKING_PASTES);
      leaveRawMode();
      for (const remove of removers) remove();
    };
  }

  private release(): void {
    this.unset?.();
    this.unset = undefined;
  }
}
