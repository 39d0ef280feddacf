import type { Controls } from "../../screen/widget.js";
import type { Conversion } from "../../values/conversion.js";
import { type Answer, reasonFor, type Verdict } from "./verdict.js";

/** A check that takes time may use the network, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

/** Follows the checks of one question's answers: whether one is running, and why the last was refused. */
export class Checker<Value> {
  reason: string | undefined;
  isBusy = false;
  private isSlow = false;
  /** Counts checks, so that the result of an older one is ignored. */
  private round = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly controls: Controls<Answer<Value>>) {
    controls.closed.addEventListener("abort", () => this.forget());
  }

  /** Gives the answer if it is accepted at once. One that is accepted later finishes the question by itself. */
  submit(verdict: Verdict<Value>, onRefusal?: () => void): { result: Answer<Value> } | undefined {
    this.forget();
    const settle = (outcome: Conversion<Value>): Answer<Value> | undefined => {
      this.isBusy = false;
      if ("value" in outcome) return outcome;
      this.reason = reasonFor(outcome);
      onRefusal?.();
      return undefined;
    };
    this.isSlow = verdict instanceof Promise;
    if (!(verdict instanceof Promise)) {
      const result = settle(verdict);
      return result && { result };
    }
    this.isBusy = true;
    verdict
      .then((outcome) => {
        const answer = settle(outcome);
        if (answer) this.controls.finish(answer);
        else this.controls.redraw();
      })
      .catch(this.controls.fail);
    return undefined;
  }

  /** After an edit of a refused answer, finds out whether the reason still holds. */
  review(check: () => Verdict<Value>): void {
    if (this.reason === undefined) return;
    const round = ++this.round;
    const show = (outcome: Conversion<Value>): void => {
      if (round === this.round) this.reason = "value" in outcome ? undefined : reasonFor(outcome);
    };
    const run = (): void => {
      const verdict = check();
      this.isSlow = verdict instanceof Promise;
      if (verdict instanceof Promise) verdict.then(show).then(this.controls.redraw, this.controls.fail);
      else show(verdict);
    };
    clearTimeout(this.timer);
    if (!this.isSlow) run();
    else {
      this.timer = setTimeout(
        () => Promise.resolve().then(run).then(this.controls.redraw, this.controls.fail),
        PAUSE_MS,
      );
    }
  }

  forget(): void {
    this.reason = undefined;
    this.round++;
    clearTimeout(this.timer);
  }
}
