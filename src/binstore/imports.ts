// Data from outside the store's own file. An import succeeds whole, or throws.

import { invalidArgument } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { Damage, LARGEST_STORE_BYTES } from "./bytes.js";
import { decodeFile } from "./file-format.js";
import { decodeJson, roundFloats } from "./json.js";
import type { Upgraded } from "./migrate.js";
import { type Contents, isSameRecord } from "./records.js";
import { listMisfits, type Schema, type StoreReport } from "./schema.js";
import { laterFormat, TOO_LARGE, upgrade } from "./versions.js";
import { checkComplete, decodeYycc } from "./yycc.js";

export interface Imported extends StoreReport {
  readonly contents: Upgraded;
}

function refuse(reason: string): never {
  throw new TtykitError("STORE_REFUSED", `Cannot import the settings: ${reason}`);
}

function importWith(schema: Schema, decode: () => Contents | number, check?: (contents: Contents) => void): Imported {
  try {
    const decoded = decode();
    const contents = typeof decoded === "number" ? laterFormat(decoded) : upgrade(schema, decoded);
    if (!("records" in contents)) refuse(contents.reason);
    check?.(contents);
    return {
      contents,
      status: contents === decoded ? "loaded" : "migrated",
      problems: [...(contents.losses ?? []), ...listMisfits(schema, contents.records)],
    };
  } catch (error) {
    throw error instanceof Damage
      ? new TtykitError("INVALID_DATA", `Cannot import the settings: ${error.message}`)
      : error;
  }
}

/** Records point into the bytes that they came from, so those are copied. */
function copyOf(bytes: Uint8Array): Uint8Array {
  if (!(bytes instanceof Uint8Array)) throw invalidArgument("An import", "a Uint8Array", bytes);
  return bytes.length > LARGEST_STORE_BYTES ? refuse(TOO_LARGE.reason) : new Uint8Array(bytes);
}

export function importBytes(schema: Schema, bytes: Uint8Array): Imported {
  return importWith(schema, () => decodeFile(copyOf(bytes)));
}

export function importYycc(schema: Schema, bytes: Uint8Array, allowMissing: boolean): Imported {
  const check = ({ records }: Contents): void => (allowMissing ? undefined : checkComplete(schema, records));
  return importWith(schema, () => decodeYycc(schema, copyOf(bytes)), check);
}

/** People edit JSON, so a wrong value is an error, and a key that may be misspelt is a problem. */
export function importJson(schema: Schema, json: string | Uint8Array): Imported {
  if (typeof json !== "string" && !(json instanceof Uint8Array))
    throw invalidArgument("importJson", "text or a Uint8Array", json);
  // Base64 and escapes make JSON larger than the settings in it.
  if (json.length > 4 * LARGEST_STORE_BYTES) refuse("it is larger than the limit of 64 MiB for JSON");
  const imported = importWith(schema, () => decodeJson(schema, json));
  const { records, losses = [] } = imported.contents;
  if (imported.status === "migrated") roundFloats(schema, records);
  // An export holds the defaults, and must come back in even if `validate` has since turned against one.
  const chosen = [...records].filter(([key, record]) => !isSameRecord(record, schema.settings.get(key)?.["~default"]));
  const misfits = listMisfits(schema, new Map(chosen)).map(({ message }) => message);
  if (misfits.length > 0) throw new TtykitError("INVALID_SETTING", misfits.join(". "));
  const unknown = [...records.keys()].filter((key) => !schema.settings.has(key));
  const problems = [...losses, ...unknown.map((key) => ({ key, message: `There is no setting ${quote(key)}` }))];
  return { ...imported, problems };
}
