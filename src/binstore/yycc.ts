// The files of YYCCommonplace's binstore. They name no types, so the declared settings say what the bytes mean.

import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { encodeUtf8 } from "../strings/utf8.js";
import { Cursor, concatenate, Damage, littleEndian, unsignedOf } from "./bytes.js";
import { decodeKey } from "./file-format.js";
import { type Contents, decodeRecord, encodeRecord, type Records, type StoredRecord, TYPES } from "./records.js";
import { type Schema, subjectOf } from "./schema.js";
import type { Setting } from "./setting.js";

const LENGTH_BYTES = 8;

function counted(bytes: Uint8Array): Uint8Array[] {
  return [littleEndian(bytes.length, LENGTH_BYTES), bytes];
}

/** Bytes that are not what the setting expects stay bytes, and so survive. */
function importValue(bytes: Uint8Array, declared: Setting | undefined): StoredRecord {
  const raw = { tag: TYPES.bytes.tag, bytes };
  if (!declared) return raw;
  const { type, choices } = declared["~codec"];
  if (choices) return (bytes.length === 1 && encodeRecord(choices[bytes[0] as number])) || raw;
  const isText = type.tag === TYPES.string.tag;
  if (isText && Number(unsignedOf(bytes.subarray(0, LENGTH_BYTES))) !== bytes.length - LENGTH_BYTES) return raw;
  const record = { tag: type.tag, bytes: isText ? bytes.subarray(LENGTH_BYTES) : bytes };
  return decodeRecord(record) === undefined ? raw : record;
}

/** A value as this layout holds it. */
export function untypedBytes({ tag, bytes }: StoredRecord): Uint8Array {
  return tag === TYPES.string.tag ? concatenate(counted(bytes)) : bytes;
}

function exportValue(key: string, stored: StoredRecord, declared: Setting | undefined): Uint8Array {
  const { type, choices } = declared?.["~codec"] ?? {};
  if (choices) {
    const index = choices.indexOf(decodeRecord(stored) as string);
    if (index <= 0xff) return Uint8Array.of(index);
    throw new TtykitError(
      "INVALID_SETTING",
      `${subjectOf(key)} holds choice ${index + 1}, and one byte has room for 256`,
    );
  }
  // The reader knows only the declared type, and the record may still be of an earlier one.
  return untypedBytes((type && encodeRecord(decodeRecord(stored), type)) ?? stored);
}

export function encodeYycc({ settings }: Schema, { version, records }: Contents): Uint8Array {
  const entries = [...records].flatMap(([key, record]) => [
    ...counted(encodeUtf8(key)),
    ...counted(exportValue(key, record, settings.get(key))),
  ]);
  return concatenate([littleEndian(version, LENGTH_BYTES), ...entries]);
}

export function decodeYycc({ settings, migrations }: Schema, file: Uint8Array): Contents {
  const cursor = new Cursor(file);
  const version = cursor.unsigned(LENGTH_BYTES);
  if (migrations.some(([target]) => target > version)) {
    const advice = "Import it into a store of that version, and pass that store's exportBytes() to importBytes";
    throw new TtykitError(
      "STORE_REFUSED",
      `Cannot import the settings: the types of version ${version} are not known here. ${advice}`,
    );
  }
  const records: Records = new Map();
  while (!cursor.isAtEnd()) {
    const key = decodeKey(cursor.counted(LENGTH_BYTES), records);
    records.set(key, importValue(cursor.counted(LENGTH_BYTES), settings.get(key)));
  }
  return { version, records };
}

/** The layout has no end mark, so a missing setting is the only sign of a cut between two entries. */
export function checkComplete({ settings }: Schema, records: Records): void {
  const missing = [...settings.keys()].find((key) => !records.has(key));
  if (missing === undefined) return;
  throw new Damage(`it has no ${quote(missing)}, so it may be cut short. If it is whole, pass { allowMissing: true }`);
}
