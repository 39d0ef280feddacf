import { CR, LF } from "../lines/line-ends.js";
import { hasWord, judgeLine, judgeSample, mayGoOnAsUtf16, type Verdict } from "./structure.js";

/** No more of an input is looked at. */
const SAMPLE_BYTES = 1024;
/** This much ordinary UTF-8 is not UTF-16, if it has a word. The rule `═══` in UTF-16 is `P%P%P%`, at any length. */
const CONVINCING_BYTES = 48;

/**
 * Tells UTF-16 with no byte-order mark from UTF-8. Each step depends only on the bytes before it, and at most one
 * after, so chunks change nothing. A line of ordinary UTF-8 never waits for the verdict: its writer may want an answer.
 */
export class Guess {
  verdict: Verdict | undefined;
  /** This many bytes at the start are read as UTF-8, whatever the verdict will be. */
  plainLength = 0;
  private readonly sample = new Uint8Array(SAMPLE_BYTES);
  private length = 0;
  private examined = 0;

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    if (this.verdict) return;
    const wanted = chunk?.subarray(0, SAMPLE_BYTES - this.length) ?? [];
    this.sample.set(wanted, this.length);
    this.length += wanted.length;
    for (; this.examined < this.length && !this.verdict; this.examined++) this.examine(this.examined);
    if (this.verdict || (chunk !== null && this.length < SAMPLE_BYTES)) return;
    const sample = this.sample.subarray(0, this.length);
    this.verdict = (this.length === 2 && this.lineVerdict(1)) || judgeSample(sample, chunk === null);
  }

  /** The verdict if a UTF-16 line end stops at `offset`. */
  private lineVerdict(offset: number): Verdict | undefined {
    const [first, second] = this.sample.subarray(offset - 1, offset + 1);
    const unit = first === 0 ? second : second === 0 ? first : undefined;
    if (unit !== LF && unit !== CR) return undefined;
    return judgeLine(this.sample.subarray(0, offset + 1), second === 0 ? "utf-16le" : "utf-16be");
  }

  private examine(offset: number): void {
    const byte = this.sample[offset] as number;
    // An empty first line is only two bytes, which prove nothing.
    if (offset % 2 === 1 && offset > 1) this.verdict = this.lineVerdict(offset);
    if (this.verdict) return;
    const isPlain =
      byte === LF || byte === CR ? !this.mustWait(offset) : byte >= 0x20 && byte < 0x80 && this.plainLength === offset;
    if (!isPlain) return;
    this.plainLength = offset + 1;
    if (this.plainLength >= CONVINCING_BYTES && hasWord(this.sample.subarray(0, offset))) this.verdict = "utf-8";
  }

  /** Whether the line that a CR or LF byte at `offset` would end needs more bytes. */
  private mustWait(offset: number): boolean {
    const before = this.sample.subarray(0, offset);
    // This is a line end in UTF-16BE. Records can end with NUL too, but then with LF, and they seldom lack a word.
    const endsWide = offset % 2 === 1 && before.at(-1) === 0;
    return (endsWide && (this.sample[offset] === CR || (offset > 3 && !hasWord(before)))) || mayGoOnAsUtf16(before);
  }
}
