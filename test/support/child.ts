import { spawnSync } from "node:child_process";
import { root } from "./files.js";

/** An environment with nothing in it that chooses colour. */
export const cleanEnv = { PATH: process.env.PATH ?? "", HOME: process.env.HOME ?? "", LC_ALL: "C.UTF-8" };

export interface ChildOptions {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  cwd?: string;
}

/** Runs a program to its end, on pipes. In the default folder, "ttykit" resolves to the built package. */
export function runProgram(file: string, args: string[], { input = "", env, cwd = root }: ChildOptions = {}) {
  const options = { input, cwd, env: { ...cleanEnv, ...env }, maxBuffer: 1 << 28, timeout: 280_000 };
  const { stdout, stderr, status, error } = spawnSync(file, args, options);
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return { stdout: stdout.toString(), stderr: stderr.toString(), status };
}

/** The arguments that make Node run `source` as an ES module. */
export const moduleArguments = (source: string) => ["--input-type=module", "-e", source];

export const runModule = (source: string, options?: ChildOptions) =>
  runProgram(process.execPath, moduleArguments(source), options);

/** A shell line in which `app` runs `source`. */
export const shellArguments = (line: string, source: string) => [
  "-c",
  `node="$0" source="$1"; app() { "$node" --input-type=module -e "$source" -- "$@"; }; ${line}`,
  process.execPath,
  source,
];

export const runShell = (line: string, source: string, options?: ChildOptions) =>
  runProgram("sh", shellArguments(line, source), options);

/** A statement that gives up root, which may write anywhere. */
export const UNPRIVILEGED = "if (process.getuid() === 0) process.setuid(65534);";
