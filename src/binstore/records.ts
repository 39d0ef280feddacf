// How one value is laid out in bytes. docs/binstore-format.md specifies it, and a tag never changes its meaning.

import { decodeUtf8, describeInvalidUtf8, encodeUtf8 } from "../strings/utf8.js";
import { isSameBytes, littleEndian, unsignedOf, viewOf } from "./bytes.js";

/** A value as the file holds it. A choice is its word, and a custom value is what `serialize` gave. */
export type StoredValue = number | bigint | boolean | string | Uint8Array;

export interface StoredRecord {
  readonly tag: number;
  readonly bytes: Uint8Array;
}

export type Records = Map<string, StoredRecord>;

export interface Contents {
  /** The application's version. */
  readonly version: number;
  readonly records: Records;
}

export interface StoredType<Value extends StoredValue = StoredValue> {
  readonly tag: number;
  /** Undefined if it varies. */
  readonly size: number | undefined;
  /** Completes the sentence "… needs". */
  readonly expected: string;
  /** The value as this type holds it, or undefined if it cannot. */
  fit(value: unknown): Value | undefined;
  encode(value: Value): Uint8Array;
  /** Gets `size` bytes, and gives undefined if they mean nothing. */
  decode(bytes: Uint8Array): Value | undefined;
}

function integerType<Value extends number | bigint>(
  tag: number,
  bits: number,
  sign: "signed" | "unsigned",
  from: (value: bigint) => Value,
): StoredType<Value> {
  const wrap = (value: bigint): bigint => (sign === "signed" ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  const min = sign === "signed" ? -(1n << BigInt(bits - 1)) : 0n;
  return {
    tag,
    size: bits / 8,
    expected: `a whole number from ${min} to ${min + (1n << BigInt(bits)) - 1n}`,
    fit(value) {
      const whole = Number.isSafeInteger(value) ? BigInt(value as number) : value;
      return typeof whole === "bigint" && wrap(whole) === whole ? from(whole) : undefined;
    },
    encode: (value) => littleEndian(value, bits / 8),
    decode: (bytes) => from(wrap(unsignedOf(bytes))),
  };
}

function floatType(tag: number, bits: 32 | 64): StoredType<number> {
  return {
    tag,
    size: bits / 8,
    expected: bits === 32 ? "a finite number that fits 32 bits" : "a finite number",
    fit(value) {
      if (typeof value !== "number" && typeof value !== "bigint") return undefined;
      const rounded = bits === 32 ? Math.fround(Number(value)) : Number(value);
      return Number.isFinite(rounded) && (typeof value === "number" || BigInt(rounded) === value) ? rounded : undefined;
    },
    encode(value) {
      const bytes = new Uint8Array(bits / 8);
      viewOf(bytes)[`setFloat${bits}`](0, value, true);
      return bytes;
    },
    decode: (bytes) => viewOf(bytes)[`getFloat${bits}`](0, true),
  };
}

const booleanType: StoredType<boolean> = {
  tag: 11,
  size: 1,
  expected: "true or false",
  fit: (value) => (typeof value === "boolean" ? value : undefined),
  encode: (value) => Uint8Array.of(Number(value)),
  decode: ([byte]) => (byte === 0 || byte === 1 ? byte === 1 : undefined),
};

const stringType: StoredType<string> = {
  tag: 12,
  size: undefined,
  expected: "well-formed text",
  fit: (value) => (typeof value === "string" && !/[\ud800-\udfff]/u.test(value) ? value : undefined),
  encode: encodeUtf8,
  decode: (bytes) => (describeInvalidUtf8(bytes) ? undefined : decodeUtf8(bytes)),
};

// Bytes are copied both ways, so that a caller's later change does not reach the store.
const bytesType: StoredType<Uint8Array> = {
  tag: 13,
  size: undefined,
  expected: "a Uint8Array",
  fit: (value) => (value instanceof Uint8Array ? value : undefined),
  encode: (value) => new Uint8Array(value),
  decode: (bytes) => new Uint8Array(bytes),
};

export const TYPES = {
  int8: integerType(1, 8, "signed", Number),
  int16: integerType(2, 16, "signed", Number),
  int32: integerType(3, 32, "signed", Number),
  int64: integerType(4, 64, "signed", BigInt),
  uint8: integerType(5, 8, "unsigned", Number),
  uint16: integerType(6, 16, "unsigned", Number),
  uint32: integerType(7, 32, "unsigned", Number),
  uint64: integerType(8, 64, "unsigned", BigInt),
  float32: floatType(9, 32),
  float64: floatType(10, 64),
  boolean: booleanType,
  string: stringType,
  bytes: bytesType,
};

const TYPES_BY_TAG = new Map<number, StoredType>(Object.values(TYPES).map((type) => [type.tag, type]));

export function isSameRecord(a: StoredRecord, b: StoredRecord | undefined): boolean {
  return a.tag === b?.tag && isSameBytes(a.bytes, b.bytes);
}

/** Undefined if the record is malformed, or of a type from a later release. */
export function decodeRecord({ tag, bytes }: StoredRecord): StoredValue | undefined {
  const type = TYPES_BY_TAG.get(tag);
  return type && (type.size ?? bytes.length) === bytes.length ? type.decode(bytes) : undefined;
}

/** A record in the preferred type if that can hold the value, and otherwise in the value's own. */
export function encodeRecord(value: unknown, preferred?: StoredType): StoredRecord | undefined {
  const own =
    typeof value === "bigint" ? [TYPES.int64, TYPES.uint64] : [TYPES.float64, booleanType, stringType, bytesType];
  for (const type of [...(preferred ? [preferred] : []), ...own] as StoredType[]) {
    const fitted = type.fit(value);
    if (fitted !== undefined) return { tag: type.tag, bytes: type.encode(fitted) };
  }
  return undefined;
}
