import { checkFileName, invalidArgument } from "../checks/arguments.js";
import { reasonOf } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { absolutePath } from "../host/files/read-write.js";
import { userFolder } from "../host/files/user-folders.js";
import { runtimeProcess } from "../host/runtime.js";
import { encodeFile } from "./file-format.js";
import { type Imported, importBytes, importJson, importYycc } from "./imports.js";
import { encodeJson } from "./json.js";
import { load } from "./load.js";
import type { Contents, Records, StoredRecord } from "./records.js";
import { transact } from "./save.js";
import {
  createSchema,
  misfitOf,
  type Schema,
  type Settings,
  type StoreOptions,
  type StoreReport,
  settingOf,
  subjectOf,
  withDefaults,
} from "./schema.js";
import { readRecord, type Setting, toRecord } from "./setting.js";
import { encodeYycc } from "./yycc.js";

type ValuesOf<Declared> = {
  -readonly [Key in keyof Declared]: Declared[Key] extends Setting<infer Value> ? Value : never;
} & {};

/** Typed settings, made by {@link openStore}. Changes stay in memory until `save` or `update`. */
export interface Store<Values = Record<string, unknown>> {
  /** The absolute path of the file, or undefined for a store in memory. */
  readonly path: string | undefined;
  /** What opening found. Damage that a later save finds replaces it. */
  readonly report: StoreReport;
  /** The value of a key, or its default. */
  get<Key extends keyof Values & string>(key: Key): Values[Key];
  /** Changes a value. One outside its constraints throws, and the old one stays. */
  set<Key extends keyof Values & string>(key: Key, value: Values[Key]): void;
  /** Takes one key back to its default, or every declared key. */
  reset(key?: keyof Values & string): void;
  /** Every value by its key. */
  values(): Values;
  /** Only the values that have been set, as the `config` of a parser needs them. */
  values(options: { readonly defaults: boolean }): Partial<Values>;
  /** Writes the changes on top of what the file holds now. */
  save(): void;
  /** Locks, reads again, changes one value and saves. Returns the new value. `change` may be called again. */
  update<Key extends keyof Values & string>(key: Key, change: (value: Values[Key]) => Values[Key]): Values[Key];
  /** The bytes of a settings file. */
  exportBytes(): Uint8Array;
  /** Replaces every value with those of a settings file. */
  importBytes(bytes: Uint8Array): StoreReport;
  /** Every value as JSON text, defaults included. */
  exportJson(): string;
  /** Replaces every value with those of JSON text, or of a JSON file's bytes. */
  importJson(json: string | Uint8Array): StoreReport;
  /** Every value in the layout of YYCCommonplace's binstore, defaults included. */
  exportYycc(): Uint8Array;
  /** Replaces every value with those of a YYCCommonplace file. It must hold every key, unless `allowMissing` is set. */
  importYycc(bytes: Uint8Array, options?: { readonly allowMissing?: boolean | undefined }): StoreReport;
}

function locate({ path, app }: StoreOptions): string | undefined {
  if (path === undefined && app === undefined) return undefined;
  if (path !== undefined && app !== undefined)
    throw new TtykitError("INVALID_ARGUMENT", 'Give a store "path" or "app", not both');
  if (!runtimeProcess())
    throw new TtykitError("UNSUPPORTED", "Cannot open a store's file: there are none here, as in a browser");
  if (path === "") throw invalidArgument('The option "path"', "a path", path);
  if (app !== undefined) checkFileName('The option "app"', app);
  try {
    return absolutePath(path ?? `${userFolder(app as string, "config")}/settings.bin`);
  } catch (cause) {
    throw new TtykitError("READ_FAILED", `Cannot find the settings: ${reasonOf(cause)}`, { cause });
  }
}

function valueIn(schema: Schema, records: Records, key: string): unknown {
  const declared = settingOf(schema, key);
  const record = records.get(key);
  const stored = record && readRecord(declared["~codec"], record);
  const outcome = stored && "value" in stored ? stored : readRecord(declared["~codec"], declared["~default"]);
  return (outcome as { value: unknown }).value;
}

