// What Linux tells of other processes. Elsewhere, and without the permission, each answer is undefined.

import { ifPossible } from "../attempt.js";
import { builtin, isPermitted } from "../runtime.js";

function fromProc<Result>(read: (fs: typeof import("node:fs")) => Result): Result | undefined {
  if (globalThis.process.platform !== "linux" || !isPermitted({ name: "read" })) return undefined;
  return ifPossible(() => read(builtin("node:fs")));
}

export interface ProcessStatus {
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** The group in the foreground of its terminal, or -1 if it has no terminal. */
  readonly foreground: number;
}

export function statusOf(pid: number | "self"): ProcessStatus | undefined {
  const stat = fromProc((fs) => fs.readFileSync(`/proc/${pid}/stat`, "latin1"));
  if (stat === undefined) return undefined;
  // The program's name comes first, in brackets, and may hold spaces. So fields are counted from its end.
  const field = (index: number): number => Number(stat.slice(stat.lastIndexOf(")") + 2).split(" ", 6)[index]);
  return { parent: field(1), group: field(2), session: field(3), foreground: field(5) };
}

/** The bytes that the main thread of a process has written, to whatever file. */
export function bytesWrittenBy(pid: number): number | undefined {
  const counts = fromProc((fs) => fs.readFileSync(`/proc/${pid}/task/${pid}/io`, "latin1"));
  return counts === undefined ? undefined : Number(/wchar: (\d+)/.exec(counts)?.[1]);
}

function fileOf(pid: number | "self", descriptor: number): string | undefined {
  return fromProc((fs) => fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`));
}

/** Whether a process's stdout is the same file as this one's stderr. */
export function printsOnTerminal(pid: number): boolean {
  const file = fileOf(pid, 1);
  return file !== undefined && file === fileOf("self", 2);
}

export function childProcesses(): number[] {
  const list = fromProc((fs) => fs.readFileSync(`/proc/self/task/${globalThis.process.pid}/children`, "latin1"));
  return list?.match(/\d+/g)?.map(Number) ?? [];
}

/**
 * The other processes of this job that read a pipe and write to stderr's terminal, as `grep` does in `app | grep x`.
 */
export function pipelineEnds(): number[] | undefined {
  const group = statusOf("self")?.group;
  if (group === undefined) return undefined;
  return fromProc((fs) => fs.readdirSync("/proc"))
    ?.map(Number)
    .filter((pid) => pid > 0 && printsOnTerminal(pid))
    .filter((pid) => /^(pipe|socket):/.test(fileOf(pid, 0) ?? "") && statusOf(pid)?.group === group);
}
