import { ESC } from "./escapes.js";
import { closingCode, sgr, sgrAttributes, sgrCode, shortSgrCode } from "./sgr.js";

const HYPERLINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]*)(.+)$/;
/** Terminals know no attribute above this, so there is nothing to carry over a cut. */
const HIGHEST_CODE = 107;

/** The styles and the hyperlink in force at some point of a text. */
export class OpenStyles {
  /** At most one attribute of each kind, in the order they were opened. */
  private readonly attributes: { kind: number; closer: number; open: string }[] = [];
  private linkOpen = "";
  private linkClose = "";

  /** Takes account of a sequence, and tells whether it was a style or a hyperlink. */
  apply(sequence: string): boolean {
    const code = sequence.charCodeAt(0) === ESC ? shortSgrCode(sequence, 0) : -1;
    if (code >= 0) {
      this.set(code, sequence);
      return true;
    }
    const attributes = sgrAttributes(sequence);
    if (attributes) {
      for (const attribute of attributes) this.set(sgrCode(attribute), sgr(attribute));
      return true;
    }
    const link = HYPERLINK.exec(sequence);
    if (!link) return false;
    this.linkOpen = link[1] ? sequence : "";
    this.linkClose = link[1] ? `\x1b]8;;${link[2]}` : "";
    return true;
  }

  private set(code: number, open: string): void {
    if (code > HIGHEST_CODE) return;
    const closer = closingCode(code);
    // Bold and dim share a closing code, but can be on together.
    const kind = closer === 22 || closer === 0 ? code : closer;
    const closes = code === closer;
    const { attributes } = this;
    let kept = 0;
    for (const it of attributes) {
      if (code !== 0 && (closes ? it.closer !== closer : it.kind !== kind)) attributes[kept++] = it;
    }
    while (attributes.length > kept) attributes.pop();
    if (!closes) attributes.push({ kind, closer, open });
  }

  /** The sequences that bring a plain terminal to this state. */
  open(): string {
    let sequences = "";
    for (const attribute of this.attributes) sequences += attribute.open;
    return sequences + this.linkOpen;
  }

  /** The sequences that bring a terminal in this state back to plain. */
  close(): string {
    let sequences = "";
    for (const { closer } of this.attributes) sequences = sgr(closer) + sequences;
    return this.linkClose + sequences;
  }
}
