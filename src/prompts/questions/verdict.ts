// From a typed text to a value or a refusal. A check that needs no waiting gives no promise, so that the keys which
// follow an answer at once reach the next question.

import { harmless } from "../../cells/harmless.js";
import { invalidArgument } from "../../checks/arguments.js";
import { reasonOf } from "../../checks/quote.js";
import { isPromise } from "../../checks/shapes.js";
import { isStop } from "../../endings/stop-errors.js";
import {
  type Conversion,
  convert,
  toValueType,
  VALUE_MESSAGES,
  type ValueParser,
  type ValueType,
} from "../../values/conversion.js";
import { duringTurn } from "./turns.js";

/** An accepted answer. The box tells a value of null from the end of input. */
export interface Answer<Value> {
  readonly value: Value;
}

/** What a program's check throws is a reason to refuse, so it rejects only with an error that stops the run. */
export type Verdict<Value> = Conversion<Value> | Promise<Conversion<Value>>;

/** A method's type, so that the options for one type of value can stand where those for any are expected. */
type Check<Value> = { check(value: Value): boolean | string | PromiseLike<boolean | string> }["check"];

/** The option of the questions that take text. */
export interface Checked<Value> {
  /** Returns true to accept an answer, or the reason to refuse it. It can be asynchronous. */
  readonly validate?: Check<Value> | undefined;
}

export function refusalOf(error: unknown): { reason: string } {
  if (isStop(error)) throw error;
  return { reason: reasonOf(error) };
}

/** Runs a program's function, which may throw or be asynchronous, and judges what it gives. */
export function judging<Given, Value>(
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

export function converterOf(parser: ValueParser): (text: string) => Verdict<unknown> {
  const type = toValueType(parser);
  if (!type)
    throw invalidArgument('The option "type"', "a value type such as integer(), a function or a schema", parser);
  if ("~convert" in parser) {
    const keepsSpaces = type.kind === "string" || type.kind === "value";
    return (text) => convert(type, keepsSpaces ? text : text.trim(), VALUE_MESSAGES);
  }
  if (!("~standard" in parser)) return (text) => judging(() => duringTurn(() => parser(text)), accept);
  // Once its result is in, an asynchronous schema is read like any other.
  const settled = (result: unknown) => toValueType({ "~standard": { validate: () => result } }) as ValueType<unknown>;
  return (text) =>
    judging(
      () => duringTurn(() => parser["~standard"].validate(text)),
      (result) => convert(settled(result), text, VALUE_MESSAGES),
    );
}

export function accept<Value>(value: Value): Answer<Value> {
  return { value };
}

/** Ctrl+D on an empty line. It gives the default only while the screen marks that as the answer, and else does nothing. */
export function atEndOfInput<Value>(
  preset: Value | undefined,
  isMarked: boolean,
): { result: Answer<Value> | null } | undefined {
  if (preset === undefined) return { result: null };
  return isMarked ? { result: accept(preset) } : undefined;
}

export function validatorOf<Value>({ validate }: Checked<Value>): (value: Value) => Verdict<Value> {
  if (validate === undefined) return accept;
  if (typeof validate !== "function") throw invalidArgument('The option "validate"', "a function", validate);
  return (value) =>
    judging(
      () => duringTurn(() => validate(value)),
      (verdict: unknown): Conversion<Value> => {
        // An error that is returned is truthy, but was never meant to accept.
        if (verdict instanceof Error) throw verdict;
        if (!verdict) return { expected: VALUE_MESSAGES.validValue };
        return typeof verdict === "string" ? { reason: harmless(verdict) } : accept(value);
      },
    );
}

/** The words under a refused answer. */
export function reasonFor(refusal: Exclude<Conversion<unknown>, Answer<unknown>>): string {
  return "expected" in refusal ? `Needs ${refusal.expected}` : refusal.reason || `Needs ${VALUE_MESSAGES.validValue}`;
}
