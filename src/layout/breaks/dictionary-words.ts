/** Intl.Segmenter takes quadratic time on Node 20, so it sees a text in pieces of this length. */
const PIECE = 1024;
/** Near a piece's cut ends the words may be wrong, so that much of it serves only as context. */
const CONTEXT = 128;

let segmenter: Intl.Segmenter | undefined;

/**
 * Finds the words of Thai, Lao, Khmer and Burmese, which have no spaces between them, in the runtime's dictionaries.
 */
export class DictionaryWords {
  readonly #text: string;
  #segments: Intl.Segments | undefined;
  #pieceStart = 0;
  /**
   * The start of the word found last, and the place that was asked about. Places are asked about from right to left.
   */
  #wordStart = 0;
  #asked = -1;

  constructor(text: string) {
    this.#text = text;
  }

  startsWord(index: number): boolean {
    if (index < this.#wordStart || index > this.#asked) {
      const segment = this.#segmentsAround(index).containing(index - this.#pieceStart) as Intl.SegmentData;
      this.#wordStart = this.#pieceStart + segment.index;
      this.#asked = index;
    }
    return index === this.#wordStart;
  }

  #segmentsAround(index: number): Intl.Segments {
    const offset = index - this.#pieceStart;
    const isTrusted = offset >= (this.#pieceStart === 0 ? 0 : CONTEXT) && offset < PIECE - CONTEXT;
    if (this.#segments && isTrusted) return this.#segments;
    // A fixed locale keeps the result the same for every user.
    segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
    this.#pieceStart = Math.max(0, index - 2 * CONTEXT);
    this.#segments = segmenter.segment(this.#text.slice(this.#pieceStart, this.#pieceStart + PIECE));
    return this.#segments;
  }
}
