// A store's values in memory: what the file held, and the changes that are not saved yet.

import { quote } from "../checks/quote.js";
import { isSameBytes } from "./bytes.js";
import { type Contents, decodeRecord, isSameRecord, type StoredRecord, TYPES } from "./records.js";
import type { Schema, StoreProblem } from "./schema.js";
import { untypedBytes } from "./yycc.js";

/** Whether `imported` is `held` after a trip through JSON or YYCCommonplace's layout, which both forget its type. */
function isCopyOf(held: StoredRecord, imported: StoredRecord): boolean {
  if (isSameRecord(held, imported)) return true;
  if (imported.tag === TYPES.bytes.tag) return isSameBytes(imported.bytes, untypedBytes(held));
  const value = decodeRecord(imported);
  return value !== undefined && value === decodeRecord(held);
}

export class Draft {
  /** Declared keys that were set or reset. */
  private readonly changedKeys = new Set<string>();
  /** Undeclared keys that an import brought. They may be another program's, so they only fill gaps in the file. */
  private readonly addedKeys = new Set<string>();
  private importedVersion = 0;

  constructor(
    private readonly schema: Schema,
    public contents: Contents,
  ) {}

  /** Sets a declared key, or with undefined resets it. */
  change(key: string, record: StoredRecord | undefined): void {
    if (record) this.contents.records.set(key, record);
    else this.contents.records.delete(key);
    this.changedKeys.add(key);
  }

  /** Replaces every declared value. Tells which other keys keep a value that differs from the import's. */
  adopt(imported: Contents): StoreProblem[] {
    const { settings } = this.schema;
    const records = new Map(imported.records);
    const problems: StoreProblem[] = [];
    for (const [key, held] of this.contents.records) {
      if (settings.has(key)) continue;
      const record = records.get(key);
      if (record && !isCopyOf(held, record)) {
        if (this.addedKeys.has(key)) continue;
        problems.push({ key, message: `There is no setting ${quote(key)}, so it keeps the value that it has` });
      }
      records.set(key, held);
    }
    for (const key of settings.keys()) this.changedKeys.add(key);
    for (const key of records.keys())
      if (!settings.has(key) && !this.contents.records.has(key)) this.addedKeys.add(key);
    this.importedVersion = Math.max(this.importedVersion, imported.version);
    this.contents = { version: Math.max(this.contents.version, imported.version), records };
    return problems;
  }

  /** `base` with the changes made to it. */
  appliedTo(base: Contents): Contents {
    const records = new Map(base.records);
    for (const key of [...this.changedKeys, ...[...this.addedKeys].filter((added) => !records.has(added))]) {
      const record = this.contents.records.get(key);
      if (record) records.set(key, record);
      else records.delete(key);
    }
    return { version: Math.max(base.version, this.importedVersion), records };
  }

  /** Keeps the changes, on top of what the file was found to hold. */
  moveOnto(base: Contents): void {
    for (const key of this.addedKeys) if (base.records.has(key)) this.addedKeys.delete(key);
    this.contents = this.appliedTo(base);
  }
}
