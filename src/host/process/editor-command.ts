// The command that starts the person's editor, as the system's shell reads it.

import { builtin, isWindows } from "../runtime.js";
import { variable } from "./environment.js";

/** What a POSIX shell ends with when it finds no such command. */
const NOT_FOUND = 127;
/** What `exec` cannot run: an assignment, a built-in or more than one command. */
const NEEDS_ITS_SHELL = /^(?:\w+=|(?::|\.|exec|command|eval)(?:\s|$))|[;&|\n]/;

export function editorCommand(): string {
  return variable("VISUAL")?.trim() || variable("EDITOR")?.trim() || (isWindows() ? "notepad" : "vi");
}

/** The command is a line for the shell, such as `code --wait`, unless the whole of it names a file. */
function namesFile(command: string): boolean {
  return /[\\/]/.test(command) && builtin("node:fs").existsSync(command);
}

export function commandLine(command: string, path: string): [file: string, words: string[]] {
  const isFile = namesFile(command);
  // Without `exec`, some shells stay as the editor's parent, and a signal would end the shell but not the editor.
  const script = `${NEEDS_ITS_SHELL.test(command) ? "" : "exec "}${command} "$@"`;
  if (!isWindows()) return isFile ? [command, [path]] : ["/bin/sh", ["-c", script, "sh", path]];
  return [variable("ComSpec") ?? "cmd.exe", ["/d", "/s", "/c", `"${isFile ? `"${command}"` : command} "${path}""`]];
}

/** cmd.exe ends with 1 when it finds no such program, as an editor that fails does. So this looks where cmd looks. */
function isMissingOnWindows(command: string): boolean {
  const [, quoted, bare = ""] = /^"([^"]*)"|^(\S*)/.exec(command) ?? [];
  // What `start` and `call` run, and what a variable stands for, is known only to cmd.
  if (namesFile(command) || /^@?(?:start|call)\s|%/i.test(command)) return false;
  const folders = ["", ...(variable("PATH") ?? "").replaceAll('"', "").split(";")];
  const endings = ["", ...(variable("PATHEXT") ?? ".COM;.EXE;.BAT;.CMD").split(";")];
  const exists = (folder: string, ending: string): boolean =>
    builtin("node:fs").existsSync(builtin("node:path").resolve(folder, (quoted ?? bare) + ending));
  return !folders.some((folder) => endings.some((ending) => exists(folder, ending)));
}

/** Whether a command that has failed with this status names no program. */
export function wasNotFound(command: string, status: number): boolean {
  return isWindows() ? isMissingOnWindows(command) : status === NOT_FOUND;
}
