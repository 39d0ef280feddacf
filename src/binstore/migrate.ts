import { quote, reasonOf } from "../checks/quote.js";
import { isRecord } from "../checks/shapes.js";
import { ifPossible } from "../host/attempt.js";
import { type Contents, decodeRecord, encodeRecord, type Records, type StoredValue, TYPES } from "./records.js";
import type { Migration, Schema, StoreProblem } from "./schema.js";

/** Contents that can be used, and the keys that a migration lost on the way. */
export interface Upgraded extends Contents {
  readonly losses?: readonly StoreProblem[];
}

type Values = ReadonlyMap<string, StoredValue | undefined>;

function toContents(schema: Schema, values: Values, old: Contents, oldValues: Values): Upgraded {
  // No migration can see a record of a type from a later release, so it stays.
  const records: Records = new Map([...old.records].filter(([key]) => !oldValues.has(key)));
  const losses: StoreProblem[] = [];
  for (const [key, value] of values) {
    if (value === undefined) continue;
    const isUnchanged = Object.is(value, oldValues.get(key)) && !(value instanceof Uint8Array);
    const record = isUnchanged ? old.records.get(key) : encodeRecord(value, schema.settings.get(key)?.["~codec"].type);
    if (record && TYPES.string.fit(key) !== undefined) records.set(key, record);
    else {
      const cause = `the new value of ${quote(key)} is ${quote(value)}, which cannot be stored`;
      losses.push({ key, message: `In the migration from version ${old.version}, ${cause}. The key is left unset` });
    }
  }
  return { version: schema.version, records, losses };
}

function setValues(values: Iterable<readonly [string, StoredValue | undefined]>): [string, StoredValue][] {
  return [...values].filter((entry): entry is [string, StoredValue] => entry[1] !== undefined);
}

/** Runs a step that has thrown once more, to see which key it last looked for in vain: the usual cause. */
function unsetKeyReadBy(step: Migration, values: Values): string | undefined {
  let unset: string | undefined;
  const watched = new Proxy(Object.fromEntries(setValues(values)), {
    get(target, key) {
      if (typeof key === "string" && !(key in target)) unset = key;
      return Reflect.get(target, key);
    },
  });
  ifPossible(() => step(watched));
  return unset;
}

function runStep(target: number, step: Migration, values: Values): Values {
  let result: ReturnType<Migration>;
  try {
    result = step(Object.fromEntries(setValues(values)));
  } catch (error) {
    const unset = unsetKeyReadBy(step, values);
    throw unset === undefined ? error : new Error(`${reasonOf(error)} (it read ${quote(unset)}, which was never set)`);
  }
  if (!isRecord(result)) throw new Error(`the step to version ${target} must return the new values as a plain object`);
  return new Map(Object.entries(result));
}

/** Brings older contents to the schema's version. Throws if a step does. */
export function migrate(schema: Schema, old: Contents): Upgraded {
  const oldValues: Values = new Map(setValues([...old.records].map(([key, record]) => [key, decodeRecord(record)])));
  let values = oldValues;
  for (const [target, step] of schema.migrations) if (target > old.version) values = runStep(target, step, values);
  return toContents(schema, values, old, oldValues);
}
