interface Sample {
  readonly at: number;
  readonly count: number;
}

/** The least time between two samples. */
const SAMPLE_MS = 100;
/**
 * A download that resumes counts its earlier part at once, which would inflate the rate. So what comes this soon is
 * left out.
 */
const HEAD_START_MS = 20;
/** The rate is taken over this time. */
const WINDOW_MS = 10_000;
const RECENT_MS = 1000;
/** Slow work would leave too few samples in the window, so this many steps are always kept. */
const LEAST_STEPS = 3;
/** When the last second differs from the window by this factor, the pace has changed and the rest is forgotten. */
const CHANGE_OF_PACE = 3;

function rateBetween(from: Sample, to: Sample): number {
  return ((to.count - from.count) / (to.at - from.at)) * 1000;
}

/** How fast a count has grown recently. Times are in milliseconds. */
export class Rate {
  readonly #startedAt: number;
  readonly #samples: Sample[];
  #latest: Sample;

  constructor(startedAt: number, count: number) {
    this.#startedAt = startedAt;
    this.#latest = { at: startedAt, count };
    this.#samples = [this.#latest];
  }

  note(at: number, count: number): void {
    const samples = this.#samples;
    this.#latest = { at, count };
    if (at - this.#startedAt < HEAD_START_MS) samples[0] = this.#latest;
    if (at - (samples.at(-1) as Sample).at < SAMPLE_MS) return;
    samples.push(this.#latest);
    const lastOlderThan = (age: number): number =>
      samples.findLastIndex((sample, index) => at - sample.at >= age && index < samples.length - LEAST_STEPS);
    samples.splice(0, lastOlderThan(WINDOW_MS));
    const recent = lastOlderThan(RECENT_MS);
    if (recent <= 0) return;
    const change =
      rateBetween(samples[recent] as Sample, this.#latest) / rateBetween(samples[0] as Sample, this.#latest);
    if (change > CHANGE_OF_PACE || change < 1 / CHANGE_OF_PACE) samples.splice(0, recent);
  }

  /** The growth in a second, or 0 while it is not known. */
  perSecond(now: number): number {
    const latest = this.#latest;
    if (this.#samples.length < 2) return 0;
    const first = this.#samples[0] as Sample;
    // Measured up to now, the rate would sag between two steps. So it starts to fall only once the next step is
    // overdue.
    const step = (latest.at - first.at) / (this.#samples.length - 1);
    return rateBetween(first, { at: Math.max(latest.at, now - step), count: latest.count });
  }
}
