export { TtykitError, type TtykitErrorCode } from "../errors.js";
export { type CrashOptions, installCrashHandler, uninstallCrashHandler } from "./handler.js";
export type { CrashFiles } from "./report-files.js";
