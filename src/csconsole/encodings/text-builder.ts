/** Few enough to pass as arguments, and to spare a long text a second copy. */
const PIECE_UNITS = 8192;

/** Collects what a decoder finds. */
export class TextBuilder {
  private readonly units: number[];
  private length = 0;
  private text = "";

  constructor(
    expectedLength: number,
    private readonly fatal: boolean,
  ) {
    this.units = new Array<number>(Math.min(expectedLength, PIECE_UNITS)).fill(0);
  }

  addUnit(unit: number): void {
    this.units[this.length++] = unit;
    if (this.length < PIECE_UNITS) return;
    this.text += String.fromCharCode.apply(null, this.units);
    this.length = 0;
  }

  /** Adds a character. "" stands for invalid bytes. */
  add(character: string): void {
    if (character === "") {
      if (this.fatal) throw new TypeError("The bytes are not valid in this encoding");
      this.addUnit(0xfffd);
    }
    for (let index = 0; index < character.length; index++) this.addUnit(character.charCodeAt(index));
  }

  finish(): string {
    return this.text + String.fromCharCode.apply(null, this.units.slice(0, this.length));
  }
}
