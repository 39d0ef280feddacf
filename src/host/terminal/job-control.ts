// What a shell's job control does to this process. The state is polled, since a signal's listener runs only when the
// event loop does, and one for SIGTSTP would make a blocking step deaf to Ctrl+Z.

import { ifPossible } from "../attempt.js";
import { simulatedTerminal } from "../process/session.js";
import { HELPER_PATIENCE } from "../retry.js";
import { builtin, isPermitted, isWindows } from "../runtime.js";
import { bytesWrittenBy, type ProcessStatus, statusOf } from "./processes.js";

/** Starting `ps` for every frame would be slow, so its answer is kept until it has gone unused for this long. */
const ANSWER_LIFE_MS = 500;

/** `"unknown"` also stands for a process with no controlling terminal. */
type Place = "foreground" | "background" | "unknown";

/** Whether a shell could stop or signal this program as part of a job. */
export function hasJobs(): boolean {
  return !isWindows() && !simulatedTerminal();
}

function placeOf(group: number, foreground: number): Place {
  return !(foreground > 0) ? "unknown" : group === foreground ? "foreground" : "background";
}

/** What `ps` tells of a process, for the systems that have no /proc. */
function askPs(pid: number | string, ...columns: string[]): string[] {
  if (!isPermitted({ name: "run" }) || !isPermitted({ name: "env" })) return [];
  const words = [...columns.flatMap((column) => ["-o", `${column}=`]), "-p", `${pid}`];
  const options = { stdio: "pipe", ...HELPER_PATIENCE } as const;
  const listing = ifPossible(() => builtin("node:child_process").execFileSync("/bin/ps", words, options));
  return `${listing ?? ""}`.match(/\S+/g) ?? [];
}

export function placeByPs(): Place {
  const [group = 0, foreground = 0] = askPs(globalThis.process.pid, "pgid", "tpgid").map(Number);
  return placeOf(group, foreground);
}

export function leadsSessionByPs(): boolean {
  const [group] = askPs(globalThis.process.pid, "pgid");
  // The state of a session's leader has an "s".
  return group !== undefined && askPs(group, "stat").join().includes("s");
}

/** Whether this process's group is its session's. An interactive shell gives each command a group of its own. */
export function leadsSession(): boolean {
  if (!hasJobs()) return false;
  const own = statusOf("self");
  return own ? own.group === own.session : leadsSessionByPs();
}

/** It outlives a {@link Job}, or each of many short bars would start `ps` anew. */
let lastAnswer: { place: Place; at: number } | undefined;

function currentPlace(own: ProcessStatus | undefined): Place {
  if (globalThis.process.platform === "linux") return own ? placeOf(own.group, own.foreground) : "unknown";
  if (!lastAnswer || performance.now() - lastAnswer.at > ANSWER_LIFE_MS)
    lastAnswer = { place: placeByPs(), at: performance.now() };
  // A job leaves the foreground only by a stop, which SIGCONT or a pause reveals. It can come back with no signal, so the
  // answer "background" must expire.
  if (lastAnswer.place !== "background") lastAnswer.at = performance.now();
  return lastAnswer.place;
}

/** The job that this process belongs to. */
export class Job {
  /** The shell's process at the last look, and how many bytes it had written. */
  #shell: { pid: number; written: number } | undefined;
  #wasContinued = false;

  /** Where the job is now, and whether the shell has had the terminal since the last call. */
  look(): { place: Place; wasInterrupted: boolean } {
    if (!hasJobs()) return { place: "unknown", wasInterrupted: false };
    const own = statusOf("self");
    return { place: currentPlace(own), wasInterrupted: this.#wasInterrupted(own) };
  }

  /** Call it at SIGCONT. */
  noteContinued(): void {
    this.#wasContinued = true;
    lastAnswer = undefined;
  }

  /**
   * A loop that never yields hears no SIGCONT, so on Linux the sign is that the shell has written something, which it
   * never does while it waits for a job.
   */
  #wasInterrupted(own: ProcessStatus | undefined): boolean {
    const before = this.#shell;
    const wasContinued = this.#wasContinued;
    this.#wasContinued = false;
    // The group that leads a session is no shell's job.
    const pid = own && own.group !== own.session ? (statusOf(own.group)?.parent ?? own.session) : undefined;
    const written = pid === undefined ? undefined : bytesWrittenBy(pid);
    this.#shell = pid === undefined || written === undefined ? undefined : { pid, written };
    return this.#shell && before?.pid === pid ? before?.written !== written : wasContinued;
  }
}

/** Signals the whole job, as Ctrl+Z and Ctrl+C do outside raw mode. */
export function signalJob(signal: "SIGTSTP" | "SIGINT"): void {
  const { process } = globalThis;
  // Process 0 stands for the whole group, which Deno may signal only with --allow-run.
  if (hasJobs()) ifPossible(() => process.kill(isPermitted({ name: "run" }) ? 0 : process.pid, signal));
}
