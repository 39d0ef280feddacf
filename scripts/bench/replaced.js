// The packages that programs commonly use for each job, beside the entry points of ttykit that do it.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const JOBS = {
  Colours: { packages: ["chalk"], entries: ["ttykit/termcolor"] },
  Layout: { packages: ["string-width", "wrap-ansi", "cli-table3", "boxen"], entries: ["ttykit/layout"] },
  "Arguments and printf": { packages: ["commander", "sprintf-js"], entries: ["ttykit"] },
  "Prompts and progress": { packages: ["@inquirer/prompts", "ora", "listr2"], entries: ["ttykit/prompts"] },
  Settings: { packages: ["conf"], entries: ["ttykit/binstore"] },
};

export const REPLACED = {
  ...JOBS,
  All: {
    packages: Object.values(JOBS).flatMap(({ packages }) => packages),
    entries: ["ttykit", "ttykit/prompts", "ttykit/binstore"],
  },
};

/** The bytes of a package's own files. A package that is nested in it is counted by itself. */
function bytesOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => !path.includes("node_modules"));
  const files = paths.map((path) => statSync(join(folder, path))).filter((stats) => stats.isFile());
  return files.reduce((sum, { size }) => sum + size, 0);
}

/** How many packages these install, with all that they depend on, and their size. */
export function installOf(packages) {
  const selector = packages.map((name) => `:root > [name="${name}"], :root > [name="${name}"] *`).join(", ");
  const installed = JSON.parse(execFileSync("npm", ["query", selector], { cwd: import.meta.dirname }));
  return { count: installed.length, bytes: installed.reduce((sum, { path }) => sum + bytesOf(path), 0) };
}
