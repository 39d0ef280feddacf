// What a run under sudo makes in a user's folder must be that user's, or it locks them out.
import { ifPossible } from "../attempt.js";
import { builtin, deno, isPermitted } from "../runtime.js";

/** The user and group that a file belongs to. */
export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

function statIfPossible(path: string): import("node:fs").Stats | undefined {
  return isPermitted({ name: "read", path }) ? ifPossible(() => builtin("node:fs").statSync(path)) : undefined;
}

/** The owner of the folder that `path` is in, if that is another user. */
export function otherOwnerAround(path: string): Owner | undefined {
  const folder = statIfPossible(builtin("node:path").dirname(path));
  return folder && folder.uid !== statIfPossible(path)?.uid ? { uid: folder.uid, gid: folder.gid } : undefined;
}

/** Gives a new folder to the owner of the one that it is in. Only root may, and for others nothing changes. */
export function handOver(path: string): void {
  const owner = otherOwnerAround(path);
  if (owner) ifPossible(() => builtin("node:fs").lchownSync(path, owner.uid, owner.gid));
}

/** Creates a folder and those above it, for the owner of the nearest one that exists. */
export function makeFolders(path: string): void {
  // Windows refuses to create a drive's root, even though it is there.
  const exists = (): boolean => statIfPossible(path)?.isDirectory() === true;
  if (exists()) return;
  const parent = builtin("node:path").dirname(path);
  // Leave to write may cover only `path`. If anything else is wrong, the last step says what.
  if (parent !== path && isPermitted({ name: "write", path: parent })) ifPossible(() => makeFolders(parent));
  if (exists()) return;
  // On Deno, node:fs would ask for leave to read the folders above.
  (deno() ?? builtin("node:fs")).mkdirSync(path, { recursive: true, mode: 0o700 });
  handOver(path);
}
