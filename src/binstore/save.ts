import { quote, reasonOf } from "../checks/quote.js";
import { TtykitError } from "../errors.js";
import { ifPossible } from "../host/attempt.js";
import { acquireLock, type Lock } from "../host/files/lock.js";
import {
  createFile,
  createNumberedFile,
  flushFolderOf,
  followLinks,
  removeIfPossible,
  replaceFile,
} from "../host/files/read-write.js";
import { errorCode, isWindows } from "../host/runtime.js";
import { shared } from "../host/shared.js";
import { encodeFile } from "./file-format.js";
import { backupOf, type Loaded, load } from "./load.js";
import type { Contents } from "./records.js";
import type { Schema } from "./schema.js";

const MOST_ATTEMPTS = 3;
const WRITE_PERMISSIONS = 0o222;
const NOT_WRITABLE = "Make its folder writable, or keep the settings in another place";
const MOUNTED = "A file that is mounted by itself cannot be replaced safely. Mount its folder instead";
const REMEDIES: Readonly<Record<string, string>> = {
  EACCES: NOT_WRITABLE,
  EPERM: NOT_WRITABLE,
  EROFS: NOT_WRITABLE,
  ERR_ACCESS_DENIED: "Give Node --allow-fs-read and --allow-fs-write for its folder",
  ENOSPC: "Free some disk space",
  EDQUOT: "Free some disk space",
};

/** The files that this thread is saving. It would wait for its own lock. */
const saving = /* @__PURE__ */ shared("saving.1", () => new Set<string>());

function cannotSave(path: string): string {
  return `Cannot save the settings in ${quote(path)}`;
}

function onDisk<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const code = errorCode(cause) ?? "";
    const remedy = code === "EBUSY" && !isWindows() ? MOUNTED : REMEDIES[code];
    throw new TtykitError("WRITE_FAILED", `${cannotSave(path)}: ${reasonOf(cause)}${remedy ? `. ${remedy}` : ""}`, {
      cause,
    });
  }
}

function checkReplaceable(path: string, { protection, access }: Loaded): void {
  if (protection)
    throw new TtykitError(
      "STORE_REFUSED",
      `${cannotSave(path)}: ${protection}. Update the program, or move the file away`,
    );
  // A rename needs permission only for the folder, so the system would let a read-only file be replaced.
  if (access && !(access.mode & WRITE_PERMISSIONS))
    throw new TtykitError("WRITE_FAILED", `${cannotSave(path)}: the file is read-only. Make it writable`);
}

/** Tells whether the new file is in place. It is not if the lock was taken over meanwhile. */
function commit(lock: Lock, path: string, bytes: Uint8Array, { access, asides }: Loaded): boolean {
  const setAside: string[] = [];
  try {
    // Whatever needs disk space comes first, so that a full disk changes nothing.
    for (const name of ["file", "backup"]) createFile(lock.scratchPath(name), bytes, access);
    for (const [label, kept] of asides)
      setAside.push(createNumberedFile((number) => `${path}.${label}-${number}`, kept, access?.owner));
    replaceFile(lock.scratchPath("file"), path);
  } catch (error) {
    // Whoever takes the lock over removes the files first, and then the claim.
    if (errorCode(error) === "ENOENT" || !lock.isHeld()) return false;
    // The old file is still in place, and each failed save would leave another copy of it.
    setAside.forEach(removeIfPossible);
    throw error;
  }
  // The save has happened. Failing now would make a caller repeat it.
  ifPossible(() => replaceFile(lock.scratchPath("backup"), backupOf(path)));
  flushFolderOf(path);
  return true;
}

/** Locks the file, reads it again, and replaces it with what `change` makes of it. */
export function transact(
  schema: Schema,
  givenPath: string,
  change: (loaded: Loaded) => Contents,
): { loaded: Loaded; saved: Contents } {
  const path = onDisk(givenPath, () => followLinks(givenPath));
  if (saving.has(path)) throw new TtykitError("STORE_BUSY", `${cannotSave(path)} from inside an update or a migration`);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const lock = onDisk(path, () => acquireLock(`${path}.lock`));
    if (!lock) {
      const remedy = `If no other program is saving, remove ${quote(`${path}.lock`)}`;
      throw new TtykitError("STORE_BUSY", `${cannotSave(path)}: its lock was not free for a minute. ${remedy}`);
    }
    saving.add(path);
    try {
      const loaded = load(schema, path);
      checkReplaceable(path, loaded);
      const saved = change(loaded);
      const bytes = encodeFile(saved);
      if (onDisk(path, () => commit(lock, path, bytes, loaded))) return { loaded, saved };
    } finally {
      saving.delete(path);
      lock.release();
    }
  }
  throw new TtykitError(
    "STORE_BUSY",
    `${cannotSave(path)}: other processes keep taking the lock over. Make updates quicker`,
  );
}
