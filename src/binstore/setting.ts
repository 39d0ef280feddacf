import { quote, reasonOf } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { type Conversion, describeRefusal, VALUE_MESSAGES, type Validated, validated } from "../values/conversion.js";
import type { NoInference } from "../values/no-inference.js";
import { decodeRecord, encodeRecord, type StoredRecord, type StoredType, type StoredValue, TYPES } from "./records.js";

interface Codec<Value> {
  readonly type: StoredType;
  /** The words of a choice. */
  readonly choices?: readonly string[];
  toStored(value: Value): unknown;
  /** Checks a stored value against the type and its constraints. */
  fromStored(stored: unknown): Conversion<Value>;
  /** The default, whatever its checks would say by now. A setting that release 0.1.0 made lacks this. */
  uncheckedDefault?(): Value;
}

/** The type, default and constraints of one key, as `setting` makes them. */
export interface Setting<Value = unknown> {
  /** For ttykit's own use. */
  readonly "~codec": Codec<Value>;
  /** For ttykit's own use. */
  readonly "~default": StoredRecord;
}

interface Options<Value> extends Validated<Value> {
  /** The value until one is set. */
  readonly default: Value;
}

interface NumberOptions<Value> extends Options<Value> {
  readonly min?: Value | undefined;
  readonly max?: Value | undefined;
  readonly oneOf?: readonly Value[] | undefined;
}

interface StringOptions extends Options<string> {
  readonly pattern?: RegExp | undefined;
}

interface CustomOptions<Value> extends Options<Value> {
  /** It can throw to refuse a value. */
  readonly serialize: (value: Value) => Uint8Array;
  /** It can throw to refuse the bytes. */
  readonly deserialize: (bytes: Uint8Array) => Value;
}

/** The value of a record, or why it does not fit the setting. */
export function readRecord<Value>(codec: Codec<Value>, record: StoredRecord): Conversion<Value> {
  const stored = decodeRecord(record);
  try {
    return stored === undefined ? { reason: "its bytes cannot be decoded" } : codec.fromStored(stored);
  } catch (error) {
    return { reason: reasonOf(error) };
  }
}

/** The value of a record, or the default if there is none that fits. */
export function valueOrDefault<Value>(declared: Setting<Value>, record: StoredRecord | undefined): Value {
  const codec = declared["~codec"];
  const stored = record && readRecord(codec, record);
  if (stored && "value" in stored) return stored.value;
  if (codec.uncheckedDefault) return codec.uncheckedDefault();
  const outcome = readRecord(codec, declared["~default"]);
  return "value" in outcome ? outcome.value : (decodeRecord(declared["~default"]) as Value);
}

/** The record of a value, or the message that refuses it. It is read back, so what is set can always be loaded. */
export function toRecord<Value>(subject: string, codec: Codec<Value>, value: Value): StoredRecord | string {
  let record: StoredRecord | undefined;
  try {
    record = encodeRecord(codec.toStored(value), codec.type);
  } catch (error) {
    return describeRefusal(subject, value, { reason: reasonOf(error) }, VALUE_MESSAGES);
  }
  const outcome = record ? readRecord(codec, record) : { expected: codec.type.expected };
  return "value" in outcome ? (record as StoredRecord) : describeRefusal(subject, value, outcome, VALUE_MESSAGES);
}