function checkedRecord(schema: Schema, key: string, value: unknown): StoredRecord {
  const record = toRecord(subjectOf(key), settingOf(schema, key)["~codec"], value);
  if (typeof record === "string") throw new TtykitError("INVALID_SETTING", record);
  return record;
}

function createStore(schema: Schema, path: string | undefined): Store {
  const empty = (): Contents => ({ version: schema.version, records: new Map() });
  const opened = path === undefined ? undefined : load(schema, path);
  let report: StoreReport = { status: opened?.status ?? "missing", problems: opened?.problems ?? [] };
  let contents = opened?.contents ?? empty();
  const changedKeys = new Set<string>();

  const withChanges = (base: Records): Records => {
    const records = new Map(base);
    for (const key of changedKeys) {
      const record = contents.records.get(key);
      if (record) records.set(key, record);
      else records.delete(key);
    }
    return records;
  };
  const saveWith = (edit?: (records: Records) => [key: string, record: StoredRecord]): void => {
    if (path === undefined)
      throw new TtykitError("UNSUPPORTED", 'Cannot save a store that has no file; give it "path" or "app"');
    const { loaded, saved } = transact(schema, path, (found) => {
      // With both copies damaged, the last good one is the one in memory.
      const base = found.contents ?? (found.status === "damaged" ? contents : empty());
      const edited = edit?.(withChanges(base.records));
      // The edit may have set other keys too.
      const records = withChanges(base.records);
      if (edited) records.set(...edited);
      return { version: Math.max(base.version, contents.version), records };
    });
    if (["recovered", "damaged", "refused"].includes(loaded.status))
      report = { status: loaded.status, problems: loaded.problems };
    contents = saved;
    changedKeys.clear();
  };
  const adopt = ({ contents: imported, status, problems }: Imported): StoreReport => {
    for (const key of [...schema.settings.keys(), ...imported.records.keys()]) changedKeys.add(key);
    const unknown = [...contents.records].filter(([key]) => !changedKeys.has(key));
    contents = {
      version: Math.max(contents.version, imported.version),
      records: new Map([...imported.records, ...unknown]),
    };
    return { status, problems };
  };
  const complete = (): Contents => ({ ...contents, records: withDefaults(schema, contents.records) });
  const isSet = (key: string): boolean => {
    const record = contents.records.get(key);
    return record !== undefined && misfitOf(schema, key, record) === undefined;
  };

  return {
    path,
    get report() {
      return report;
    },
    get: (key) => valueIn(schema, contents.records, key),
    set(key, value) {
      contents.records.set(key, checkedRecord(schema, key, value));
      changedKeys.add(key);
    },
    reset(only) {
      if (only !== undefined) settingOf(schema, only);
      for (const key of only === undefined ? schema.settings.keys() : [only]) {
        contents.records.delete(key);
        changedKeys.add(key);
      }
    },
    values({ defaults } = { defaults: true }) {
      const keys = [...schema.settings.keys()].filter((key) => defaults || isSet(key));
      return Object.fromEntries(keys.map((key) => [key, valueIn(schema, contents.records, key)]));
    },
    save: () => saveWith(),
    update(key, change) {
      saveWith((records) => [key, checkedRecord(schema, key, change(valueIn(schema, records, key)))]);
      return valueIn(schema, contents.records, key);
    },
    exportBytes: () => encodeFile(contents),
    importBytes: (bytes) => adopt(importBytes(schema, bytes)),
    exportJson: () => encodeJson(complete()),
    importJson: (json) => adopt(importJson(schema, json)),
    exportYycc: () => encodeYycc(schema, complete()),
    importYycc: (bytes, { allowMissing = false } = {}) => adopt(importYycc(schema, bytes, allowMissing)),
  };
}

/**
 * Reads a settings file, and writes nothing. A missing, damaged or refused file gives defaults; see `report`.
 *
 * @example openStore({ app: "notes", settings: { runs: setting.int32({ default: 0 }) } })
 */
export function openStore<Declared extends Settings>(options: StoreOptions<Declared>): Store<ValuesOf<Declared>> {
  return createStore(createSchema(options), locate(options)) as Store<ValuesOf<Declared>>;
}
