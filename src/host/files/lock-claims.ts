// The name of a claim on a lock says who made it, so that others can tell when it is dead. Every release reads these
// names, and one that did not match the pattern would be overlooked. docs/binstore-format.md specifies them.

import { ifPossible } from "../attempt.js";
import { builtin, deno, errorCode, isPermitted } from "../runtime.js";

/** A claim this old is removed even if its process seems to live: it may be stopped, or the number may be reused. */
const LONGEST_HOLD_MS = 10_000;
/** A process that cannot be found may live in another container, so its claim gets this long. A save takes far less. */
const DOUBT_MS = 1000;
/** The process's number, the time, a hash for the machine, the PID namespace if known, and a random part. */
const CLAIM = /^(\d+)-(\d+)-([\da-f]*)-(?:(\d+)_)?\w+$/;
/** Stands for the PID namespace on systems that have none. */
const ONLY_NAMESPACE = "0";

/** A contender for a lock. */
interface Claimant {
  newClaim(): string;
  isAbandoned(claim: string): boolean;
}

export function isClaim(name: string): boolean {
  return CLAIM.test(name);
}

/** Deno opens /proc only to a program that has every permission. */
function fromProc<Result>(read: (fs: typeof import("node:fs")) => Result): Result | undefined {
  const isOpen = !deno() || ["read", "write", "net", "env", "run", "sys", "ffi"].every((name) => isPermitted({ name }));
  return isOpen ? ifPossible(() => read(builtin("node:fs"))) : undefined;
}

/** The number of this process's PID namespace, or undefined if that cannot be read. */
function pidNamespace(): string | undefined {
  if (globalThis.process.platform !== "linux") return ONLY_NAMESPACE;
  return fromProc((fs) => /\d+/.exec(fs.readlinkSync("/proc/self/ns/pid"))?.[0]);
}

function hashOf(text: string): string {
  return [...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0, 0).toString(16);
}

function hasEnded(pid: number): boolean {
  const { process } = globalThis;
  if (!isPermitted({ name: "run" })) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
  // A killed process still answers until its parent has waited for it, and only /proc shows that state, as Z.
  // The /proc of another namespace would describe a different process, so that is ruled out first.
  const status = fromProc(
    (fs) => fs.readlinkSync("/proc/self") === `${process.pid}` && fs.readFileSync(`/proc/${pid}/stat`, "utf8"),
  );
  return /\) Z [^)]*$/.test(status || "");
}

export function createClaimant(): Claimant {
  const hostName = isPermitted({ name: "sys", kind: "hostname" }) ? builtin("node:os").hostname() : "";
  const namespace = pidNamespace();
  // 0.1 knows no namespaces, and would take a process in another one for dead. So each is named as another machine.
  const machineIn = (within = ONLY_NAMESPACE): string =>
    hostName && hashOf(within === ONLY_NAMESPACE ? hostName : hostName + within);
  const here = machineIn(namespace);
  const doubtedSince = new Map<string, number>();
  return {
    newClaim() {
      const random = Math.floor(Math.random() * 2 ** 48).toString(36);
      return `${globalThis.process.pid}-${Date.now()}-${here}-${namespace ? `${namespace}_` : ""}${random}`;
    },
    isAbandoned(claim) {
      const [, pid, time, machine, itsNamespace] = CLAIM.exec(claim) as RegExpExecArray;
      if (Math.abs(Date.now() - Number(time)) > LONGEST_HOLD_MS) return true;
      const isElsewhere =
        (machine && here && machine !== machineIn(itsNamespace)) ||
        (itsNamespace && namespace && itsNamespace !== namespace);
      if (isElsewhere || !hasEnded(Number(pid))) return false;
      // Only if both sides know their machine and namespace is it certain that the number meant a process here.
      if (machine && here && itsNamespace && namespace) return true;
      const since = doubtedSince.get(claim) ?? performance.now();
      doubtedSince.set(claim, since);
      return performance.now() - since > DOUBT_MS;
    },
  };
}
