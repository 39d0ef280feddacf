import { checkFunction } from "../../checks/arguments.js";
import { expectKeysAhead, keyboardOwner } from "../../screen/keys/keyboard.js";
import { sharedRegion } from "../../screen/region/shared-region.js";
import { suspensions } from "./suspensions.js";

/**
 * Takes the bars, the tasks and the open question away, and restores the terminal's modes, while `work` runs. Gives its
 * result, as a promise if `work` is asynchronous.
 *
 * @example await suspend(() => once(spawn("sudo", ["-v"], { stdio: "inherit" }), "close"));
 */
export function suspend<Result>(work: () => PromiseLike<Result>): Promise<Result>;
/** The same for work that blocks, whose result is given at once. */
export function suspend<Result>(work: () => Result): Result;
export function suspend(work: () => unknown): unknown {
  checkFunction("suspend", work);
  const region = sharedRegion();
  const takeKeysBack = keyboardOwner().current?.handOver(false);
  const showAgain = region?.suspend ? region.suspend() : region?.pause();
  return suspensions().run(work, () => {
    expectKeysAhead(false);
    showAgain?.();
    takeKeysBack?.();
  });
}
