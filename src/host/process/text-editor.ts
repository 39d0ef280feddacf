// The person's own editor, and the file that it works on.
import { ifPossible } from "../attempt.js";
import { createFile } from "../files/read-write.js";
import { builtin, isWindows } from "../runtime.js";
import { type EndingSignal, exitAsSignalled, onSignal, programListens } from "../terminal/signals.js";
import { variable } from "./environment.js";
import { onExit } from "./program.js";

export interface Draft {
  readonly path: string;
  remove(): void;
}

/** What a POSIX shell and cmd.exe end with when they find no such command. */
const NOT_FOUND = [127, 9009];

export function editorCommand(): string {
  return variable("VISUAL")?.trim() || variable("EDITOR")?.trim() || (isWindows() ? "notepad" : "vi");
}

/** A file that only this user can read. It has a folder to itself, which takes the editor's backups away with it. */
export function createDraft(name: string, text: string): Draft {
  const fs = builtin("node:fs");
  const { join } = builtin("node:path");
  const folder = fs.mkdtempSync(join(builtin("node:os").tmpdir(), "ttykit-"));
  const remove = (): void => {
    stopWatching();
    ifPossible(() => fs.rmSync(folder, { recursive: true, force: true }));
  };
  const stopWatching = onExit(remove);
  const path = join(folder, name);
  createFile(path, text);
  return { path, remove };
}

/** The command is a line for the shell, such as `code --wait`, unless the whole of it names a file. */
function commandLine(command: string, path: string): [file: string, words: string[]] {
  const isFile = /[\\/]/.test(command) && builtin("node:fs").existsSync(command);
  if (!isWindows()) return isFile ? [command, [path]] : ["/bin/sh", ["-c", `${command} "$@"`, "sh", path]];
  return [variable("ComSpec") ?? "cmd.exe", ["/d", "/s", "/c", `"${isFile ? `"${command}"` : command} "${path}""`]];
}

/** A signal's default action would skip the exit listeners. */
function exitAt(signal: EndingSignal): () => void {
  return onSignal(signal, () => programListens(signal) || exitAsSignalled(signal));
}

/** Waits for the editor to close. If it fails, gives the rest of a sentence that starts with its name. */
export function runEditor(
  command: string,
  path: string,
  stdio: readonly number[],
  signal: AbortSignal,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    signal.throwIfAborted();
    const [file, words] = commandLine(command, path);
    const child = builtin("node:child_process").spawn(file, words, {
      stdio: [...stdio],
      windowsVerbatimArguments: true,
    });
    const stop = (): void => void child.kill();
    // An editor that outlived the program would fight the shell for the terminal, and its file would stay.
    const stopWatching = [onExit(stop), exitAt("SIGTERM"), exitAt("SIGHUP")];
    const end = (failure: string | undefined): void => {
      signal.removeEventListener("abort", stop);
      for (const unwatch of stopWatching) unwatch();
      resolve(failure);
    };
    signal.addEventListener("abort", stop);
    child.on("error", ({ message }) => end(`did not start: ${message}`));
    child.on("exit", (status, killer) => {
      if (status === null) end(`was ended by ${killer}`);
      else if (NOT_FOUND.includes(status)) end("was not found. Set VISUAL or EDITOR to your editor");
      else end(status === 0 ? undefined : `ended with status ${status}`);
    });
  });
}
