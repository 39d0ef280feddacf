import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cleanEnv } from "../../support/child.js";
import { projectUsing } from "../project.js";
import type { Input, Outcome } from "./part.js";

const CHILD = fileURLToPath(new URL("child/main.js", import.meta.url));

/** The names by which a program imports the package. */
export const entriesOf = (checkout: string) =>
  Object.keys(JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")).exports)
    .filter((path) => !path.endsWith(".json"))
    .map((path) => path.replace(".", "ttykit"));

/**
 * Evaluates each input on a build. That takes a process of its own, since copies of ttykit in one process share
 * state. `afterImport` is source that runs once the `entries` are loaded.
 */
export async function evaluate(
  checkout: string,
  inputs: Input[],
  { entries = entriesOf(checkout), afterImport = "" } = {},
): Promise<Outcome[]> {
  const cwd = projectUsing(checkout);
  const imports = entries.map((entry) => `...(await import("${entry}"))`);
  writeFileSync(join(cwd, "everything.js"), `export const t = { ${imports} }; ${afterImport}`);
  writeFileSync(join(cwd, "inputs.json"), JSON.stringify(inputs.map(({ source }) => source)));
  writeFileSync(join(cwd, "outcomes.txt"), "");

  const env = { ...cleanEnv, HOME: cwd };
  const child = spawn(process.execPath, [CHILD], {
    cwd,
    env,
    stdio: ["ignore", "ignore", "inherit"],
    timeout: 240_000,
  });
  const [status, signal] = await once(child, "close");
  const lines = readFileSync(join(cwd, "outcomes.txt"), "utf8").split("\n").slice(0, -1);
  if (lines.length < inputs.length)
    throw new Error(`${checkout} ended with ${signal ?? status} at ${inputs[lines.length].source}`);
  return lines.map((line) => JSON.parse(line));
}
