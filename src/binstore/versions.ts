import { quote, reasonOf } from "../checks/quote.js";
import { type Contents, decodeRecord, encodeRecord, type Records, type StoredValue } from "./records.js";
import { HIGHEST_VERSION, type Schema } from "./schema.js";

/** Why stored data is not used. */
export interface Rejection {
  /** Completes the sentence "Cannot read the settings: …". */
  readonly reason: string;
  /** A save may move older data aside. Any other must never be saved over. */
  readonly isOlder: boolean;
}

type Values = ReadonlyMap<string, StoredValue | undefined>;

function toRecords(schema: Schema, values: Values, old: Records, oldValues: Values): Records {
  // No migration can see a record of a type from a later release, so it stays.
  const records: Records = new Map([...old].filter(([key]) => !oldValues.has(key)));
  for (const [key, value] of values) {
    if (value === undefined) continue;
    const isUnchanged = Object.is(value, oldValues.get(key)) && !(value instanceof Uint8Array);
    const record = isUnchanged ? old.get(key) : encodeRecord(value, schema.settings.get(key)?.["~codec"].type);
    if (!record) throw new Error(`the new value of ${quote(key)} is ${quote(value)}, which cannot be stored`);
    records.set(key, record);
  }
  return records;
}

function migrate(schema: Schema, { version, records }: Contents): Records {
  const decoded = [...records].map(([key, record]) => [key, decodeRecord(record)] as const);
  const defined = (values: Iterable<readonly [string, StoredValue | undefined]>): [string, StoredValue][] =>
    [...values].filter((entry): entry is [string, StoredValue] => entry[1] !== undefined);
  const oldValues: Values = new Map(defined(decoded));
  let values = oldValues;
  for (const [target, step] of schema.migrations) {
    if (target <= version) continue;
    const result = step(Object.fromEntries(defined(values)));
    if (Object.prototype.toString.call(result) !== "[object Object]") {
      throw new Error(`the step to version ${target} must return the new values as a plain object`);
    }
    values = new Map(Object.entries(result));
  }
  return toRecords(schema, values, records, oldValues);
}

/** Applies the version strategy. Accepted newer contents keep their number, so that no migration runs twice. */
export function upgrade(schema: Schema, contents: Contents): Contents | Rejection {
  const { version, strategy } = schema;
  const found = contents.version;
  if (found === version || (found > version && found <= HIGHEST_VERSION && strategy === "acceptAll")) return contents;
  if (found > version) {
    return { reason: `its version ${found} is newer than this program's ${version}`, isOlder: false };
  }
  if (strategy === "onlyCurrent") {
    return { reason: `its version ${found} is older than this program's ${version}`, isOlder: true };
  }
  try {
    return { version, records: migrate(schema, contents) };
  } catch (error) {
    return { reason: `the migration from version ${found} failed: ${reasonOf(error)}`, isOlder: true };
  }
}

export function laterFormat(format: number): Rejection {
  return { reason: `its file format ${format} needs a later release of ttykit`, isOlder: false };
}

export const TOO_LARGE: Rejection = { reason: "it is larger than the limit of 16 MiB", isOlder: false };
