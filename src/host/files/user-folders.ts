import loadEnvPaths from "lazy:env-paths";
import { ifPossible } from "../attempt.js";
import { environmentOf, variable } from "../process/environment.js";
import { builtin, isPermitted, isWindows } from "../runtime.js";

export function homeFolder(): string {
  const declared = variable(isWindows() ? "USERPROFILE" : "HOME");
  if (declared || !isPermitted({ name: "sys", kind: "homedir" })) return declared ?? "";
  // A container's user may have no entry in the password file, and the XDG variables can still name the folder.
  return ifPossible(() => builtin("node:os").homedir()) ?? "";
}

/** The platform's per-user folder for an application's settings or logs. */
export function userFolder(app: string, kind: "config" | "log"): string {
  const path = builtin("node:path");
  // The XDG specification says to ignore a relative path.
  const env = environmentOf((name) => (path.isAbsolute(variable(name) ?? "") ? variable(name) : undefined));
  const { join, basename } = path;
  const builtins = {
    join,
    basename,
    env,
    platform: globalThis.process.platform,
    homedir: homeFolder,
    tmpdir: () => "",
  };
  const folder = loadEnvPaths(builtins)(app, { suffix: "" })[kind];
  if (path.isAbsolute(folder)) return folder;
  throw new Error("the home folder is not known; set HOME, and on Deno pass --allow-env");
}
