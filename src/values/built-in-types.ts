import { invalidDefinition } from "../checks/invalid-definition.js";
import { quote } from "../checks/quote.js";
import { sanitize } from "../checks/sanitize.js";
import {
  findChoice,
  toBoolean,
  toValueType,
  type Validated,
  type ValueMessages,
  type ValueOf,
  type ValueParser,
  type ValueType,
  validated,
} from "./conversion.js";
import { readBigint, readFloat, readInteger } from "./number-syntax.js";

/** Constraints of {@link string}. */
export interface StringConstraints extends Validated<string> {
  readonly pattern?: RegExp | undefined;
}

/** Constraints of {@link integer}, {@link bigint} and {@link float}. The range includes its ends. */
export interface NumberConstraints<Value> extends Validated<Value> {
  readonly min?: Value | undefined;
  readonly max?: Value | undefined;
  readonly oneOf?: readonly Value[] | undefined;
}

function numeric<Value extends number | bigint>(
  kind: string,
  constraints: NumberConstraints<Value>,
  read: (text: string) => Value | undefined,
  expected: (text: string, messages: ValueMessages) => string,
): ValueType<Value> {
  const { min, max, oneOf } = constraints;
  if (min !== undefined && max !== undefined && min > max) throw invalidDefinition(`min ${min} is above max ${max}`);
  const choices = oneOf?.map(String);
  return {
    kind,
    min,
    max,
    choices,
    "~convert"(text, messages) {
      const value = read(text);
      const inRange = value !== undefined && (min === undefined || value >= min) && (max === undefined || value <= max);
      if (inRange && (!oneOf || oneOf.includes(value))) return validated(value, constraints, messages);
      return { expected: choices ? messages.oneOf(choices) : expected(text, messages) };
    },
  };
}

function withRange(
  kind: string,
  { min, max }: NumberConstraints<number> | NumberConstraints<bigint>,
  messages: ValueMessages,
): string {
  return min === undefined && max === undefined ? kind : messages.inRange(kind, min?.toString(), max?.toString());
}

/** Text, exactly as it was typed. */
export function string(constraints: StringConstraints = {}): ValueType<string> {
  const { pattern } = constraints;
  return {
    kind: "string",
    // Unlike test, search ignores the lastIndex of a global pattern.
    "~convert": (text, messages) =>
      pattern && text.search(pattern) < 0
        ? { expected: messages.textMatching(`${pattern}`) }
        : validated(text, constraints, messages),
  };
}

/**
 * A whole number in decimal, `0x`, `0o` or `0b`. One that a `number` cannot hold exactly is refused.
 *
 * @example option(integer({ min: 1, max: 65535 }))
 */
export function integer(constraints: NumberConstraints<number> = {}): ValueType<number> {
  const read = (text: string): number | undefined => {
    const value = readInteger(text);
    return Number.isSafeInteger(value) ? value : undefined;
  };
  return numeric("integer", constraints, read, (text, messages) => {
    const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = constraints;
    const isTooLarge = readInteger(text) !== undefined && read(text) === undefined;
    return withRange(messages.wholeNumber, isTooLarge ? { min, max } : constraints, messages);
  });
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

/** `true`, `yes`, `on` or `1`, or their opposites, in any letter case. */
export function boolean(): ValueType<boolean> {
  return {
    kind: "boolean",
    "~convert"(text, messages) {
      const value = toBoolean(text);
      return value === undefined ? { expected: messages.trueOrFalse } : { value };
    },
  };
}

/**
 * One of a list of words, in any letter case that leaves no doubt.
 *
 * @example option(choice(["debug", "info"]))
 */
export function choice<const Word extends string>(choices: readonly Word[]): ValueType<Word> {
  if (choices.length === 0) throw invalidDefinition("choice needs at least one word");
  return {
    kind: "choice",
    choices,
    "~convert"(text, messages) {
      const value = findChoice(choices, text);
      return value === undefined ? { expected: messages.oneOf(choices.map(sanitize)) } : { value };
    },
  };
}

export function checkedValueType(parser: ValueParser): ValueType<unknown> {
  const type = toValueType(parser);
  // Passing `string` for `string()` would otherwise work as a function from text to a value type.
  const isUncalled =
    typeof parser === "function" &&
    [string, integer, bigint, float, boolean, choice, keyValue].includes(parser as never);
  if (isUncalled) throw invalidDefinition(`call the value type, as in ${parser.name}()`);
  if (type) return type;
  throw invalidDefinition(
    `a value type must be one such as string(), a function or a schema, but got ${quote(parser)}`,
  );
}

/**
 * `KEY=VALUE` words, gathered into one object with no prototype. Values are text unless a type is given.
 *
 * @example option(keyValue(), { short: "D" })
 */
export function keyValue<Parser extends ValueParser = ValueType<string>>(
  values?: Parser,
): ValueType<Record<string, ValueOf<Parser>>, "keyValue"> {
  const type = checkedValueType(values ?? string());
  return {
    kind: "keyValue",
    "~convert"(text, messages) {
      const equals = text.indexOf("=");
      if (equals < 1) return { expected: messages.keyAndValue };
      const conversion = type["~convert"](text.slice(equals + 1), messages);
      return "value" in conversion
        ? { value: { [text.slice(0, equals)]: conversion.value as ValueOf<Parser> } }
        : conversion;
    },
  };
}
