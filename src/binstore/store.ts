import { checkFileName, checkOptions, invalidArgument } from "../checks/arguments.js";
import { reasonOf } from "../checks/quote.js";
import { abandon, isPromise } from "../checks/shapes.js";
import { TtykitError } from "../errors.js";
import { absolutePath, isPath } from "../host/files/read-write.js";
import { userFolder } from "../host/files/user-folders.js";
import { runtimeProcess } from "../host/runtime.js";
import { Draft } from "./draft.js";
import { encodeFile } from "./file-format.js";
import { type Imported, importBytes, importJson, importYycc } from "./imports.js";
import { encodeJson } from "./json.js";
import { load } from "./load.js";
import type { Contents, StoredRecord } from "./records.js";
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
import { type Setting, toRecord, valueOrDefault } from "./setting.js";
import { encodeYycc } from "./yycc.js";

type ValuesOf<Declared> = {
  -readonly [Key in keyof Declared]: Declared[Key] extends Setting<infer Value> ? Value : never;
} & {};

/** Typed settings, made by {@link openStore}. Changes stay in memory until `save` or `update`. */
export interface Store<Values = Record<string, unknown>> {
  /** The absolute path of the file, or undefined for a store in memory. */
  readonly path: string | undefined;
  /** What opening or `reload` found. Damage that a later save finds replaces it. */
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
  /** Reads the file again, and keeps the changes that are not saved yet. Returns the new `report`. */
  reload(): StoreReport;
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
  if (path === "" || (path !== undefined && !isPath(path))) throw invalidArgument('The option "path"', "a path", path);
  if (app !== undefined) checkFileName('The option "app"', app);
  try {
    return absolutePath(path ?? `${userFolder(app as string, "config")}/settings.bin`);
  } catch (cause) {
    throw new TtykitError("READ_FAILED", `Cannot find the settings: ${reasonOf(cause)}`, { cause });
  }
}

function valueIn(schema: Schema, { records }: Contents, key: string): unknown {
  return valueOrDefault(settingOf(schema, key), records.get(key));
}

function checkedRecord(schema: Schema, key: string, value: unknown): StoredRecord {
  // A custom type's `serialize` may take anything: JSON makes "{}" of a promise.
  if (isPromise(value)) {
    abandon(value);
    throw new TtykitError(
      "INVALID_SETTING",
      `${subjectOf(key)} cannot be a promise. Await the value before set or update`,
    );
  }
  const record = toRecord(subjectOf(key), settingOf(schema, key)["~codec"], value);
  if (typeof record === "string") throw new TtykitError("INVALID_SETTING", record);
  return record;
}

function createStore(schema: Schema, path: string | undefined): Store {
  const empty = (): Contents => ({ version: schema.version, records: new Map() });
  const reportOf = ({ status, problems }: StoreReport): StoreReport => ({ status, problems });
  const opened = path === undefined ? undefined : load(schema, path);
  let report = reportOf(opened ?? { status: "missing", problems: [] });
  let draft = new Draft(schema, opened?.contents ?? empty());

  const pathTo = (action: string): string => {
    if (path !== undefined) return path;
    throw new TtykitError("UNSUPPORTED", `Cannot ${action} a store that has no file; give it "path" or "app"`);
  };
  const saveWith = (edit?: (current: Contents) => [key: string, record: StoredRecord]): void => {
    const { loaded, saved } = transact(schema, pathTo("save"), (found) => {
      // With both copies damaged, the last good one is the one in memory.
      const base = found.contents ?? (found.status === "damaged" ? draft.contents : empty());
      const edited = edit?.(draft.appliedTo(base));
      // The edit may have set other keys too.
      const contents = draft.appliedTo(base);
      if (edited) contents.records.set(...edited);
      return contents;
    });
    if (["recovered", "damaged", "refused"].includes(loaded.status)) report = reportOf(loaded);
    draft = new Draft(schema, saved);
  };
  const adopt = ({ contents, status, problems }: Imported): StoreReport => {
    const named = new Set(problems.map(({ key }) => key));
    return { status, problems: [...problems, ...draft.adopt(contents).filter(({ key }) => !named.has(key))] };
  };
  const complete = (): Contents => ({ ...draft.contents, records: withDefaults(schema, draft.contents.records) });
  const isSet = (key: string): boolean => {
    const record = draft.contents.records.get(key);
    return record !== undefined && misfitOf(schema, key, record) === undefined;
  };

  return {
    path,
    get report() {
      return report;
    },
    get: (key) => valueIn(schema, draft.contents, key),
    set: (key, value) => draft.change(key, checkedRecord(schema, key, value)),
    reset(only) {
      if (only !== undefined) settingOf(schema, only);
      for (const key of only === undefined ? schema.settings.keys() : [only]) draft.change(key, undefined);
    },
    values(options: { readonly defaults?: boolean } = {}) {
      // Only an object can leave `defaults` out: `values(false)` is without them.
      const { defaults = typeof options === "object" } = options ?? {};
      const keys = [...schema.settings.keys()].filter((key) => defaults || isSet(key));
      return Object.fromEntries(keys.map((key) => [key, valueIn(schema, draft.contents, key)]));
    },
    save: () => saveWith(),
    reload() {
      const found = load(schema, pathTo("reload"));
      if (found.status !== "damaged") draft.moveOnto(found.contents ?? empty());
      report = reportOf(found);
      return report;
    },
    update(key, change) {
      settingOf(schema, key);
      if (typeof change !== "function") throw invalidArgument("update", "a function that gives the new value", change);
      saveWith((current) => [key, checkedRecord(schema, key, change(valueIn(schema, current, key)))]);
      return valueIn(schema, draft.contents, key);
    },
    exportBytes: () => encodeFile(draft.contents),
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
  checkOptions("openStore", options);
  return createStore(createSchema(options), locate(options)) as Store<ValuesOf<Declared>>;
}
