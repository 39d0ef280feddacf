import { checkFunction, checkOneOf, checkWholeNumber, invalidArgument } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import type { WebUrl } from "../host/web-types.js";
import { describeRefusal, VALUE_MESSAGES } from "../values/conversion.js";
import { decodeRecord, type Records, type StoredRecord, type StoredValue, TYPES } from "./records.js";
import { readRecord, type Setting } from "./setting.js";

export type Settings = Readonly<Record<string, Setting>>;

/** Gets the stored values of the version before, and returns those of its own version. */
export type Migration = (
  old: Readonly<Record<string, StoredValue>>,
) => Readonly<Record<string, StoredValue | undefined>>;

/** Options of {@link openStore}. With neither `path` nor `app`, the store is only in memory. */
export interface StoreOptions<Declared extends Settings = Settings> {
  /** The file. */
  readonly path?: string | WebUrl | undefined;
  /** In place of `path`: keeps `settings.bin` in the platform's per-user config folder of this name. */
  readonly app?: string | undefined;
  /** The version of these settings. The default is 1. */
  readonly version?: number | undefined;
  /** Which versions are read: this and older ones (the default), only this one, or newer ones too. */
  readonly strategy?: "migrateOld" | "onlyCurrent" | "acceptAll" | undefined;
  /** By the version that each leads to. A version that has none keeps the values as they are. */
  readonly migrations?: Readonly<Record<number, Migration>> | undefined;
  readonly settings: Declared;
}

/** Something that was wrong with stored data. */
export interface StoreProblem {
  /** Undefined if it is about the whole file. */
  readonly key: string | undefined;
  readonly message: string;
}

/** What reading stored data found. */
export interface StoreReport {
  readonly status: "missing" | "loaded" | "migrated" | "recovered" | "damaged" | "refused";
  readonly problems: readonly StoreProblem[];
}

/** The checked options of a store. */
export interface Schema {
  readonly version: number;
  readonly strategy: NonNullable<StoreOptions["strategy"]>;
  /** In the order of their versions. */
  readonly migrations: readonly (readonly [version: number, migrate: Migration])[];
  readonly settings: ReadonlyMap<string, Setting>;
}

export const HIGHEST_VERSION = 0xffffffff;

export function createSchema({
  version = 1,
  strategy = "migrateOld",
  migrations = {},
  settings,
}: StoreOptions): Schema {
  checkWholeNumber('The option "version"', version, 0, HIGHEST_VERSION);
  checkOneOf('The option "strategy"', strategy, ["migrateOld", "onlyCurrent", "acceptAll"]);
  if (Object(settings) !== settings) throw invalidArgument('The option "settings"', "an object", settings);
  for (const [key, declared] of Object.entries(settings)) {
    if (!declared?.["~codec"]) throw invalidArgument(subjectOf(key), "a type such as setting.string(…)", declared);
    if (TYPES.string.fit(key) === undefined) throw invalidArgument("A key", TYPES.string.expected, key);
  }
  const listed = migrations instanceof Map ? [...migrations] : Object.entries(migrations ?? {});
  const steps = listed.map(([target, migrate]) => {
    checkWholeNumber("The version of a migration", Number(target), 1, version);
    checkFunction(`The migration to version ${target}`, migrate);
    return [Number(target), migrate] as const;
  });
  return {
    version,
    strategy,
    migrations: steps.sort(([a], [b]) => a - b),
    settings: new Map(Object.entries(settings)),
  };
}

export function subjectOf(key: string): string {
  return `The setting ${quote(key)}`;
}

export function settingOf({ settings }: Schema, key: string): Setting {
  const declared = settings.get(key);
  if (declared) return declared;
  throw new TtykitError("MISSING_KEY", `There is no setting ${quote(key)}; declare it under "settings"`);
}

/** Why the record of a declared key cannot be used, if it cannot. */
export function misfitOf({ settings }: Schema, key: string, record: StoredRecord): string | undefined {
  const declared = settings.get(key);
  const outcome = declared && readRecord(declared["~codec"], record);
  if (!outcome || "value" in outcome) return undefined;
  return describeRefusal(subjectOf(key), decodeRecord(record) ?? record.bytes, outcome, VALUE_MESSAGES);
}

export function listMisfits(schema: Schema, records: Records): StoreProblem[] {
  return [...records].flatMap(([key, record]) => {
    const message = misfitOf(schema, key, record);
    return message === undefined ? [] : [{ key, message }];
  });
}

/** The records with the default in place of each that is absent or cannot be used. */
export function withDefaults(schema: Schema, records: Records): Records {
  const complete = new Map(records);
  for (const [key, declared] of schema.settings) {
    const record = records.get(key);
    if (!record || misfitOf(schema, key, record)) complete.set(key, declared["~default"]);
  }
  return complete;
}
