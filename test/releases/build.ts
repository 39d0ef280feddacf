// Builds each release from git history, with the tools of its own lock file, once for the whole suite.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { RELEASES } from "./releases.js";

function build(commit: string, cwd: string) {
  mkdirSync(cwd, { recursive: true });
  const repository = fileURLToPath(new URL("../..", import.meta.url));
  const input = execFileSync("git", ["archive", commit], { cwd: repository, maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x"], { cwd, input });
  // Installing runs the release's prepare script, which builds it.
  execFileSync("npm", ["ci", "--prefer-offline", "--no-audit"], { cwd, stdio: "pipe" });
}

/** The builds stay from one run to the next if RELEASES_FOLDER names a place for them. */
export default function setup(project) {
  const kept = process.env.RELEASES_FOLDER;
  const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "ttykit-releases-"));
  for (const commit of RELEASES) if (!existsSync(join(folder, commit, "dist"))) build(commit, join(folder, commit));
  project.provide("releases", folder);
  return () => void (kept || rmSync(folder, { recursive: true }));
}
