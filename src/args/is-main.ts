import { invalidArgument } from "../checks/arguments.js";
import { wasStartedWith } from "../host/process/main-script.js";

/**
 * Whether a module is the program itself, and not imported by another. It holds through a symbolic link, as npm
 * installs a bin, and when the program is named without its extension.
 *
 * @example if (isMain(import.meta)) await run(app);
 */
export function isMain(meta: { readonly url: string; readonly main?: boolean | undefined }): boolean {
  if (typeof meta?.main === "boolean") return meta.main;
  if (typeof meta?.url !== "string") throw invalidArgument("isMain", "the import.meta of an ES module", meta);
  return wasStartedWith(meta.url);
}
