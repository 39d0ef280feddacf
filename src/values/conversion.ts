import { quote, reasonOf } from "../checks/quote.js";
import { abandon, isPromise } from "../checks/shapes.js";
import { sanitize } from "../checks/text-argument.js";
import { type StandardSchema, validateBySchema } from "./standard-schema.js";

/** The words for a refused value. Each description of a type completes the sentence "… needs". */
export interface ValueMessages {
  /** `subject` is an option, an operand or a variable, and `value` is already quoted. */
  readonly wrongValue: (subject: string, expected: string, value: string) => string;
  /** The same when a function, a schema or `validate` gave its own reason. */
  readonly refusedValue: (subject: string, reason: string, value: string) => string;
  readonly wholeNumber: string;
  readonly number: string;
  readonly numberWithPoint: string;
  readonly trueOrFalse: string;
  readonly keyAndValue: string;
  readonly validValue: string;
  readonly textMatching: (pattern: string) => string;
  readonly oneOf: (choices: readonly string[]) => string;
  /** At least one of `min` and `max` is given. */
  readonly inRange: (kind: string, min: string | undefined, max: string | undefined) => string;

  // These are optional, so that a program which translates all of the above still compiles.
  readonly wholeNumberInRadix?: (radix: number) => string;
  /** `duration` and `byteSize` stand before a range. Their forms are for a text that cannot be read at all. */
  readonly duration?: string;
  readonly durationForm?: string;
  readonly byteSize?: string;
  readonly byteSizeForm?: string;
  readonly path?: string;
  readonly existingPath?: (kind: "file" | "directory" | undefined) => string;
  /** With no protocols, any is allowed. */
  readonly url?: (protocols: readonly string[]) => string;
  /** The reason to refuse a number of a config that is too large to be exact. */
  readonly lostDigits?: string;
}

export const VALUE_MESSAGES: Required<ValueMessages> = {
  wrongValue: (subject, expected, value) => `${subject} needs ${expected}, but got ${value}`,
  refusedValue: (subject, reason, value) => `${subject} cannot be ${value}: ${reason}`,
  wholeNumber: "a whole number",
  number: "a number",
  numberWithPoint: "a number written with a point, not a comma",
  trueOrFalse: "true or false (or 1, 0, yes, no, on, off)",
  keyAndValue: "KEY=VALUE",
  validValue: "a valid value",
  textMatching: (pattern) => `text that matches ${pattern}`,
  oneOf: (choices) => `one of ${choices.join(", ")}`,
  inRange: (kind, min, max) =>
    min === undefined
      ? `${kind} of at most ${max}`
      : max === undefined
        ? `${kind} of at least ${min}`
        : `${kind} from ${min} to ${max}`,
  wholeNumberInRadix: (radix) => `a whole number in base ${radix}`,
  duration: "a duration",
  durationForm: "a duration such as 500ms, 90s or 1h30m",
  byteSize: "a size",
  byteSizeForm: "a size such as 512, 1.5MB or 2KiB",
  path: "a path",
  existingPath: (kind) => `an existing ${kind ?? "file or directory"}`,
  url: (protocols) =>
    protocols.length > 0 ? `a URL that starts with ${protocols.join(": or ")}:` : "a URL such as https://example.com",
  lostDigits: "a number this large may have lost digits, so put it in quotes",
};

/** `judged` is what the code that gave the reason was handed, and so may quote: 731 for the text `0731`. */
export type Refusal = { readonly expected: string } | { readonly reason: string; readonly judged?: unknown };
export type Conversion<Value> = { readonly value: Value } | Refusal;

/** A word of `choice` that is more than a text. */
export interface ChoiceWord<Word extends string = string> {
  readonly value: Word;
  /** Further words that give this value. */
  readonly aliases?: readonly string[] | undefined;
  /** Shown in help, by Tab and by `askMissing`. */
  readonly description?: string | undefined;
  /** It is accepted, and never listed, completed or suggested. */
  readonly hidden?: boolean | undefined;
}

