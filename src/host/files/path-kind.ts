import { tolerating } from "../attempt.js";
import { builtin, runtimeProcess } from "../runtime.js";

/** What a path leads to, through any links, or undefined if nothing. Whatever is no directory counts as a file. */
export function pathKind(path: string): "file" | "directory" | undefined {
  if (!runtimeProcess()) throw new Error("there are no files here to look for");
  const status = tolerating(["ENOENT", "ENOTDIR", "ENAMETOOLONG"], () => builtin("node:fs").statSync(path));
  return status && (status.isDirectory() ? "directory" : "file");
}
