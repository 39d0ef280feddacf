export { TtykitError, type TtykitErrorCode } from "../errors.js";
export type { StoredValue } from "./records.js";
export type { Migration, StoreOptions, StoreProblem, StoreReport } from "./schema.js";
export { type Setting, setting } from "./setting.js";
export { openStore, type Store } from "./store.js";
