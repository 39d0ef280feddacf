import { clusterEnd } from "../../cells/clusters.js";
import type { Key } from "../../screen/widget.js";

function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  for (let start = 0; start < text.length; start += (clusters.at(-1) as string).length) {
    clusters.push(text.slice(start, clusterEnd(text, start)));
  }
  return clusters;
}

const IN_WORD = /^[\p{L}\p{N}]/u;
/** Ctrl+W deletes all the way back to a space, as it does in a shell. */
const NOT_SPACE = /^\S/;

/** One line of text and a cursor, which moves a grapheme cluster at a time. */
export class LineEditor {
  readonly #isSecret: boolean;
  /** The clusters before the cursor. */
  readonly #before: string[];
  /** The clusters from the cursor on, in reverse, so that every edit happens at the end of an array. */
  readonly #after: string[] = [];

  /**
   * Moving by words would show where the spaces of a secret are, so a secret counts as one word. And nobody would see
   * the line ends of its paste turn into spaces, so they are kept for its check to refuse.
   */
  constructor(text = "", isSecret = false) {
    this.#isSecret = isSecret;
    this.#before = clustersOf(text);
  }

  get text(): string {
    return this.textBeforeCursor + this.#after.toReversed().join("");
  }

  get textBeforeCursor(): string {
    return this.#before.join("");
  }

  get isEmpty(): boolean {
    return this.#before.length + this.#after.length === 0;
  }

  /** Up to `count` clusters on each side of the cursor, in reading order. */
  near(count: number): [before: string[], after: string[]] {
    return [this.#before.slice(-count), this.#after.slice(-count).reverse()];
  }

  clear(): void {
    this.#before.length = 0;
    this.#after.length = 0;
  }

  /** Tells whether the key changed the text. */
  press(key: Key): boolean {
    const before = this.#before;
    const after = this.#after;
    switch (key.name) {
      case "text":
        return this.#insert(key.text);
      case "paste":
        return this.#insert(
          this.#isSecret ? key.text.replace(/\n$/, "") : key.text.split("\n").filter(Boolean).join(" "),
        );
      case "tab":
        return this.#insert("\t");
      case "backspace":
        return remove(before, 1);
      case "delete":
      case "end-of-input":
        return remove(after, 1);
      case "delete-word":
        return remove(before, this.#wordLength(before, NOT_SPACE));
      case "delete-next-word":
        return remove(after, this.#wordLength(after, IN_WORD));
      case "delete-to-start":
        return remove(before, Infinity);
      case "delete-to-end":
        return remove(after, Infinity);
      case "left":
        return move(before, after, 1);
      case "right":
        return move(after, before, 1);
      case "word-left":
        return move(before, after, this.#wordLength(before, IN_WORD));
      case "word-right":
        return move(after, before, this.#wordLength(after, IN_WORD));
      case "home":
        return move(before, after, Infinity);
      case "end":
        return move(after, before, Infinity);
      default:
        return false;
    }
  }

  #insert(text: string): boolean {
    // An accent or a skin tone can arrive after the character that it belongs to, so the last cluster is split anew.
    for (const cluster of clustersOf((this.#before.pop() ?? "") + text)) this.#before.push(cluster);
    return text !== "";
  }

  /** The number of clusters from the cursor to the far end of the nearest word on one side. */
  #wordLength(side: readonly string[], inWord: RegExp): number {
    let rest = this.#isSecret ? 0 : side.length;
    while (rest > 0 && !inWord.test(side[rest - 1] as string)) rest--;
    while (rest > 0 && inWord.test(side[rest - 1] as string)) rest--;
    return side.length - rest;
  }
}

/** Deletes up to `count` clusters next to the cursor, and tells whether there were any. */
function remove(side: string[], count: number): boolean {
  const { length } = side;
  side.length = Math.max(0, length - count);
  return side.length < length;
}

/** Moves the cursor over up to `count` clusters. It gives false, since the text is unchanged. */
function move(from: string[], to: string[], count: number): false {
  for (let moved = 0; moved < count && from.length > 0; moved++) to.push(from.pop() as string);
  return false;
}
