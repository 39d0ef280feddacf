import { ifPossible } from "../attempt.js";
import { builtin, runtimeProcess } from "../runtime.js";
import { scriptPath } from "./program.js";

/** Whether the runtime was started with the module at this URL. For a runtime that has no `import.meta.main`. */
export function wasStartedWith(url: string): boolean {
  const process = runtimeProcess();
  const script = process && scriptPath(process);
  // A query makes another instance of a module.
  if (!process || !script || !/^file:[^?#]*$/.test(url)) return false;
  const { realpathSync } = builtin("node:fs");
  const isSameFile = (): boolean => {
    // Node finds its script as require would: the extension can be left out, and a folder stands for its main file.
    const found = process.getBuiltinModule("node:module").createRequire(url).resolve(script);
    return realpathSync(found) === realpathSync(builtin("node:url").fileURLToPath(url));
  };
  return ifPossible(isSameFile) ?? false;
}
