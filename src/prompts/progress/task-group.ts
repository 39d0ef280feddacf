// The rules of a running group of tasks: how many may run at once, and what a failure stops.

/** The settings of a group, or of the whole list. */
export interface GroupRules {
  readonly concurrency?: number | undefined;
  readonly keepGoing?: boolean | undefined;
}

/** The count that a `concurrency` limits. One loop starts all that it counts, so only one caller ever waits. */
class Places {
  #free: number;
  #wake: (() => void) | undefined;

  constructor(count: number) {
    this.#free = count;
  }

  get areFull(): boolean {
    return this.#free === 0;
  }

  take(): void {
    this.#free--;
  }

  giveBack(): void {
    this.#free++;
    this.wake();
  }

  /** Settles at the next `wake`. */
  change(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  wake(): void {
    this.#wake?.();
  }
}

interface Member {
  abort(reason: unknown): void;
}

/** A group, or the whole list, from its start to its end. */
export class RunningGroup implements Member {
  /** Its own if it sets `concurrency`, and otherwise its parent's. */
  readonly places: Places;
  stopped: { readonly error: unknown } | undefined;
  readonly #parent: RunningGroup | undefined;
  readonly #keepGoing: boolean;
  readonly #onEnd: () => void;
  /** Its running tasks and groups. */
  readonly #members = new Set<Member>();
  #isStarting = true;

  constructor({ concurrency, keepGoing }: GroupRules, parent: RunningGroup | undefined, onEnd: () => void) {
    this.places = parent && concurrency === undefined ? parent.places : new Places(concurrency ?? 1);
    this.#parent = parent;
    this.#keepGoing = keepGoing ?? (parent ? parent.#keepGoing : false);
    this.#onEnd = onEnd;
  }

  /** Counts a task or a group as running, until the returned function is called. */
  add(member: Member, takesPlace: boolean): () => void {
    this.#members.add(member);
    if (takesPlace) this.places.take();
    return () => {
      this.#members.delete(member);
      if (takesPlace) this.places.giveBack();
      this.#endIfIdle();
    };
  }

  /** Call it when no more will be added. The group ends with the last that runs. */
  close(): void {
    this.#isStarting = false;
    this.#endIfIdle();
  }

  /** Aborts what runs in it and starts no more. The first such error counts. */
  abort(error: unknown): void {
    if (this.stopped) return;
    this.stopped = { error };
    for (const member of this.#members) member.abort(error);
    this.places.wake();
  }

  /** One of its tasks has failed. That stops it and the groups around it, up to one that keeps going. */
  noteFailure(error: unknown): void {
    if (this.#keepGoing) return;
    this.abort(error);
    this.#parent?.noteFailure(error);
  }

  #endIfIdle(): void {
    if (!this.#isStarting && this.#members.size === 0) this.#onEnd();
  }
}
