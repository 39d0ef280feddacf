import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

/** Runs a development tool with this process's environment, and returns what it prints. */
export const tool = (file: string, args: string[], cwd = root) =>
  execFileSync(file, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Packs the package as it is built now, and returns the tarball's path. */
export function pack(destination: string) {
  const name = tool("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", destination]);
  return join(destination, name.trim());
}

export function installInto(folder: string, specifier: string) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  tool("npm", ["install", "--no-audit", specifier], folder);
}
