import { quote, reasonOf } from "../checks/quote.js";
import { DEFAULT_SETTINGS } from "../csconsole/lines/input-options.js";
import { LineBuffer } from "../csconsole/lines/line-buffer.js";
import { Damage } from "./bytes.js";
import { type Contents, decodeRecord, encodeRecord, type Records, type StoredValue, TYPES } from "./records.js";
import type { Schema } from "./schema.js";

/** Far fewer than a call can take as arguments, and a multiple of three, so that no piece needs padding. */
const BASE64_PIECE_BYTES = 6144;

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BASE64_PIECE_BYTES)
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BASE64_PIECE_BYTES)));
  return text;
}

function fromBase64(text: string): Uint8Array {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

function toJson(value: StoredValue | undefined): unknown {
  if (typeof value === "bigint") return { bigint: `${value}` };
  if (value instanceof Uint8Array) return { base64: toBase64(value) };
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}

function fromJson(value: unknown): unknown {
  const { bigint, base64 } = Object(value) as { bigint?: unknown; base64?: unknown };
  if (typeof bigint === "string" && /^-?\d{1,20}$/.test(bigint)) return BigInt(bigint);
  const isBase64 = typeof base64 === "string" && base64.length % 4 === 0 && /^[\dA-Za-z+/]*={0,2}$/.test(base64);
  return isBase64 ? fromBase64(base64) : value;
}

export function encodeJson({ version, records }: Contents): string {
  const settings = Object.fromEntries([...records].map(([key, record]) => [key, toJson(decodeRecord(record))]));
  return `${JSON.stringify({ version, settings }, undefined, 2)}\n`;
}

/** The text of a file in any encoding that announces itself. */
function textOf(bytes: Uint8Array): string {
  const buffer = new LineBuffer("the file", DEFAULT_SETTINGS);
  buffer.push(bytes);
  buffer.push(null);
  const lines: string[] = [];
  try {
    for (let line = buffer.take(); typeof line === "string"; line = buffer.take()) lines.push(line);
  } catch {
    throw new Damage(`line ${lines.length + 1} is neither UTF-8 nor UTF-16. Save the file as UTF-8`);
  }
  return lines.join("\n");
}

function parseJson(text: string): { version?: unknown; settings?: unknown } {
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    throw new Damage(`it is not JSON: ${reasonOf(error)}`);
  }
}

export function decodeJson(schema: Schema, json: string | Uint8Array): Contents {
  const { version, settings } = parseJson(typeof json === "string" ? json.replace(/^\ufeff/, "") : textOf(json));
  if (version === undefined || Object(settings) !== settings || Array.isArray(settings)) {
    throw new Damage('it must have the form { "version": 1, "settings": { … } }');
  }
  if (TYPES.uint32.fit(version) === undefined)
    throw new Damage(`its "version" needs ${TYPES.uint32.expected}, but is ${quote(version)}`);
  const records: Records = new Map();
  for (const [key, value] of Object.entries(settings as object)) {
    const type = version === schema.version ? schema.settings.get(key)?.["~codec"].type : undefined;
    const record = TYPES.string.fit(key) === undefined ? undefined : encodeRecord(fromJson(value), type);
    if (!record) throw new Damage(`the value of ${quote(key)} is ${quote(value)}, which cannot be stored`);
    records.set(key, record);
  }
  return { version: version as number, records };
}

/** Older JSON is read with no types, for its migrations. What is left for a float32 is rounded, as `set` would do. */
export function roundFloats({ settings }: Schema, records: Records): void {
  for (const [key, record] of records) {
    if (settings.get(key)?.["~codec"].type.tag === TYPES.float32.tag && record.tag === TYPES.float64.tag)
      records.set(key, encodeRecord(decodeRecord(record), TYPES.float32) ?? record);
  }
}
