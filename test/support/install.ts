import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll } from "vitest";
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

/** A folder outside the checkout with the packed package installed in it, for all the tests of a file. */
export function packedProject(...copies: [from: string, to: string][]) {
  const folder = mkdtempSync(join(tmpdir(), "ttykit-packed-"));
  beforeAll(() => {
    installInto(folder, pack(folder));
    for (const [from, to] of copies) cpSync(join(root, from), join(folder, to), { recursive: true });
    return () => rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
