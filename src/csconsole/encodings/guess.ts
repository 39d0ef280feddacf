import { CR, type GuessResult, hasWord, judgeLine, judgeSample, LF, mayGoOnAsUtf16 } from "./structure.js";

/** The guess looks at no more than this much of an input. */
const SAMPLE_BYTES = 1024;
/**
 * This much ordinary UTF-8 settles the guess, but only if it has a word: the box line `═══` in UTF-16 is the ASCII
 * `P%P%P%`, however long it is.
 */
const CONVINCING_BYTES = 48;

/**
 * Applies the rules of structure.ts to an input as it arrives. It goes byte by byte, so that the result does not depend
 * on where the chunks fall.
 *
 * The writer of a line may be waiting for an answer, and would send no more bytes. So lines that pass for UTF-8 are
 * delivered early, before there is a result.
 */
export class Guess {
  /** Undefined until enough bytes have arrived. */
  result: GuessResult | undefined;
  /** This many bytes at the start may be delivered early as UTF-8, whatever the result will be. */
  earlyLength = 0;
  readonly #sample = new Uint8Array(SAMPLE_BYTES);
  #length = 0;
  #examined = 0;

  /** Adds a chunk, or the end of input. */
  push(chunk: Uint8Array | null): void {
    if (this.result) return;
    const wanted = chunk?.subarray(0, SAMPLE_BYTES - this.#length) ?? [];
    this.#sample.set(wanted, this.#length);
    this.#length += wanted.length;
    for (; this.#examined < this.#length && !this.result; this.#examined++) this.#examine(this.#examined);
    if (this.result || (chunk !== null && this.#length < SAMPLE_BYTES)) return;
    const sample = this.#sample.subarray(0, this.#length);
    this.result = (this.#length === 2 && this.#judgeLineEndingAt(1)) || judgeSample(sample, chunk === null);
  }

  /** If the byte at `offset` completes a UTF-16 line end, what the bytes up to there show. */
  #judgeLineEndingAt(offset: number): GuessResult | undefined {
    const [first, second] = this.#sample.subarray(offset - 1, offset + 1);
    const unit = first === 0 ? second : second === 0 ? first : undefined;
    if (unit !== LF && unit !== CR) return undefined;
    return judgeLine(this.#sample.subarray(0, offset + 1), second === 0 ? "utf-16le" : "utf-16be");
  }

  #examine(offset: number): void {
    const byte = this.#sample[offset] as number;
    // An empty first line is only two bytes, which prove nothing, so judging starts with the second code unit.
    if (offset % 2 === 1 && offset > 1) this.result = this.#judgeLineEndingAt(offset);
    if (this.result) return;
    const isEarly =
      byte === LF || byte === CR ? !this.#mustWait(offset) : byte >= 0x20 && byte < 0x80 && this.earlyLength === offset;
    if (!isEarly) return;
    this.earlyLength = offset + 1;
    if (this.earlyLength >= CONVINCING_BYTES && hasWord(this.#sample.subarray(0, offset))) this.result = "utf-8";
  }

  /** Whether the CR or LF byte at `offset` may be part of UTF-16, so that its line cannot be delivered early. */
  #mustWait(offset: number): boolean {
    const before = this.#sample.subarray(0, offset);
    // NUL and then CR or LF ends a line in UTF-16BE. Fields can end with NUL and LF too, but seldom lack a word.
    const endsUtf16beLine = offset % 2 === 1 && before.at(-1) === 0;
    return (
      (endsUtf16beLine && (this.#sample[offset] === CR || (offset > 3 && !hasWord(before)))) || mayGoOnAsUtf16(before)
    );
  }
}
