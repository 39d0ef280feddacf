// The options that `ask`, `password` and `editor` share.

import { harmless } from "../../../cells/harmless.js";
import { checkFunction, invalidArgument } from "../../../checks/arguments.js";
import { words } from "../../../screen/messages.js";
import type { Conversion } from "../../../values/conversion.js";
import { callForQuestion } from "../turns.js";
import { accept, judgeCall, type Verdict } from "../verdict.js";

/**
 * With a plain function type, the options for one type of value could not be passed where those for any type are
 * expected. TypeScript allows that for methods, so this is the type of a method.
 */
type Check<Value> = { check(value: Value): boolean | string | PromiseLike<boolean | string> }["check"];

/** The option of the questions that take text. */
export interface Checked<Value> {
  /** Returns true to accept an answer, or the reason to refuse it. It can be asynchronous. */
  readonly validate?: Check<Value> | undefined;
}

export function checkText(option: string, value: unknown): void {
  if (value !== undefined && typeof value !== "string") throw invalidArgument(`The option "${option}"`, "text", value);
}

/** The option `validate` as a function that gives a verdict. */
export function validatorOf<Value>({ validate }: Checked<Value>): (value: Value) => Verdict<Value> {
  if (validate === undefined) return accept;
  checkFunction('The option "validate"', validate);
  return (value) =>
    judgeCall(
      () => callForQuestion(() => validate(value)),
      (returned: unknown): Conversion<Value> => {
        // An error is truthy, so one that is returned in place of thrown would accept the answer.
        if (returned instanceof Error) throw returned;
        if (!returned) return { expected: words().validValue };
        return typeof returned === "string" ? { reason: harmless(returned) } : accept(value);
      },
    );
}
