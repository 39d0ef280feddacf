// Whole files, read and written so that a crash or a power cut leaves no half of one.

import { ifPossible, tolerating } from "../attempt.js";
import { whenNotBusy } from "../retry.js";
import { builtin } from "../runtime.js";
import { isPipeMode } from "../terminal/inspect.js";
import { giveTo, type Owner, otherOwnerAround } from "./folders.js";

/** Who may use a file. */
export interface Access {
  readonly mode: number;
  /** The default is the owner of the file's folder. */
  readonly owner?: Owner | undefined;
}

const OWNER_ONLY: Access = { mode: 0o600 };
const MOST_LINKS = 40;
/**
 * Node's permission model refuses to flush, and so do some file systems, such as a virtual machine's shared folder.
 * On Windows their "invalid function" arrives as EISDIR.
 */
const CANNOT_FLUSH = ["ERR_ACCESS_DENIED", "EINVAL", "ENOTSUP", "ENOSYS", "EISDIR"];

/**
 * Whether a value is a string or a URL. `instanceof` would fail in a test runner's sandbox, which has its own URL
 * class.
 */
export function isPath(value: unknown): boolean {
  return typeof value === "string" || typeof (value as URL | undefined)?.href === "string";
}

export function absolutePath(path: string | URL): string {
  return builtin("node:path").resolve(typeof path === "string" ? path : builtin("node:url").fileURLToPath(path));
}

export function isNamedPipe(path: string): boolean {
  return ifPossible(() => isPipeMode(builtin("node:fs").statSync(path).mode)) ?? false;
}

/** The path that a chain of symbolic links ends at, whether or not a file is there yet. */
export function followLinks(path: string): string {
  const fs = builtin("node:fs");
  const { dirname, isAbsolute, sep } = builtin("node:path");
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    if (!tolerating(["ENOENT", "ENOTDIR"], () => whenNotBusy(() => fs.lstatSync(target)))?.isSymbolicLink())
      return target;
    // A ".." is left for the system to follow, since the name before it may be a link too.
    const link = fs.readlinkSync(target);
    target = isAbsolute(link) ? link : dirname(target) + sep + link;
  }
  throw new Error("its symbolic links form a loop");
}

/** A file's access, and its bytes unless there are more than `limit`. Undefined if there is no such file. */
export function readWhole(path: string, limit: number): { bytes?: Uint8Array; access: Access } | undefined {
  const fs = builtin("node:fs");
  const read = (): ReturnType<typeof readWhole> => {
    // Opening a named pipe would wait for ever, so look first.
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    const access = { mode: stats.mode & 0o7777, owner: { uid: stats.uid, gid: stats.gid } };
    return stats.size > limit ? { access } : { access, bytes: fs.readFileSync(path) };
  };
  return tolerating(["ENOENT", "ENOTDIR"], () => whenNotBusy(read));
}

/** Whether Node's permission model is on. It refuses fchown, fchmod and fsync, whatever paths it allows. */
function hasPermissionModel(): boolean {
  return Reflect.get(globalThis.process, "permission") !== undefined;
}

function grant(path: string, descriptor: number, { mode, owner = otherOwnerAround(path) }: Access): void {
  const fs = builtin("node:fs");
  // A run under sudo must not take a file from its owner, nor a colleague's run from its group.
  if (owner)
    giveTo(owner, (uid, gid) =>
      hasPermissionModel() ? fs.lchownSync(path, uid, gid) : fs.fchownSync(descriptor, uid, gid),
    );
  // Some file systems have no modes.
  ifPossible(() => (hasPermissionModel() ? fs.chmodSync(path, mode) : fs.fchmodSync(descriptor, mode)));
}

/** Creates a file and flushes it to the disk. It fails if the path is taken, and leaves nothing behind on failure. */
export function createFile(path: string, content: Uint8Array | string, access: Access = OWNER_ONLY): void {
  const fs = builtin("node:fs");
  const { O_WRONLY, O_CREAT, O_EXCL, O_SYNC } = fs.constants;
  // Where fsync is refused, O_SYNC makes each write wait for the disk instead.
  const descriptor = fs.openSync(
    path,
    hasPermissionModel() ? O_WRONLY | O_CREAT | O_EXCL | O_SYNC : "wx",
    OWNER_ONLY.mode,
  );
  try {
    try {
      fs.writeFileSync(descriptor, content);
      grant(path, descriptor, access);
      tolerating(CANNOT_FLUSH, () => fs.fsyncSync(descriptor));
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    removeIfPossible(path);
    throw error;
  }
}

/** Creates a file at the first of `pathOf(1)`, `pathOf(2)` and so on that is free, and returns that path. */
export function createNumberedFile(
  pathOf: (number: number) => string,
  content: Uint8Array | string,
  owner?: Owner,
): string {
  for (let number = 1; ; number++) {
    const create = (): string => {
      createFile(pathOf(number), content, { ...OWNER_ONLY, owner });
      return pathOf(number);
    };
    const created = tolerating(["EEXIST"], create);
    if (created !== undefined) return created;
  }
}

/** Puts a file in the place of another in one step. */
export function replaceFile(from: string, to: string): void {
  whenNotBusy(() => builtin("node:fs").renameSync(from, to));
}

/** Flushes the renames in the folder of `path`, where the platform can. */
export function flushFolderOf(path: string): void {
  const fs = builtin("node:fs");
  const descriptor = ifPossible(() => fs.openSync(builtin("node:path").dirname(path), "r"));
  if (descriptor === undefined) return;
  ifPossible(() => fs.fsyncSync(descriptor));
  fs.closeSync(descriptor);
}

export function removeIfPossible(path: string): void {
  ifPossible(() => builtin("node:fs").unlinkSync(path));
}
