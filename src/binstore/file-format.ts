// docs/binstore-format.md specifies these bytes. Files that any release wrote must open for ever.

import { quote } from "../checks/quote.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { Cursor, concatenate, Damage, littleEndian, viewOf } from "./bytes.js";
import { type Contents, type Records, TYPES } from "./records.js";

let table: Uint32Array | undefined;

function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
}

/** The CRC-32 of zlib and PNG. It detects every change that lies within four bytes. */
function crc32(bytes: Uint8Array): number {
  table ??= Uint32Array.from({ length: 256 }, (_, byte) => remainderOf(byte));
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc = (crc >>> 8) ^ (table[(crc ^ (bytes[index] as number)) & 0xff] as number);
  }
  return ~crc >>> 0;
}

const MAGIC = Uint8Array.of(0x89, 0x54, 0x4b, 0x53, 0x0d, 0x0a, 0x1a, 0x0a);
const FORMAT = 1;
const LENGTH_OFFSET = 12;
const CHECKSUM_BYTES = 4;

export function encodeFile({ version, records }: Contents): Uint8Array {
  const parts = [MAGIC, littleEndian(FORMAT, 4), new Uint8Array(4), littleEndian(version, 4)];
  for (const [key, { tag, bytes }] of records) {
    const name = encodeUtf8(key);
    parts.push(littleEndian(name.length, 4), name, Uint8Array.of(tag), littleEndian(bytes.length, 4), bytes);
  }
  const file = concatenate([...parts, new Uint8Array(CHECKSUM_BYTES)]);
  viewOf(file).setUint32(LENGTH_OFFSET, file.length, true);
  viewOf(file).setUint32(file.length - CHECKSUM_BYTES, crc32(file.subarray(0, -CHECKSUM_BYTES)), true);
  return file;
}

/** The key of the next record. */
export function decodeKey(bytes: Uint8Array, earlier: Records): string {
  const key = TYPES.string.decode(bytes);
  if (key === undefined) throw new Damage("a key is not UTF-8");
  if (earlier.has(key)) throw new Damage(`the key ${quote(key)} comes twice`);
  return key;
}

/** The contents, or the number of a later format. Throws `Damage`. */
export function decodeFile(file: Uint8Array): Contents | number {
  if (file.length === 0) throw new Damage("it is empty");
  if (file.subarray(0, MAGIC.length).some((byte, index) => byte !== MAGIC[index])) {
    throw new Damage("it does not start as a settings file does");
  }
  const cursor = new Cursor(file.subarray(0, -CHECKSUM_BYTES));
  cursor.take(MAGIC.length);
  const format = cursor.unsigned(4);
  const length = cursor.unsigned(4);
  if (length !== file.length) throw new Damage(`it has ${file.length} bytes, where ${length} were written`);
  if (viewOf(file).getUint32(length - CHECKSUM_BYTES, true) !== crc32(file.subarray(0, -CHECKSUM_BYTES))) {
    throw new Damage("its checksum is wrong");
  }
  if (format !== FORMAT) return format;

  const version = cursor.unsigned(4);
  const records: Records = new Map();
  while (!cursor.isAtEnd()) {
    records.set(decodeKey(cursor.counted(4), records), { tag: cursor.unsigned(1), bytes: cursor.counted(4) });
  }
  return { version, records };
}
