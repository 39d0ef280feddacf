import { TtykitError } from "../errors.js";

/** The most that a store's file, or an import, may take. */
export const LARGEST_STORE_BYTES = 16_777_216;

/** Its message completes the sentence "Cannot read the settings: …". */
export class Damage extends Error {}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A whole number in `size` little-endian bytes, in two's complement if it is negative. */
export function littleEndian(value: number | bigint, size: number): Uint8Array {
  const bytes = new Uint8Array(8);
  viewOf(bytes).setBigUint64(0, BigInt(value), true);
  return bytes.subarray(0, size);
}

export function unsignedOf(bytes: Uint8Array): bigint {
  return bytes.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > LARGEST_STORE_BYTES) {
    throw new TtykitError("INVALID_SETTING", `The settings take ${length} bytes, past the limit of 16 MiB`);
  }
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Reads fields from the front. Nothing is copied or allocated, so a false length costs nothing. */
export class Cursor {
  offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  isAtEnd(): boolean {
    return this.offset === this.bytes.length;
  }

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.offset) throw new Damage(`it ends inside the field at offset ${this.offset}`);
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  unsigned(size: number): number {
    return this.take(size).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  /** A length of `size` bytes, and then that many bytes. */
  counted(size: number): Uint8Array {
    return this.take(this.unsigned(size));
  }
}

export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
