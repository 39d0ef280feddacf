import { type Attribute, attributeOfCode, attributesOf } from "./attributes.js";
import { ESC } from "./escapes.js";
import { SGR_FINAL, shortSgrCode } from "./sgr.js";

const HYPERLINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]*)(.+)$/;
const SHORTEST_LINK = 5;

/**
 * The bit that stands for a closing code. 22 to 29 use their own number, and 39, 49, 55 and 59 their remainder by 19,
 * which is different for each and below 22. A reset sets every bit.
 */
function bitsOfCloser(code: number): number {
  return code === 0 ? -1 : 1 << (code > 29 ? code % 19 : code);
}

/** The styles and the hyperlink in force at some point of a text. */
export class OpenStyles {
  /** At most one attribute of each kind, in the order they were opened. */
  readonly #attributes: Attribute[] = [];
  /** How many of the attributes are in use. Shortening the array itself would be slower. */
  #count = 0;
  #linkOpen = "";
  #linkClose = "";
  /** The closing codes met so far. Only the first of each can end a style that was opened before the text. */
  #closersMet = 0;
  #hasMetLink = false;

  get hasMetReset(): boolean {
    return this.#closersMet === bitsOfCloser(0);
  }

  /**
   * Takes account of the sequence from `start` to `end`. Gives undefined if it is no style or hyperlink, and otherwise
   * the part of it that may end one from before the text, which `close` knows nothing of.
   */
  apply(text: string, start: number, end: number): string | undefined {
    if (text.charCodeAt(end - 1) !== SGR_FINAL)
      return end - start < SHORTEST_LINK ? undefined : this.#setLink(text.slice(start, end));
    const code = text.charCodeAt(start) === ESC ? shortSgrCode(text, start) : -1;
    if (code >= 0) return this.#set(attributeOfCode(code));
    const attributes = attributesOf(text, start, end);
    if (!attributes) return undefined;
    let endings = "";
    for (const attribute of attributes) endings += this.#set(attribute);
    return endings;
  }

  #setLink(sequence: string): string | undefined {
    const link = HYPERLINK.exec(sequence);
    if (!link) return undefined;
    const endsEarlierLink = !link[1] && !this.#hasMetLink;
    this.#hasMetLink = true;
    this.#linkOpen = link[1] ? sequence : "";
    this.#linkClose = link[1] ? `\x1b]8;;${link[2]}` : "";
    return endsEarlierLink ? sequence : "";
  }

  #set(attribute: Attribute): string {
    const { code, closer, kind } = attribute;
    const attributes = this.#attributes;
    const count = this.#count;
    const closes = code === closer;
    let kept = 0;
    for (let index = 0; index < count && code !== 0; index++) {
      const it = attributes[index] as Attribute;
      if (closes ? it.closer !== closer : it.kind !== kind) attributes[kept++] = it;
    }
    if (!closes) attributes[kept++] = attribute;
    this.#count = kept;
    if (!closes || (bitsOfCloser(code) & ~this.#closersMet) === 0) return "";
    this.#closersMet |= bitsOfCloser(code);
    const endsOwnStyle = kept < count && code !== 0;
    return endsOwnStyle ? "" : attribute.close;
  }

  /** The sequences that bring a plain terminal to this state. */
  open(): string {
    let sequences = "";
    for (let index = 0; index < this.#count; index++) sequences += (this.#attributes[index] as Attribute).open;
    return sequences + this.#linkOpen;
  }

  /** The sequences that bring a terminal in this state back to plain. */
  close(): string {
    let sequences = this.#linkClose;
    for (let index = this.#count - 1; index >= 0; index--) sequences += (this.#attributes[index] as Attribute).close;
    return sequences;
  }
}
