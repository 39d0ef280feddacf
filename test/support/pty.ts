import { spawn } from "@lydell/node-pty";
import { onTestFinished, vi } from "vitest";
import { cleanEnv } from "./child.js";
import { root } from "./files.js";
import { createScreen } from "./screen.js";

export interface PtyOptions {
  env?: Record<string, string>;
  cwd?: string;
  columns?: number;
  rows?: number;
}

/** Starts a program on a real pseudo-terminal, shown on an emulated screen. It is ended with the current test. */
export function startInPty(
  file: string,
  args: string[],
  { env, cwd = root, columns = 80, rows = 24 }: PtyOptions = {},
) {
  const screen = createScreen(columns, rows);
  const child = spawn(file, args, {
    cols: columns,
    rows,
    cwd,
    name: env?.TERM ?? "xterm",
    env: { ...cleanEnv, ...env },
  });
  let output = "";
  let running = true;
  child.onData((text) => {
    output += text;
    void screen.write(text);
  });
  // Shells ask the terminal about itself and wait for the answer.
  screen.terminal.onData((reply) => running && child.write(reply));
  const exited = new Promise<{ status: number; signal: number }>((resolve) => {
    child.onExit(({ exitCode, signal = 0 }) => {
      running = false;
      void screen.write("").then(() => resolve({ status: exitCode, signal }));
    });
  });
  onTestFinished(() => void (running && child.kill("SIGKILL")));
  return {
    pid: child.pid,
    screen,
    exited,
    /** Everything the program wrote, escapes included. */
    output: () => output,
    type: (keys: string) => child.write(keys),
    resize(newColumns: number, newRows = screen.terminal.rows) {
      screen.terminal.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    /** Closes the terminal, as closing its window does, but sends no signal of its own. */
    hangUp() {
      running = false;
      (child as unknown as { _socket: { destroy(): void } })._socket.destroy();
    },
    waitFor: (expected: string | RegExp) =>
      vi.waitFor(
        () => {
          const shown = screen.text();
          if (typeof expected === "string" ? shown.includes(expected) : expected.test(shown)) return;
          throw new Error(`Waited for ${expected}, but the screen shows:\n${shown}`);
        },
        { timeout: 30_000, interval: 10 },
      ),
  };
}
