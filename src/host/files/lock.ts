// A lock is a folder. Each contender makes a claim, a folder of its own inside it, and then looks: whoever sees no
// other claim holds the lock. The holder prepares its files inside its claim, so removing a claim is always safe. A
// holder that was wrongly given up for dead finds its files gone, and cannot put them in place.

import { ifPossible, tolerating } from "../attempt.js";
import { LONGEST_PAUSE_MS, sleep, whenNotBusy } from "../retry.js";
import { builtin, errorCode, isWindows } from "../runtime.js";
import { makeFolders, removeTree, shareWithNeighbours } from "./folders.js";
import { createClaimant, isClaim } from "./lock-claims.js";

/** How many times in a row access to the lock's folder may be denied, before that counts as an error. */
const MOST_REFUSALS = 10;
/** It is several times the age at which any claim is removed, so that a queue of slow writers gets through. */
const LONGEST_WAIT_MS = 60_000;

export interface Lock {
  /** A path for a new file that exists only while the lock is held. */
  scratchPath(name: string): string;
  isHeld(): boolean;
  release(): void;
}

/** Waits for the lock at `folder`, and creates the folders above it. Undefined if it is not free within a minute. */
export function acquireLock(folder: string): Lock | undefined {
  const fs = builtin("node:fs");
  const { dirname, sep } = builtin("node:path");
  const join = (...names: string[]): string => names.join(sep);
  const claimant = createClaimant();
  const claims = (): string[] =>
    (tolerating(["ENOENT", "ENOTDIR"], () => whenNotBusy(() => fs.readdirSync(folder))) ?? []).filter(isClaim);
  const remove = (claim: string): void =>
    tolerating(["ENOTEMPTY"], () => whenNotBusy(() => removeTree(join(folder, claim))));
  const makeFolder = (path: string): void => {
    whenNotBusy(() => fs.mkdirSync(path));
    // The store's other users must be able to remove what an interrupted run leaves behind.
    shareWithNeighbours(path);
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
  const removeIfEmpty = (): void => ifPossible(() => fs.rmdirSync(folder));
  const tryToLock = (): Lock | undefined => {
    const others = claims();
    for (const other of others) if (claimant.isAbandoned(other)) remove(other);
    const claim = claimant.newClaim();
    if (others.length > 0 || !tryToClaim(claim)) return undefined;
    return {
      scratchPath: (name) => join(folder, claim, name),
      isHeld: () => fs.existsSync(join(folder, claim)),
      release() {
        ifPossible(() => remove(claim));
        removeIfEmpty();
      },
    };
  };

  // The pauses are added up, since a clock can be faked by a test, and runs on while the process is stopped.
  for (let round = 1, refusals = 0, waited = 0; waited < LONGEST_WAIT_MS; round++) {
    try {
      const lock = tryToLock();
      if (lock) return lock;
      refusals = 0;
    } catch (error) {
      if (errorCode(error) !== "EACCES" || isWindows() || ++refusals > MOST_REFUSALS) throw error;
      // Another user has made the folder and not shared it yet, or was killed at that moment.
      removeIfEmpty();
    }
    // With equal pauses two contenders would collide again, so the pause is random.
    const pause = 1 + Math.random() * Math.min(round, LONGEST_PAUSE_MS);
    sleep(pause);
    waited += pause;
  }
  return undefined;
}
