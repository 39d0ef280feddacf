/** Code units become text in pieces of this size. All at once, they would be too many arguments for one call. */
const PIECE_UNITS = 8192;

/** Collects the characters that a decoder finds. With `fatal` it throws at invalid bytes. */
export class TextBuilder {
  readonly #units: number[];
  #length = 0;
  #text = "";
  readonly #fatal: boolean;

  constructor(expectedLength: number, fatal: boolean) {
    this.#fatal = fatal;
    this.#units = new Array<number>(Math.min(expectedLength, PIECE_UNITS)).fill(0);
  }

  addUnit(unit: number): void {
    this.#units[this.#length++] = unit;
    if (this.#length < PIECE_UNITS) return;
    this.#text += String.fromCharCode.apply(null, this.#units);
    this.#length = 0;
  }

  /** Adds a character. "" stands for invalid bytes. */
  add(character: string): void {
    if (character === "") {
      if (this.#fatal) throw new TypeError("The bytes are not valid in this encoding");
      this.addUnit(0xfffd);
    }
    for (let index = 0; index < character.length; index++) this.addUnit(character.charCodeAt(index));
  }

  finish(): string {
    return this.#text + String.fromCharCode.apply(null, this.#units.slice(0, this.#length));
  }
}
