import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Public test files live beside the checkout. Tests that need them are skipped where they are absent. */
export const sharedData = join(root, "../shared/data");
export const hasSharedData = existsSync(sharedData);

/** A new folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ttykit-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const filesBelow = (folder: string, pattern: RegExp) =>
  (readdirSync(folder, { recursive: true }) as string[]).filter((file) => pattern.test(file)).sort();
