// The script that the program was started with.

import { ifPossible } from "../attempt.js";
import { builtin, runtimeProcess } from "../runtime.js";
import { scriptPath } from "./program.js";

const EXTENSION = /\.(?:[cm]?[jt]sx?|exe)$/i;
/** Names that many programs have, for the file that starts them or for a folder above it. */
const COMMON_NAME = /^(?:index|main|mod|cli|bin|dist|build|out|lib|src|esm|cjs)$/;

/** The name that the program was started by, or for a file like `notes/dist/cli.js`, that of its project's folder. */
export function programName(): string | undefined {
  const process = runtimeProcess();
  if (!process) return undefined;
  const names = (scriptPath(process) ?? process.execPath).split(process.platform === "win32" ? /[\\/]/ : "/").reverse();
  const file = names[0] as string;
  if (!EXTENSION.test(file)) return file;
  names[0] = file.replace(EXTENSION, "");
  return names.find((name) => !COMMON_NAME.test(name)) || names[0];
}

/** Whether the runtime was started with the module at this URL. For a runtime that has no `import.meta.main`. */
export function wasStartedWith(url: string): boolean {
  const process = runtimeProcess();
  const script = process && scriptPath(process);
  // A URL with a query or a fragment loads a second instance of the module, which is not the one that was started.
  if (!process || !script || !/^file:[^?#]*$/.test(url)) return false;
  const { realpathSync } = builtin("node:fs");
  const isSameFile = (): boolean => {
    // Node finds its script as require would: the extension can be left out, and a folder stands for its main file.
    const found = builtin("node:module").createRequire(url).resolve(script);
    return realpathSync(found) === realpathSync(builtin("node:url").fileURLToPath(url));
  };
  return ifPossible(isSameFile) ?? false;
}
