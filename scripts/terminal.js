// A real pseudo-terminal with an emulated screen, for the scripts that look at what a program draws.
import { spawn } from "@lydell/node-pty";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

const PATIENCE_MS = 60_000;

export function createTerminal(cols, rows) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  return terminal;
}

export function textOf({ buffer: { active } }) {
  return Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true)).join("\n");
}

/** Runs a command on `terminal`, in an environment that is the same everywhere. */
export function start(terminal, [file, ...args], cwd) {
  const env = {
    PATH: process.env.PATH,
    LC_ALL: "C.UTF-8",
    FORCE_COLOR: "1",
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
  const child = spawn(file, args, { cols: terminal.cols, rows: terminal.rows, name: "xterm", cwd, env });
  let bytes = 0;
  let isShown = true;
  let onDrawn = () => {};
  child.onData((text) => {
    const time = performance.now();
    bytes += Buffer.byteLength(text);
    if (isShown) terminal.write(text, () => onDrawn(time));
  });
  const exited = new Promise((resolve) => child.onExit(() => terminal.write("", resolve)));
  return {
    exited,
    type: (keys) => child.write(keys),
    bytes: () => bytes,
    /** Resolves with the time at which the output arrived that made the screen match. */
    shows: (pattern) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`No ${pattern} in:\n${textOf(terminal)}`)), PATIENCE_MS);
        onDrawn = (time) => {
          if (!pattern.test(textOf(terminal))) return;
          clearTimeout(timer);
          resolve(time);
        };
        onDrawn(performance.now());
      }),
    /** Ends the program, and leaves the screen as it stands. */
    stop() {
      isShown = false;
      child.kill("SIGKILL");
      return exited;
    },
  };
}
