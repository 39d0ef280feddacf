import { quote, reasonOf } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { ifPossible } from "../host/attempt.js";
import { type Access, followLinks, readWhole } from "../host/files/read-write.js";
import { errorCode } from "../host/runtime.js";
import { Damage, LARGEST_STORE_BYTES } from "./bytes.js";
import { decodeFile } from "./file-format.js";
import type { Contents } from "./records.js";
import { listMisfits, type Schema, type StoreProblem, type StoreReport } from "./schema.js";
import { laterFormat, type Rejection, TOO_LARGE, upgrade } from "./versions.js";

/** What is on the disk. */
export interface Loaded extends StoreReport {
  /** Undefined if there is nothing to use. */
  readonly contents: Contents | undefined;
  readonly access: Access | undefined;
  /** Bytes that a save must keep in files of their own, each with the reason as a word. */
  readonly asides: readonly (readonly [label: string, bytes: Uint8Array])[];
  /** Why nothing may be saved here. */
  readonly protection: string | undefined;
}

const NOT_OWNED = "Check who owns the file and its folders: a run under sudo may have made them";

/** Not `.bak`, which is where people put copies of their own. */
export function backupOf(path: string): string {
  return `${path}.last-good`;
}

function decodeOrDamage(bytes: Uint8Array | undefined): Contents | Rejection | Damage {
  try {
    const decoded = bytes ? decodeFile(bytes) : TOO_LARGE;
    return typeof decoded === "number" ? laterFormat(decoded) : decoded;
  } catch (error) {
    if (error instanceof Damage) return error;
    throw error;
  }
}

function loadOrThrow(schema: Schema, path: string): Loaded {
  const problems: StoreProblem[] = [];
  const asides: [string, Uint8Array][] = [];
  let access: Access | undefined;
  const finish = (status: StoreReport["status"], contents?: Contents, protection?: string): Loaded => ({
    status,
    problems: problems.concat(contents ? listMisfits(schema, contents.records) : []),
    contents,
    access,
    asides,
    protection,
  });

  // The backup counts only when the file is damaged: deleting the file is how a user starts afresh.
  for (const copy of [path, backupOf(path)]) {
    const read = (): ReturnType<typeof readWhole> => readWhole(copy, LARGEST_STORE_BYTES);
    const file = copy === path ? read() : ifPossible(read);
    if (!file) break;
    access ??= file.access;
    const decoded = decodeOrDamage(file.bytes);
    if (decoded instanceof Damage) {
      problems.push({ key: undefined, message: `${quote(copy)} is damaged: ${decoded.message}` });
      asides.push(["damaged", file.bytes as Uint8Array]);
      continue;
    }
    const outcome = "records" in decoded ? upgrade(schema, decoded) : decoded;
    // An older file is kept also when it migrates, in case a migration drops something by mistake.
    if ("records" in decoded && decoded.version < schema.version)
      asides.push([`v${decoded.version}`, file.bytes as Uint8Array]);
    if ("records" in outcome) {
      for (const loss of outcome.losses ?? []) problems.push(loss);
      return finish(copy !== path ? "recovered" : outcome === decoded ? "loaded" : "migrated", outcome);
    }
    problems.push({ key: undefined, message: `${quote(copy)} is not used: ${outcome.reason}` });
    return finish("refused", undefined, outcome.isOlder ? undefined : outcome.reason);
  }
  return finish(access ? "damaged" : "missing");
}

/** Reads a store's file, or its backup, and writes nothing. */
export function load(schema: Schema, path: string): Loaded {
  try {
    return loadOrThrow(schema, followLinks(path));
  } catch (cause) {
    const message = `Cannot read the settings in ${quote(path)}: ${reasonOf(cause)}`;
    throw new TtykitError("READ_FAILED", errorCode(cause) === "EACCES" ? `${message}. ${NOT_OWNED}` : message, {
      cause,
    });
  }
}
