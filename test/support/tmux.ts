import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { cleanEnv } from "./child.js";
import { scratchFolder } from "./files.js";

/** An interactive bash, with job control, in a tmux server of its own that ends with the current test. */
export async function startInTmux(cwd: string, { columns = 80, rows = 24, env = {} } = {}) {
  const socket = join(scratchFolder(), "socket");
  const tmux = (...words: string[]) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...words], {
      cwd,
      env: { ...cleanEnv, ...env },
      encoding: "utf8",
    });
  const shell = "env PS1='$ ' HISTFILE=/dev/null bash --norc --noprofile";
  tmux("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, shell);
  onTestFinished(() => void tmux("kill-server"));
  const capture = (...range: string[]) =>
    tmux("capture-pane", "-p", "-J", ...range)
      .replace(/ +$/gm, "")
      .trimEnd();
  const session = {
    /** Everything shown, scrollback included, with wrapped lines joined. */
    text: () => capture("-S", "-"),
    ask: (format: string) => tmux("display-message", "-p", `#{${format}}`).trim(),
    type: (keys: string) => void tmux("send-keys", "-l", keys),
    resize: (newColumns: number) => void tmux("resize-window", "-x", `${newColumns}`),
    waitFor: (expected: RegExp) =>
      vi.waitFor(
        () => {
          const shown = session.text();
          if (!expected.test(shown)) throw new Error(`Waited for ${expected}, but tmux shows:\n${shown}`);
        },
        { timeout: 30_000, interval: 30 },
      ),
  };
  await session.waitFor(/^\$$/);
  return session;
}