/** A built-in type of value, as `integer()` or `choice()` makes it. */
export interface ValueType<Value, Kind extends string = string> {
  readonly kind: Kind;
  /** The texts that it takes, if there is such a list. Aliases and hidden words are not in it. */
  readonly choices?: readonly string[] | undefined;
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
  /** The base in which a whole number is typed, if one was set. */
  readonly radix?: number | undefined;
  /** What a shell offers for it, if it is a path. */
  readonly complete?: "file" | "directory" | undefined;
  /** For ttykit's own use: a number as a user would type it, where that is not in plain decimal. */
  readonly "~format"?: ((value: number) => string) | undefined;
  /**
   * For ttykit's own use: what a value that the definition holds, such as a default, stands for. It throws to refuse.
   */
  readonly "~expand"?: ((value: unknown) => unknown) | undefined;
  /** For ttykit's own use: every word of a `choice`, if any of them is more than a text. */
  readonly "~words"?: readonly ChoiceWord[] | undefined;
  /** For ttykit's own use: the constraints that it was made with. */
  readonly "~constraints"?: object | undefined;
  /** For ttykit's own use: whether it can judge a value that is no text. */
  readonly "~isSchema"?: boolean | undefined;
  /** For ttykit's own use. */
  readonly "~convert": (text: string, messages: Required<ValueMessages>) => Conversion<Value>;
}

/** What turns text into a value: a built-in type, a Standard Schema, or a function that throws to refuse. */
export type ValueParser<Value = unknown> = ValueType<Value> | StandardSchema<Value> | ((text: string) => Value);

/** The value that a {@link ValueParser} gives. */
export type ValueOf<Parser> =
  Parser extends StandardSchema<infer Value>
    ? Value
    : Parser extends ValueType<infer Value>
      ? Value
      : Parser extends (text: string) => infer Value
        ? Value
        : never;

/** Any parser as a value type, or undefined if it is none. */
export function toValueType(parser: ValueParser): ValueType<unknown> | undefined {
  if (Object(parser) !== parser) return undefined;
  if ("~convert" in parser) return parser;
  if ("~standard" in parser)
    return { kind: "value", "~isSchema": true, "~convert": (text) => validateBySchema(parser, text) };
  return typeof parser === "function" ? { kind: "value", "~convert": (text) => ({ value: parser(text) }) } : undefined;
}

/** Converts a text. What a user's function throws becomes the reason. */
export function convert<Value>(
  type: ValueType<Value>,
  text: string,
  messages: Required<ValueMessages>,
): Conversion<Value> {
  try {
    return type["~convert"](text, messages);
  } catch (error) {
    return { reason: reasonOf(error) };
  }
}

export function describeRefusal(subject: string, text: unknown, refusal: Refusal, messages: ValueMessages): string {
  return "expected" in refusal
    ? messages.wrongValue(subject, refusal.expected, quote(text))
    : messages.refusedValue(subject, refusal.reason, quote(text));
}

/** The boolean that a word spells, in any letter case. */
export function toBoolean(text: string): boolean | undefined {
  return /^(?:1|true|yes|on)$/i.test(text) ? true : /^(?:0|false|no|off)$/i.test(text) ? false : undefined;
}

/** The choice that a text names: exactly, or in another letter case that leaves no doubt. */
export function findChoice<Word extends string>(choices: readonly Word[], text: string): Word | undefined {
  if (choices.includes(text as Word)) return text as Word;
  const [found, rival] = choices.filter((word) => word.toLowerCase() === text.toLowerCase());
  return rival === undefined ? found : undefined;
}

export interface Validated<Value> {
  /** Returns true to accept a value, or the reason to refuse it. */
  readonly validate?: ((value: Value) => boolean | string) | undefined;
}

export function validated<Value>(
  value: Value,
  constraints: Validated<Value>,
  messages: ValueMessages,
): Conversion<Value> {
  let outcome: boolean | string;
  try {
    // If it is no function, the engine's message reaches the user. A local variable's name would be shortened in it.
    outcome = constraints.validate === undefined || constraints.validate.call(undefined, value);
  } catch (error) {
    return { reason: reasonOf(error), judged: value };
  }
  if (typeof outcome === "string") return { reason: sanitize(outcome), judged: value };
  if (typeof outcome === "object" && isPromise(outcome)) return { reason: abandon(outcome) };
  return outcome ? { value } : { expected: messages.validValue };
}
