import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesBelow } from "../support/files.js";

/** The undocumented names that src/host/unofficial looks for on objects of the runtimes and of signal-exit. */
export const PRIVATE_NAMES = [
  "_getActiveHandles",
  "_handle",
  "_readableState",
  "_refreshSize",
  "moduleLoadList",
  "readStop",
  "setBlocking",
  "useUserBuffer",
  "signal-exit emitter",
  "__signal_exit_emitter__",
];

/**
 * A project inside `folder` whose copy of the package cannot find the part called `name`. The runtime needs its own
 * parts, so they cannot be deleted. Misspelling the name in the package has the effect of the runtime renaming it.
 */
export function projectWithout(folder: string, name: string): string {
  const project = join(folder, `without-${name.replace(/\W/g, "-")}`);
  const installed = join(project, "node_modules/ttykit");
  if (existsSync(installed)) return project;
  cpSync(join(folder, "node_modules/ttykit"), installed, { recursive: true });
  let isFound = false;
  for (const file of filesBelow(installed, /\.[cm]?js$/)) {
    const code = readFileSync(join(installed, file), "utf8");
    isFound ||= code.includes(name);
    writeFileSync(join(installed, file), code.replace(new RegExp(`\\b${name}\\b`, "g"), "$&Gone"));
  }
  if (!isFound) throw new Error(`The package does not use ${name}`);
  return project;
}
