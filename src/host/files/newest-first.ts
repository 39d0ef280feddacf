import { ifPossible } from "../attempt.js";
import { builtin, isPermitted } from "../runtime.js";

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
