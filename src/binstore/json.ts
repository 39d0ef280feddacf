import { quote, reasonOf } from "../checks/quote.js";
import { DEFAULT_SETTINGS } from "../csconsole/input-options.js";
import { LineBuffer } from "../csconsole/line-buffer.js";
import { Damage } from "./bytes.js";
import { type Contents, decodeRecord, encodeRecord, type Records, type StoredValue, TYPES } from "./records.js";
import type { Schema } from "./schema.js";

function toJson(value: StoredValue | undefined): unknown {
  if (typeof value === "bigint") return { bigint: `${value}` };
  if (value instanceof Uint8Array)
    return { base64: btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join("")) };
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}

function fromJson(value: unknown): unknown {
  const { bigint, base64 } = Object(value) as { bigint?: unknown; base64?: unknown };
  if (typeof bigint === "string" && /^-?\d{1,20}$/.test(bigint)) return BigInt(bigint);
  const isBase64 = typeof base64 === "string" && base64.length % 4 === 0 && /^[\dA-Za-z+/]*={0,2}$/.test(base64);
  return isBase64 ? Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)) : value;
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
  let text = "";
  try {
    for (let line = buffer.take(); typeof line === "string"; line = buffer.take()) text += `${line}\n`;
  } catch {
    throw new Damage("it is neither UTF-8 nor UTF-16. Save it as UTF-8");
  }
  return text;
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
  if (TYPES.uint32.fit(version) === undefined || Object(settings) !== settings || Array.isArray(settings)) {
    throw new Damage('it must have the form { "version": 1, "settings": { … } }');
  }
  const records: Records = new Map();
  for (const [key, value] of Object.entries(settings as object)) {
    const type = version === schema.version ? schema.settings.get(key)?.["~codec"].type : undefined;
    const record = TYPES.string.fit(key) === undefined ? undefined : encodeRecord(fromJson(value), type);
    if (!record) throw new Damage(`the value of ${quote(key)} is ${quote(value)}, which cannot be stored`);
    records.set(key, record);
  }
  return { version: version as number, records };
}
