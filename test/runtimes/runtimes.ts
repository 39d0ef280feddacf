import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ChildOptions, runProgram } from "../support/child.js";
import { root } from "../support/files.js";
import { type PtyOptions, startInPty } from "../support/pty.js";

/** The program in one of the packages that tools/package.json lists, or least/package.json. */
export function installed(name: string, list = "tools") {
  const program = name.includes("node") ? "bin/node" : name.includes("bun") ? "bin/bun" : "deno";
  return join(root, "test/runtimes", list, "node_modules", name, program);
}

/** With LEAST_VERSIONS=1, the suite runs on the oldest versions that docs/support.md names. */
const isLeast = process.env.LEAST_VERSIONS === "1";
export const bun = isLeast ? installed("bun", "least") : installed("@oven/bun-linux-x64");
export const deno = isLeast ? installed("deno", "least") : installed("@deno/linux-x64-glibc");

const NODES = isLeast
  ? [20, 22].map((major) => [major, installed(`node-${major}`, "least")])
  : [[process.versions.node.split(".")[0], process.execPath], ...[22, 24].map((it) => [it, installed(`node-${it}`)])];

/**
 * Each runtime's command line. `restricted` has no permission flags. Some never tell of a drained event loop while a
 * top-level `await` is pending.
 */
export const RUNTIMES = [
  ...NODES.map(([major, program]) => ({ name: `Node ${major}`, command: [program], drainsUnderAwait: true })),
  { name: "Bun", command: [bun], drainsUnderAwait: !isLeast },
  { name: "Deno", command: [deno, "run", "-A"], restricted: [deno, "run"], drainsUnderAwait: false },
];

/** Neither runtime may look for updates or send crash reports. */
export const offline = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Runs programs in `folder`. In a shell line, `app` is the program, and `t` in the program is the package. */
export function driver(folder: string, command: string[]) {
  const save = (body: string) => {
    const path = join(folder, `${randomUUID()}.mjs`);
    writeFileSync(
      path,
      `import * as t from "ttykit";\nconst sleep = (ms) => new Promise((done) => setTimeout(done, ms));\n${body}`,
    );
    return path;
  };
  const shellArguments = (line: string, body: string) => [
    "-c",
    `runtime=("$@"); app() { "\${runtime[@]}" "$0" "$@"; }; ${line}`,
    save(body),
    ...command,
  ];
  const inFolder = (options) => ({ ...options, cwd: folder, env: { ...offline, ...options?.env } });
  return {
    save,
    file: (path: string, args: string[] = [], options?: ChildOptions) =>
      runProgram(command[0], [...command.slice(1), path, ...args], inFolder(options)),
    shell: (line: string, body: string, options?: ChildOptions) =>
      runProgram("bash", shellArguments(line, body), inFolder(options)),
    terminal: (body: string, options?: PtyOptions) =>
      startInPty(command[0], [...command.slice(1), save(body)], inFolder(options)),
    shellInTerminal: (line: string, body: string, options?: PtyOptions) =>
      startInPty("bash", shellArguments(line, body), inFolder(options)),
  };
}