function define<Stored extends StoredValue, Value = Stored>(
  type: StoredType<Stored>,
  options: Options<Value>,
  check: (stored: Stored) => Conversion<Value>,
  more: Partial<Codec<Value>> = {},
): Setting<Value> {
  const codec: Codec<Value> = {
    type,
    toStored: (value) => value,
    fromStored(stored) {
      const fitted = type.fit(stored);
      // A number that was stored as another type must not be rounded on its way to this one.
      const isRounded = typeof stored === "number" && Number(fitted) !== stored;
      const outcome = fitted === undefined || isRounded ? { expected: type.expected } : check(fitted);
      return "value" in outcome ? validated(outcome.value, options, VALUE_MESSAGES) : outcome;
    },
    uncheckedDefault() {
      // Decoded afresh, so that a caller's change to it does not last.
      const outcome = readRecord({ ...codec, fromStored: (stored) => check(stored as Stored) }, record as StoredRecord);
      return "value" in outcome ? outcome.value : options.default;
    },
    ...more,
  };
  const record = toRecord("The default of a setting", codec, options?.default);
  if (typeof record === "string") throw new TtykitError("INVALID_DEFINITION", record);
  return { "~codec": codec, "~default": record };
}

function numeric<Value extends number | bigint>(
  type: StoredType<Value>,
): (options: NumberOptions<Value>) => Setting<Value> {
  // A float32 limit is rounded as the values are, or 0.1 would lie above a maximum of 0.1.
  const rounded = (limit: Value): Value => type.fit(limit) ?? limit;
  return (options) =>
    define(type, options, (value): Conversion<Value> => {
      const { min, max, oneOf } = options;
      if (oneOf && !oneOf.map(rounded).includes(value)) return { expected: VALUE_MESSAGES.oneOf(oneOf.map(String)) };
      if ((min === undefined || value >= rounded(min)) && (max === undefined || value <= rounded(max)))
        return { value };
      return { expected: VALUE_MESSAGES.inRange(VALUE_MESSAGES.number, min?.toString(), max?.toString()) };
    });
}

/**
 * The types of settings. Each takes a `default`, and a `validate` function if there is more to check.
 *
 * @example setting.uint16({ default: 8080, min: 1 })
 */
export const setting = {
  /** A whole number from -128 to 127. */
  int8: numeric(TYPES.int8),
  /** A whole number from -32,768 to 32,767. */
  int16: numeric(TYPES.int16),
  /** A signed whole number of 32 bits. */
  int32: numeric(TYPES.int32),
  /** A signed `bigint` of 64 bits. */
  int64: numeric(TYPES.int64),
  /** A whole number from 0 to 255. */
  uint8: numeric(TYPES.uint8),
  /** A whole number from 0 to 65,535. */
  uint16: numeric(TYPES.uint16),
  /** An unsigned whole number of 32 bits. */
  uint32: numeric(TYPES.uint32),
  /** An unsigned `bigint` of 64 bits. */
  uint64: numeric(TYPES.uint64),
  /** A finite number, rounded to 32 bits. */
  float32: numeric(TYPES.float32),
  /** A finite number. */
  float64: numeric(TYPES.float64),
  /** True or false. */
  boolean: (options: Options<boolean>): Setting<boolean> => define(TYPES.boolean, options, (value) => ({ value })),
  /** Any bytes. */
  bytes: (options: Options<Uint8Array>): Setting<Uint8Array> => define(TYPES.bytes, options, (value) => ({ value })),
  /** Text. */
  string: (options: StringOptions): Setting<string> =>
    define(TYPES.string, options, (value) =>
      options.pattern && value.search(options.pattern) < 0
        ? { expected: VALUE_MESSAGES.textMatching(`${options.pattern}`) }
        : { value },
    ),
  /** One of a list of words. The word is stored, so the list can change its order. */
  choice: <const Word extends string>(choices: readonly Word[], options: Options<NoInference<Word>>): Setting<Word> =>
    define<string, Word>(
      TYPES.string,
      options,
      (word) =>
        choices.includes(word as Word)
          ? { value: word as Word }
          : { expected: VALUE_MESSAGES.oneOf(choices.map(quote)) },
      { choices },
    ),
  /** A value of your own, kept as bytes. */
  custom: <Value>(options: CustomOptions<Value>): Setting<Value> =>
    define(TYPES.bytes, options, (bytes) => ({ value: options.deserialize(bytes) }), { toStored: options.serialize }),
};
