import { isPipe, isTerminal } from "../../host/terminal/inspect.js";
import { bytesWrittenBy, pipelineEnds } from "../../host/terminal/processes.js";

/** The time that the last program of a pipeline gets to print what was written to the pipe. */
const PRINTING_MS = 100;
/**
 * `sort` and `wc` print only at the end, so the frame stops waiting for a program that has printed nothing for this
 * long.
 */
const SILENCE_MS = 500;

/**
 * The programs that read stdout and print on the same terminal, as in `app | grep x`. A redraw could erase their lines.
 */
export class Pipeline {
  readonly #ends: readonly number[];
  #bytesPrinted = 0;
  #writtenAt = -Infinity;
  /** When the current run of writes, with no pause between them, began. */
  #runStartedAt = -Infinity;
  /** The time of the first write after which the pipeline has printed nothing. */
  #silentSince: number | undefined;

  /** `ends` are the ids of the processes that print. */
  constructor(ends: readonly number[]) {
    this.#ends = ends;
  }

  /** Call it at each write to the pipe. */
  noteWrite(): void {
    const now = performance.now();
    if (now - this.#writtenAt >= PRINTING_MS) this.#runStartedAt = now;
    // A silent program may only have had nothing to say, so after a pause it is waited for again.
    if (now - this.#writtenAt >= SILENCE_MS) this.#silentSince = undefined;
    this.#writtenAt = now;
    this.#silentSince ??= now;
  }

  /** Finds out whether the pipeline has printed since the last call. */
  catchUp(): void {
    const printed = this.#ends.reduce((sum, pid) => sum + (bytesWrittenBy(pid) ?? 0), 0);
    if (printed !== this.#bytesPrinted) this.#silentSince = undefined;
    this.#bytesPrinted = printed;
  }

  /**
   * Whether the frame should stay away for now. Under steady output a question would never be seen, so it stays away
   * only at the start of a run of writes.
   */
  isAboutToPrint(isAsking: boolean): boolean {
    const now = performance.now();
    if (now - (isAsking ? this.#runStartedAt : this.#writtenAt) >= PRINTING_MS) return false;
    return now - (this.#silentSince ?? now) < SILENCE_MS;
  }
}

/** The pipeline on stdout, unless it is known to print elsewhere. Only Linux tells where a pipeline ends. */
export function findPipeline(): Pipeline | undefined {
  if (isTerminal("stdout") || !isPipe("stdout")) return undefined;
  const ends = pipelineEnds();
  return ends?.length === 0 ? undefined : new Pipeline(ends ?? []);
}
