// Builds each release from git history, with the tools of its own lock file, once for the whole suite.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { RELEASES } from "./releases.js";

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "ttykit-releases-"));
  for (const commit of RELEASES) {
    const cwd = join(folder, commit);
    mkdirSync(cwd);
    const repository = fileURLToPath(new URL("../..", import.meta.url));
    const input = execFileSync("git", ["archive", commit], { cwd: repository, maxBuffer: 1 << 28 });
    execFileSync("tar", ["-x"], { cwd, input });
    // Installing runs the release's prepare script, which builds it.
    execFileSync("npm", ["ci", "--prefer-offline", "--no-audit"], { cwd, stdio: "pipe" });
  }
  project.provide("releases", folder);
  return () => rmSync(folder, { recursive: true });
}
