// A lock is a folder. Each contender makes a claim, a folder of its own inside it, and then looks: whoever sees no other
// claim holds the lock. The holder prepares its files inside its claim, so removing a claim is always safe. A holder
// that was wrongly given up for dead finds its files gone, and cannot put them in place.
import { ifPossible, tolerating } from "../attempt.js";
import { LONGEST_PAUSE_MS, sleep, whenUnshared } from "../retry.js";
import { builtin, deno, errorCode, isPermitted } from "../runtime.js";
import { makeFolders } from "./read-write.js";

export interface Lock {
  /** A path for a new file that exists only while the lock is held. */
  scratchPath(name: string): string;
  isHeld(): boolean;
  release(): void;
}

/** A claim this old is removed even if its process seems to live: it may be stopped, or the number may be reused. */
const LONGEST_HOLD_MS = 10_000;
const CLAIM = /^(\d+)-(\d+)-([\da-f]*)-\w+$/;

/** Empty where Deno hides the name. */
function machineTag(): string {
  const name = isPermitted({ name: "sys", kind: "hostname" }) ? builtin("node:os").hostname() : "";
  return name && [...name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0, 0).toString(16);
}

function hasEnded(pid: number): boolean {
  if (!isPermitted({ name: "run" })) return false;
  try {
    globalThis.process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
  // A killed process exists until its parent has waited for it. Deno would ask for every permission to read this.
  const status = deno() ? "" : ifPossible(() => builtin("node:fs").readFileSync(`/proc/${pid}/stat`, "utf8"));
  return /\) Z [^)]*$/.test(status ?? "");
}

function isAbandoned(claim: string, here: string): boolean {
  const [, pid, time, machine] = CLAIM.exec(claim) as RegExpExecArray;
  if (Math.abs(Date.now() - Number(time)) > LONGEST_HOLD_MS) return true;
  return (machine === here || machine === "" || here === "") && hasEnded(Number(pid));
}

/** Waits for the lock at `folder`, and creates the folders above it. */
export function acquireLock(folder: string): Lock {
  const fs = builtin("node:fs");
  const { dirname, sep } = builtin("node:path");
  const join = (...names: string[]): string => names.join(sep);
  const here = machineTag();
  const claims = (): string[] =>
    (tolerating(["ENOENT", "ENOTDIR"], () => whenUnshared(() => fs.readdirSync(folder))) ?? []).filter((name) =>
      CLAIM.test(name),
    );
  const remove = (claim: string): void =>
    tolerating(["ENOENT", "ENOTEMPTY"], () => whenUnshared(() => fs.rmSync(join(folder, claim), { recursive: true })));
  const makeFolder = (path: string): void => {
    whenUnshared(() => fs.mkdirSync(path));
    // What an interrupted run under sudo leaves behind, the owner must be able to remove.
    ifPossible(() => {
      const { uid, gid } = fs.statSync(dirname(folder));
      if (fs.statSync(path).uid !== uid) fs.lchownSync(path, uid, gid);
    });
  };
  const tryToClaim = (claim: string): boolean => {
    makeFolders(dirname(folder));
    tolerating(["EEXIST"], () => makeFolder(folder));
    if (ifPossible(() => fs.lstatSync(folder))?.isDirectory() === false)
      throw new Error(`${folder} is in the way of the lock. Remove it`);
    // The last holder may remove the folder just now, and then this claim is not among those found.
    tolerating(["ENOENT"], () => makeFolder(join(folder, claim)));
    if (claims().join() === claim) return true;
    remove(claim);
    return false;
  };

  for (let round = 1; ; round++) {
    const others = claims();
    for (const other of others) if (isAbandoned(other, here)) remove(other);
    const claim = `${globalThis.process.pid}-${Date.now()}-${here}-${Math.floor(Math.random() * 2 ** 48).toString(36)}`;
    if (others.length === 0 && tryToClaim(claim)) {
      return {
        scratchPath: (name) => join(folder, claim, name),
        isHeld: () => fs.existsSync(join(folder, claim)),
        release() {
          ifPossible(() => remove(claim));
          ifPossible(() => fs.rmdirSync(folder));
        },
      };
    }
    // Chance keeps two contenders from colliding again.
    sleep(Math.random() * Math.min(round, LONGEST_PAUSE_MS));
  }
}
