import { afterPause } from "../../../host/terminal/pending-events.js";
import type { Controls, Ending } from "../../../screen/widget.js";
import type { Conversion } from "../../../values/conversion.js";
import { type Answer, reasonFor, type Verdict } from "../verdict.js";

/** An asynchronous check may use the network, so it is run again only after this long a pause in the typing. */
const PAUSE_MS = 250;

/** Follows the checks of one question's answers: whether one is running, and why the last was refused. */
export class Checker<Value> {
  /** Why the last answer was refused, while that still holds. */
  reason: string | undefined;
  isBusy = false;
  readonly #controls: Controls<Answer<Value>>;
  #isAsynchronous = false;
  /** Counts checks, so that the result of an older one is ignored. */
  #round = 0;
  #stopTimer: (() => void) | undefined;

  constructor(controls: Controls<Answer<Value>>) {
    this.#controls = controls;
    controls.closed.addEventListener("abort", () => this.reset());
  }

  /** Gives the answer if it is accepted at once. One that is accepted later finishes the question by itself. */
  submit(verdict: Verdict<Value>, onRefusal?: () => void): Ending<Answer<Value>> | undefined {
    this.reset();
    const takeOutcome = (outcome: Conversion<Value>): Answer<Value> | undefined => {
      this.isBusy = false;
      if ("value" in outcome) return outcome;
      this.reason = reasonFor(outcome);
      onRefusal?.();
      return undefined;
    };
    this.#isAsynchronous = verdict instanceof Promise;
    if (!(verdict instanceof Promise)) {
      const result = takeOutcome(verdict);
      return result && { result };
    }
    this.isBusy = true;
    verdict
      .then((outcome) => {
        const answer = takeOutcome(outcome);
        if (answer) this.#controls.finish(answer);
        else this.#controls.redraw();
      })
      .catch(this.#controls.fail);
    return undefined;
  }

  /** After an edit of a refused answer, finds out whether the reason still holds. */
  recheck(check: () => Verdict<Value>): void {
    if (this.reason === undefined) return;
    const round = ++this.#round;
    const show = (outcome: Conversion<Value>): void => {
      if (round === this.#round) this.reason = "value" in outcome ? undefined : reasonFor(outcome);
    };
    const run = (): void => {
      const verdict = check();
      this.#isAsynchronous = verdict instanceof Promise;
      if (verdict instanceof Promise) verdict.then(show).then(this.#controls.redraw, this.#controls.fail);
      else show(verdict);
    };
    this.#stopTimer?.();
    if (!this.#isAsynchronous) run();
    else {
      const { redraw, fail } = this.#controls;
      this.#stopTimer = afterPause(PAUSE_MS, () => void Promise.resolve().then(run).then(redraw, fail));
    }
  }

  /** Drops the reason, and the result of any recheck that is under way. */
  reset(): void {
    this.reason = undefined;
    this.#round++;
    this.#stopTimer?.();
  }
}
