import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { filesBelow, root, scratchFolder } from "../support/files.js";

export const checkoutOf = (commit: string) => join(inject("releases"), commit);

/** `ttykit/args` as it is built in `checkout`. */
export const argsOf = (checkout: string) => createRequire(import.meta.url)(join(checkout, "dist/args.cjs"));

function copyPackage(checkout: string, to: string) {
  for (const name of ["package.json", "dist"]) cpSync(join(checkout, name), join(to, name), { recursive: true });
}

/** A user's project, in which "ttykit" is the package built in `checkout`. */
export function projectUsing(checkout: string) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  copyPackage(checkout, join(folder, "node_modules/ttykit"));
  return folder;
}

/** The same, in which "released" is the package of `commit`. */
export function projectWith(checkout: string, commit: string) {
  const folder = projectUsing(checkout);
  copyPackage(checkoutOf(commit), join(folder, "node_modules/released"));
  for (const name of ["vitest", "zod", "valibot"])
    symlinkSync(join(checkoutOf(commit), "node_modules", name), join(folder, "node_modules", name));
  return folder;
}

/** A copy of today's package with a fault put in, to show that a check notices it. */
export function sabotaged(text: string | RegExp, replacement: string) {
  const folder = scratchFolder();
  copyPackage(root, folder);
  const changed = filesBelow(join(folder, "dist"), /\.c?[jt]s$/).filter((file) => {
    const before = readFileSync(join(folder, "dist", file), "utf8");
    const after = before.replaceAll(text, replacement);
    writeFileSync(join(folder, "dist", file), after);
    return after !== before;
  });
  expect(changed, `the files that hold ${text}`).not.toEqual([]);
  return folder;
}
