// The questions, task lists and animations that have begun and not ended, so that a run which stops can stop them too.

import { excuseRejections } from "../host/process/fatal-errors.js";
import { type Session, session } from "../host/process/session.js";
import { shared } from "../host/shared.js";
import { cancelled } from "./stop-errors.js";

interface Work {
  /** Called when the run that began the work has stopped. The work must reject with `reason`. */
  withdraw?(reason: unknown): void;
  /** Called at Ctrl+C in a program that listens for SIGINT, and at a crash. The work must go no further. */
  interrupt(): void;
}

function underWay(): Set<Work> {
  const bySession = shared("under-way.1", () => new WeakMap<Session, Set<Work>>());
  const works = bySession.get(session()) ?? new Set();
  bySession.set(session(), works);
  return works;
}

/** Lets `work` be stopped, until the returned function is called. */
export function begin(work: Work): () => void {
  const works = underWay().add(work);
  return () => void works.delete(work);
}

export function interruptAll(): void {
  for (const work of [...underWay()]) work.interrupt();
}

/** Gives a function that withdraws whatever begins from now on. What began earlier belongs to a caller. */
export function withdrawerOfLaterWork(): () => void {
  const works = underWay();
  const earlier = new Set(works);
  return () => {
    const later = [...works].filter((work) => work.withdraw && !earlier.has(work));
    if (later.length === 0) return;
    const reason = cancelled("Cancelled, because the run has stopped");
    // The code that would have awaited this work may have stopped, and the unhandled rejection would be a crash.
    excuseRejections(reason);
    for (const work of later) work.withdraw?.(reason);
  };
}
