interface Sample {
  readonly at: number;
  readonly count: number;
}

const SAMPLE_MS = 100;
/** What is counted this soon after the start was done before it, as in a download that resumes. */
const HEAD_START_MS = 20;
const WINDOW_MS = 10_000;
const RECENT_MS = 1000;
const LEAST_STEPS = 3;
/** When the last second differs from the window by this factor, the pace has changed and the rest is forgotten. */
const CHANGE_OF_PACE = 3;

function between(from: Sample, to: Sample): number {
  return ((to.count - from.count) / (to.at - from.at)) * 1000;
}

/** How fast a count has grown of late. Times are in milliseconds. */
export class Rate {
  private readonly samples: Sample[];
  private latest: Sample;

  constructor(
    private readonly startedAt: number,
    count: number,
  ) {
    this.latest = { at: startedAt, count };
    this.samples = [this.latest];
  }

  note(at: number, count: number): void {
    const { samples } = this;
    this.latest = { at, count };
    if (at - this.startedAt < HEAD_START_MS) samples[0] = this.latest;
    if (at - (samples.at(-1) as Sample).at < SAMPLE_MS) return;
    samples.push(this.latest);
    const lastOlderThan = (age: number): number =>
      samples.findLastIndex((sample, index) => at - sample.at >= age && index < samples.length - LEAST_STEPS);
    samples.splice(0, lastOlderThan(WINDOW_MS));
    const recent = lastOlderThan(RECENT_MS);
    if (recent <= 0) return;
    const change = between(samples[recent] as Sample, this.latest) / between(samples[0] as Sample, this.latest);
    if (change > CHANGE_OF_PACE || change < 1 / CHANGE_OF_PACE) samples.splice(0, recent);
  }

  /** The growth in a second, or 0 while it is not known. */
  perSecond(now: number): number {
    const { samples, latest } = this;
    if (samples.length < 2) return 0;
    const first = samples[0] as Sample;
    // The rate holds between two steps, and falls once the next is overdue.
    const step = (latest.at - first.at) / (samples.length - 1);
    return between(first, { at: Math.max(latest.at, now - step), count: latest.count });
  }
}
