// Whether an answer is accepted or refused.

import { reasonOf } from "../../checks/quote.js";
import { isPromise } from "../../checks/shapes.js";
import { isStop } from "../../endings/stop-errors.js";
import { words } from "../../screen/messages.js";
import type { Ending } from "../../screen/widget.js";
import type { Conversion, Refusal } from "../../values/conversion.js";

/** An accepted answer. The value is wrapped, since a bare null would be taken for the end of input. */
export interface Answer<Value> {
  readonly value: Value;
}

/**
 * An answer or a refusal. It is a promise only if the program's check is asynchronous, because the keys typed right
 * after an answer would be ignored during a wait, and not reach the next question. It rejects only with an error that
 * stops the run.
 */
export type Verdict<Value> = Conversion<Value> | Promise<Conversion<Value>>;

/** What a check throws is its reason to refuse, except that `fail` and a cancel must still stop the run. */
export function refusalOf(error: unknown): { reason: string } {
  if (isStop(error)) throw error;
  return { reason: reasonOf(error) };
}

/** Runs `call`, which may throw or be asynchronous, and passes its result to `judge`. An error becomes a refusal. */
export function judgeCall<Given, Value>(
  call: () => Given | PromiseLike<Given>,
  judge: (given: Given) => Verdict<Value>,
): Verdict<Value> {
  try {
    const given = call();
    return isPromise(given) ? Promise.resolve(given).then(judge).catch(refusalOf) : judge(given as Given);
  } catch (error) {
    return refusalOf(error);
  }
}

export function accept<Value>(value: Value): Answer<Value> {
  return { value };
}

/**
 * What Ctrl+D does on an empty line. The default would be a surprise while another answer is marked, so it then does
 * nothing.
 */
export function atEndOfInput<Value>(
  preset: Value | undefined,
  isPresetMarked: boolean,
): Ending<Answer<Value>> | undefined {
  if (preset === undefined) return { result: null };
  return isPresetMarked ? { result: accept(preset) } : undefined;
}

/** The words under a refused answer. */
export function reasonFor(refusal: Refusal): string {
  const { needs, validValue } = words();
  return "expected" in refusal ? needs(refusal.expected) : refusal.reason || needs(validValue);
}
