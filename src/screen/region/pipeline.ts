import { isPipe, isTerminal } from "../../host/terminal/inspect.js";
import { bytesWrittenBy, pipelineEnds } from "../../host/terminal/processes.js";

/** The time that the end of a pipeline gets to print what was written to it. */
const PRINTING_MS = 100;
/** One that has taken text for this long and printed none keeps it for the end, as `sort` and `wc` do. */
const SILENCE_MS = 500;

/** The programs that read stdout and print on the same terminal, at moments of their own. */
export class Pipeline {
  private printed = 0;
  private writtenAt = -Infinity;
  private flowStartedAt = -Infinity;
  private unansweredSince: number | undefined;

  private constructor(private readonly ends: readonly number[]) {}

  /** Where the system does not tell what reads the pipe, it is taken to print. */
  static find(): Pipeline | undefined {
    if (isTerminal("stdout") || !isPipe("stdout")) return undefined;
    const ends = pipelineEnds();
    return ends?.length === 0 ? undefined : new Pipeline(ends ?? []);
  }

  noteWrite(): void {
    const now = performance.now();
    if (now - this.writtenAt >= PRINTING_MS) this.flowStartedAt = now;
    // After a pause it gets another chance to print.
    if (now - this.writtenAt >= SILENCE_MS) this.unansweredSince = undefined;
    this.writtenAt = now;
    this.unansweredSince ??= now;
  }

  look(): void {
    const printed = this.ends.reduce((sum, pid) => sum + (bytesWrittenBy(pid) ?? 0), 0);
    if (printed !== this.printed) this.unansweredSince = undefined;
    this.printed = printed;
  }

  /** Whether the frame should stay away for now. A question does so only at the start of a flow, or it could never be read. */
  isAboutToPrint(isAsking: boolean): boolean {
    const now = performance.now();
    if (now - (isAsking ? this.flowStartedAt : this.writtenAt) >= PRINTING_MS) return false;
    return now - (this.unansweredSince ?? now) < SILENCE_MS;
  }
}
