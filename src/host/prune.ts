import { ifPossible } from "./files.js";
import { builtin } from "./runtime.js";

/** Removes the files of a folder that `matches` picks by name, apart from the newest `kept`. */
export function pruneFiles(folder: string, matches: (name: string) => boolean, kept: number): void {
  const fs = builtin("node:fs");
  const files = fs
    .readdirSync(folder)
    .filter(matches)
    .map((name) => builtin("node:path").join(folder, name))
    .map((path) => ({ path, time: ifPossible(() => fs.lstatSync(path).mtimeMs) ?? 0 }));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(kept)) ifPossible(() => fs.unlinkSync(path));
}
