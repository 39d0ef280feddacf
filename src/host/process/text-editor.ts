// The person's own editor, and the file that it works on.

import { ifPossible } from "../attempt.js";
import { removeTree } from "../files/folders.js";
import { createFile } from "../files/read-write.js";
import { onAbort } from "../on-abort.js";
import { undoAll } from "../replace-method.js";
import { builtin } from "../runtime.js";
import { type EndingSignal, exitAsSignalled, onSignal, programListens } from "../terminal/signals.js";
import { commandLine, wasNotFound } from "./editor-command.js";
import { onExit } from "./program.js";

type ChildProcess = import("node:child_process").ChildProcess;

/** The descriptors for the stdin, stdout and stderr of a child. */
export type ChildStreams = [number, number, number] | "ignore";

export interface Draft {
  readonly path: string;
  /** Gives a function that tells whether the file has been saved since this call, even with the same text. */
  watch(): () => boolean;
  remove(): void;
}

const BACKDATED_MS = 10_000;

/** A file that only this user can read. It has a folder to itself, so that the editor's backups are removed with it. */
export function createDraft(name: string, text: string): Draft {
  const fs = builtin("node:fs");
  const { join } = builtin("node:path");
  const folder = fs.mkdtempSync(join(builtin("node:os").tmpdir(), "ttykit-"));
  const remove = (): void => {
    stopWatching();
    ifPossible(() => removeTree(folder));
  };
  const stopWatching = onExit(remove);
  const path = join(folder, name);
  createFile(path, text);
  const watch = (): (() => boolean) => {
    // A file system may keep only whole seconds, and a quick save would then not change the time.
    const earlier = new Date(Date.now() - BACKDATED_MS);
    // An editor can remove the file, and must still be opened again.
    ifPossible(() => fs.utimesSync(path, earlier, earlier));
    const timeOf = (): number | undefined => ifPossible(() => fs.statSync(path).mtimeMs);
    const before = timeOf();
    return () => timeOf() !== before;
  };
  return { path, watch, remove };
}

/** Exits at a signal that the program does not listen for. Its default action would skip the exit listeners. */
function exitAt(signal: EndingSignal): () => void {
  return onSignal(signal, () => programListens(signal) || exitAsSignalled(signal));
}

/** Why an editor gave no text. */
export type EditorFailure =
  | { readonly kind: "not-found" }
  | { readonly kind: "not-started"; readonly reason: string }
  | { readonly kind: "killed"; readonly signal: string }
  | { readonly kind: "failed"; readonly status: number };

function failureOf(child: ChildProcess, command: string): Promise<EditorFailure | undefined> {
  return new Promise((end) => {
    child.on("error", ({ message }) => end({ kind: "not-started", reason: message }));
    child.on("exit", (status, signal) => {
      if (status === null) end({ kind: "killed", signal: `${signal}` });
      else if (status === 0) end(undefined);
      else if (wasNotFound(command, status)) end({ kind: "not-found" });
      else end({ kind: "failed", status });
    });
  });
}

/** Waits for the editor to close, and tells whether it failed. */
export async function runEditor(
  command: string,
  path: string,
  stdio: ChildStreams,
  signal: AbortSignal,
): Promise<EditorFailure | undefined> {
  signal.throwIfAborted();
  let child: ChildProcess | undefined;
  const stop = (): void => void child?.kill();
  // An editor that outlived the program would fight the shell for the terminal, and its file would stay.
  const stopWatching = undoAll([onAbort(signal, stop), onExit(stop), exitAt("SIGTERM"), exitAt("SIGHUP")]);
  try {
    const [file, words] = commandLine(command, path);
    child = builtin("node:child_process").spawn(file, words, { stdio, windowsVerbatimArguments: true });
    return await failureOf(child, command);
  } finally {
    stopWatching();
  }
}
