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
  /** The closing codes met so far. Only the first of each can end a style that was opened before the text. */
  private readonly closers: number[] = [];
  private hasMetLink = false;

  /**
   * Takes account of a sequence. Gives undefined if it is no style or hyperlink, and otherwise the part of it that
   * may end one from before the text, which `close` knows nothing of.
   */
  apply(sequence: string): string | undefined {
    const code = sequence.charCodeAt(0) === ESC ? shortSgrCode(sequence, 0) : -1;
    if (code >= 0) return this.set(code, sequence);
    const attributes = sgrAttributes(sequence);
    if (attributes) return attributes.reduce((ends, it) => ends + this.set(sgrCode(it), sgr(it)), "");
    const link = HYPERLINK.exec(sequence);
    if (!link) return undefined;
    const endsEarlierLink = !link[1] && !this.hasMetLink;
    this.hasMetLink = true;
    this.linkOpen = link[1] ? sequence : "";
    this.linkClose = link[1] ? `\x1b]8;;${link[2]}` : "";
    return endsEarlierLink ? sequence : "";
  }

  private set(code: number, open: string): string {
    if (code > HIGHEST_CODE) return "";
    const closer = closingCode(code);
    // Bold and dim share a closing code, but can be on together.
    const kind = closer === 22 || closer === 0 ? code : closer;
    const closes = code === closer;
    const { attributes, closers } = this;
    let kept = 0;
    for (const it of attributes) {
      if (code !== 0 && (closes ? it.closer !== closer : it.kind !== kind)) attributes[kept++] = it;
    }
    const endsOwnStyle = kept < attributes.length;
    while (attributes.length > kept) attributes.pop();
    if (!closes) attributes.push({ kind, closer, open });
    if (!closes || closers.includes(code) || closers.includes(0)) return "";
    closers.push(code);
    return code === 0 || !endsOwnStyle ? sgr(code) : "";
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
