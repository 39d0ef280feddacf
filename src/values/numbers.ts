import { invalidDefinition } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { type Validated, type ValueMessages, type ValueType, validated } from "./conversion.js";
import { readBigint, readFloat, readInRadix, readInteger } from "./number-syntax.js";

/** Constraints of {@link integer}, {@link bigint} and {@link float}. The range includes its ends. */
export interface NumberConstraints<Value> extends Validated<Value> {
  readonly min?: Value | undefined;
  readonly max?: Value | undefined;
  readonly oneOf?: readonly Value[] | undefined;
}

/** Constraints of {@link integer}. */
export interface IntegerConstraints extends NumberConstraints<number> {
  /** The base in which it is typed, from 2 to 36. With 16, `ffff` and `0xffff` are 65535. */
  readonly radix?: number | undefined;
}

type Format = (value: number) => string;

function spell(value: number | bigint, format: Format | undefined): string {
  return format ? format(value as number) : `${value}`;
}

/** `format` gives a number as it is typed, where that is not in plain decimal. */
export function numeric<Value extends number | bigint>(
  kind: string,
  constraints: NumberConstraints<Value>,
  read: (text: string) => Value | undefined,
  expected: (text: string, messages: Required<ValueMessages>) => string,
  format?: Format,
): ValueType<Value> {
  const { min, max, oneOf } = constraints;
  if (min !== undefined && max !== undefined && min > max) throw invalidDefinition(`min ${min} is above max ${max}`);
  const choices = oneOf?.map((value) => spell(value, format));
  return {
    kind,
    min,
    max,
    choices,
    "~format": format,
    "~constraints": constraints,
    "~convert"(text, messages) {
      const value = read(text);
      const inRange = value !== undefined && (min === undefined || value >= min) && (max === undefined || value <= max);
      if (inRange && (!oneOf || oneOf.includes(value))) return validated(value, constraints, messages);
      return { expected: choices ? messages.oneOf(choices) : expected(text, messages) };
    },
  };
}

export function withRange(
  kind: string,
  range: NumberConstraints<number> | NumberConstraints<bigint>,
  messages: ValueMessages,
  format?: Format,
): string {
  const [min, max] = [range.min, range.max].map((end) => (end === undefined ? end : spell(end, format)));
  return min === undefined && max === undefined ? kind : messages.inRange(kind, min, max);
}

/**
 * A whole number in decimal, `0x`, `0o` or `0b`. One that a `number` cannot hold exactly is refused.
 *
 * @example option(integer({ min: 1, max: 65535 }))
 */
export function integer(constraints: IntegerConstraints = {}): ValueType<number> {
  const { radix } = constraints;
  if (radix !== undefined && !(Number.isInteger(radix) && radix >= 2 && radix <= 36))
    throw invalidDefinition(`a radix must be a whole number from 2 to 36, but got ${quote(radix)}`);
  const readAnySize = radix === undefined ? readInteger : (text: string) => readInRadix(text, radix);
  // The letters of NaN and Infinity are digits in some bases.
  const format =
    radix === undefined ? undefined : (value: number) => (Number.isFinite(value) ? value.toString(radix) : "∞");
  const read = (text: string): number | undefined => {
    const value = readAnySize(text);
    return Number.isSafeInteger(value) ? value : undefined;
  };
  const expected = (text: string, messages: Required<ValueMessages>): string => {
    const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = constraints;
    const isTooLarge = readAnySize(text) !== undefined && read(text) === undefined;
    const kind = radix === undefined || radix === 10 ? messages.wholeNumber : messages.wholeNumberInRadix(radix);
    return withRange(kind, isTooLarge ? { min, max } : constraints, messages, format);
  };
  const type = numeric("integer", constraints, read, expected, format);
  return radix === undefined ? type : { ...type, radix };
}

/** A whole number of any size, in decimal, `0x`, `0o` or `0b`. */
export function bigint(constraints: NumberConstraints<bigint> = {}): ValueType<bigint> {
  return numeric("integer", constraints, readBigint, (_, messages) =>
    withRange(messages.wholeNumber, constraints, messages),
  );
}

/** A finite number, such as `5.4`, `.5` or `-1e3`. */
export function float(constraints: NumberConstraints<number> = {}): ValueType<number> {
  return numeric("number", constraints, readFloat, (text, messages) =>
    /^[-+]?\d*,\d+$/.test(text) ? messages.numberWithPoint : withRange(messages.number, constraints, messages),
  );
}
