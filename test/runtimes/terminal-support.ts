import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { driver } from "./runtimes.js";

/** Lets a program stop at `await gate(n)` or `block(n)` until the test calls `open(n)`, so that neither waits for a clock. */
export function gates(folder: string) {
  const prefix = join(folder, randomUUID());
  return {
    open: (step = 1) => writeFileSync(`${prefix}.${step}`, ""),
    /** A file that the program can write as `report`. */
    report: `${prefix}.report`,
    prelude: `import fs from "node:fs"; import * as p from "ttykit/prompts";
      const report = (text) => fs.appendFileSync(${JSON.stringify(`${prefix}.report`)}, text + "\\n");
      const isOpen = (step = 1) => fs.existsSync(${JSON.stringify(prefix)} + "." + step);
      const gate = async (step) => { while (!isOpen(step)) await sleep(10); };
      const block = (step, each) => { while (!isOpen(step)) { each?.(); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); } };\n`,
  };
}

export const count = (text: string, part: string) => text.split(part).length - 1;

/** Prints the status, and whether the terminal's modes are as before. */
export const watched = (line: string) =>
  `before=$(stty -g); ${line}; status=$?; [ "$(stty -g)" = "$before" ] && echo "status $status, restored"`;
/** As an interactive shell starts it, in a process group of its own. */
export const asJob = (line: string) => `set -m; ${watched(line)}`;

/** Gives a function that starts a program with gates on a terminal. `REPORT` in its shell line is the report's path. */
export function starter(folder: string, command: string[]) {
  return function start(body: string, { line = watched("app"), ...options }: Record<string, unknown> = {}) {
    const { prelude, open, report } = gates(folder);
    const session = driver(folder, command).shellInTerminal(
      `${line}`.replaceAll("REPORT", report),
      prelude + body,
      options,
    );
    return {
      ...session,
      open,
      report: () => (existsSync(report) ? readFileSync(report, "utf8") : ""),
      reported: (expected: string) =>
        vi.waitFor(() => expect(readFileSync(report, "utf8")).toBe(expected), { timeout: 30_000 }),
      /** The screen may not show it for long, since a redraw can erase it. */
      echoed: (text: string) => vi.waitFor(() => expect(session.output()).toContain(text), { timeout: 30_000 }),
      async answer(shown: string | RegExp, keys: string) {
        await session.waitFor(shown);
        session.type(keys);
      },
      /** The last screen, once the modes that are set by writing are seen to be as they were. */
      async ended() {
        await session.exited;
        const output = session.output();
        expect(output.lastIndexOf("\x1b[?25h")).toBeGreaterThanOrEqual(output.lastIndexOf("\x1b[?25l"));
        expect(session.screen.terminal.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
        return session.screen.text();
      },
    };
  };
}
