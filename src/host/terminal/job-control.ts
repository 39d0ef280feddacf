// What a shell's job control does to this process. It is asked for and not listened to: a listener runs only when the
// event loop does, and one for SIGTSTP would make a blocking step deaf to Ctrl+Z.

import { ifPossible } from "../attempt.js";
import { builtin, isPermitted, isWindows } from "../runtime.js";
import { bytesWrittenBy, statusOf } from "./processes.js";

/** Where `ps` must be asked, its answer holds while it is wanted again within this time. */
const ANSWER_LIFE_MS = 500;

/** `"unknown"` also stands for a process with no controlling terminal. */
export type Place = "foreground" | "background" | "unknown";

function placeOf(group: number, front: number): Place {
  return !(front > 0) ? "unknown" : group === front ? "foreground" : "background";
}

/** What `ps` tells of a process, for the systems that have no /proc. */
function askPs(pid: number | string, ...columns: string[]): string[] {
  if (!isPermitted({ name: "run" }) || !isPermitted({ name: "env" })) return [];
  const words = [...columns.flatMap((column) => ["-o", `${column}=`]), "-p", `${pid}`];
  const listing = ifPossible(() => builtin("node:child_process").execFileSync("/bin/ps", words, { stdio: "pipe" }));
  return `${listing ?? ""}`.match(/\S+/g) ?? [];
}

export function placeByPs(): Place {
  const [group = 0, front = 0] = askPs(globalThis.process.pid, "pgid", "tpgid").map(Number);
  return placeOf(group, front);
}

export function leadsSessionByPs(): boolean {
  const [group] = askPs(globalThis.process.pid, "pgid");
  // The state of a session's leader has an "s".
  return group !== undefined && askPs(group, "stat").join().includes("s");
}

/** Whether this process's group is its session's. An interactive shell gives each command a group of its own. */
export function leadsSession(): boolean {
  if (isWindows()) return false;
  const own = statusOf("self");
  return own ? own.group === own.session : leadsSessionByPs();
}

/** The job that this process belongs to. */
export class Job {
  private shellWrites: string | undefined;
  private answer: { place: Place; at: number } | undefined;
  private wasContinued = false;

  place(): Place {
    if (isWindows()) return "unknown";
    if (globalThis.process.platform === "linux") {
      const own = statusOf("self");
      return own ? placeOf(own.group, own.front) : "unknown";
    }
    const now = performance.now();
    if (!this.answer || now - this.answer.at > ANSWER_LIFE_MS) this.answer = { place: placeByPs(), at: now };
    // A job leaves the foreground only by being stopped, but can return to it with no sign.
    if (this.answer.place !== "background") this.answer.at = now;
    return this.answer.place;
  }

  /** Call it at SIGCONT. */
  noteContinued(): void {
    this.wasContinued = true;
    this.answer = undefined;
  }

  /** Whether the shell has had the terminal since the last call. Linux tells even in a loop that never yields. */
  wasInterrupted(): boolean {
    const { shellWrites: before, wasContinued } = this;
    this.wasContinued = false;
    const own = statusOf("self");
    // A shell that waits for a job writes nothing. The group that leads a session is no shell's job.
    const shell = own && own.group !== own.session ? (statusOf(own.group)?.parent ?? own.session) : undefined;
    const count = shell === undefined ? undefined : bytesWrittenBy(shell);
    this.shellWrites = count === undefined ? undefined : `${shell} ${count}`;
    const isSameShell = before?.startsWith(`${shell} `) && this.shellWrites !== undefined;
    return isSameShell ? before !== this.shellWrites : wasContinued;
  }
}

/** Stops the whole job, as Ctrl+Z does outside raw mode. */
export function suspendJob(): void {
  const { process } = globalThis;
  ifPossible(() => process.kill(isPermitted({ name: "run" }) ? 0 : process.pid, "SIGTSTP"));
}
