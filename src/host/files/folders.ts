// Folders, and who owns them. What a run under sudo makes in a user's folder must be that user's, or it locks them out.

import { ifPossible, tolerating } from "../attempt.js";
import { builtin, deno, isPermitted, isWindows, runtimeProcess } from "../runtime.js";

/** The user and group that a file belongs to. */
export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

const SAME_USER = -1;
const OTHERS_WRITE = 0o022;
/** In such a folder, as in /tmp, nobody can replace another's file. */
const STICKY = 0o1000;

function statIfPossible(path: string): import("node:fs").Stats | undefined {
  return isPermitted({ name: "read", path }) ? ifPossible(() => builtin("node:fs").statSync(path)) : undefined;
}

/** The owner of the folder that `path` is in, if that is another user. */
export function otherOwnerAround(path: string): Owner | undefined {
  const folder = statIfPossible(builtin("node:path").dirname(path));
  return folder && folder.uid !== statIfPossible(path)?.uid ? { uid: folder.uid, gid: folder.gid } : undefined;
}

/** Only root may give a file to another user, but any member of a group may give it to that group. */
export function giveTo({ uid, gid }: Owner, change: (uid: number, gid: number) => void): void {
  try {
    change(uid, gid);
  } catch {
    // This can fail too, since some file systems have no owners.
    ifPossible(() => change(SAME_USER, gid));
  }
}

/** Gives a new folder to the owner of the one that it is in. */
function handOver(path: string): void {
  const owner = otherOwnerAround(path);
  if (owner) giveTo(owner, (uid, gid) => builtin("node:fs").lchownSync(path, uid, gid));
}

/** Lets everyone who may write beside a new folder write in it too. */
export function shareWithNeighbours(path: string): void {
  handOver(path);
  const around = statIfPossible(builtin("node:path").dirname(path));
  if (!around || isWindows() || !(around.mode & OTHERS_WRITE) || around.mode & STICKY) return;
  const fs = builtin("node:fs");
  ifPossible(() => {
    // Another user could put a link in the folder's place, so it is changed through a descriptor that follows none.
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_DIRECTORY | fs.constants.O_NOFOLLOW);
    ifPossible(() => fs.fchownSync(descriptor, SAME_USER, around.gid));
    ifPossible(() => fs.fchmodSync(descriptor, around.mode & 0o7777));
    fs.closeSync(descriptor);
  });
}

/** Creates a folder and those above it, for the owner of the nearest one that exists. */
export function makeFolders(path: string): void {
  // Windows refuses to create a drive's root, even though it is there.
  const exists = (): boolean => statIfPossible(path)?.isDirectory() === true;
  if (exists()) return;
  const parent = builtin("node:path").dirname(path);
  // Deno's permission may cover only `path`. A failure above it is ignored here, since mkdirSync below reports it.
  if (parent !== path && isPermitted({ name: "write", path: parent })) ifPossible(() => makeFolders(parent));
  if (exists()) return;
  // On Deno, node:fs would ask for permission to read the folders above.
  (deno() ?? builtin("node:fs")).mkdirSync(path, { recursive: true, mode: 0o700 });
  handOver(path);
}

/**
 * Removes a path with all that is in it, and follows no link. `rmSync` would not do: on Windows, Node 23 and 24 can
 * leave a path that is not ASCII in place, and report nothing.
 */
export function removeTree(path: string): void {
  const fs = builtin("node:fs");
  tolerating(["ENOENT"], () => {
    if (!fs.lstatSync(path).isDirectory()) return fs.unlinkSync(path);
    // An empty folder can be removed even by a user who may not look into it.
    tolerating(["ENOTEMPTY"], () => fs.rmdirSync(path));
    if (!fs.existsSync(path)) return;
    for (const name of fs.readdirSync(path)) removeTree(path + builtin("node:path").sep + name);
    fs.rmdirSync(path);
  });
}

/** The paths in a folder whose names match, the newest first. None where Deno would have to ask. */
export function newestFirst(folder: string, matches: (name: string) => boolean): string[] {
  if (!isPermitted({ name: "read", path: folder })) return [];
  const fs = builtin("node:fs");
  const files = fs
    .readdirSync(folder)
    .filter(matches)
    .map((name) => builtin("node:path").join(folder, name))
    .map((path) => ({ path, time: ifPossible(() => fs.lstatSync(path).mtimeMs) ?? 0 }));
  return files.sort((a, b) => b.time - a.time).map(({ path }) => path);
}

/** What a path leads to, through any links, or undefined if nothing. Whatever is no directory counts as a file. */
export function pathKind(path: string): "file" | "directory" | undefined {
  if (!runtimeProcess()) throw new Error("there are no files here to look for");
  const status = tolerating(["ENOENT", "ENOTDIR", "ENAMETOOLONG"], () => builtin("node:fs").statSync(path));
  return status && (status.isDirectory() ? "directory" : "file");
}

/** The names in a folder that match, each with whether it leads to a folder. None where it cannot be read. */
export function entriesOf(folder: string, matches: (name: string) => boolean): [name: string, isFolder: boolean][] {
  if (!isPermitted({ name: "read", path: folder })) return [];
  const entries = ifPossible(() => builtin("node:fs").readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter(({ name }) => matches(name))
    .map((entry) => {
      const target = entry.isSymbolicLink() ? statIfPossible(`${folder}/${entry.name}`) : entry;
      return [entry.name, target?.isDirectory() === true];
    });
}
