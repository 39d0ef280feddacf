import { clusterWidth } from "../cells/cluster-width.js";
import { clusterEnd } from "../cells/clusters.js";
import { CONTROL, columnsOf, KIND_MASK, PICTOGRAPH, propertyTable, REGIONAL_INDICATOR } from "../cells/code-points.js";

const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;
const ZERO_WIDTH_SPACE = 0x200b;

const CLOSING = 1;
const OPENING = 2;
let punctuation: Uint8Array | undefined;

function listPunctuation(): Uint8Array {
  const kinds = new Uint8Array(0x10000);
  for (const mark of ",.:;!?)]}%、。，．：；！？）］｝〉》」』】〕〗〙〟’”»・ー々ゝゞヽヾ…‥％｡｣､")
    kinds[mark.charCodeAt(0)] = CLOSING;
  for (const mark of "([{（［｛〈《「『【〔〖〘〝‘“«｢") kinds[mark.charCodeAt(0)] = OPENING;
  return kinds;
}

/** Where a line's text ends, and where the next line's starts. */
export interface LineBreak {
  readonly end: number;
  readonly next: number;
  /** Whether the text itself has a line break here. */
  readonly isHard: boolean;
}

function afterLineEnd(text: string, index: number): number {
  return index + (text.startsWith("\r\n", index) ? 2 : 1);
}

/** The end of a run of lower-case ASCII letters before `limit`, less a last one that a mark may join. */
function lettersEnd(text: string, start: number, limit: number): number {
  let end = start;
  let code = 0;
  for (; end < text.length; end++) {
    code = text.charCodeAt(end);
    if ((code - 0x61) >>> 0 >= 26 || end >= limit) break;
  }
  return code >= 0x300 && end > start ? end - 1 : end;
}

/** Breaks at `end`, and drops the spaces after it. */
function breakAt(text: string, end: number): LineBreak {
  let next = end;
  while (next < text.length && text.charCodeAt(next) === SPACE && clusterEnd(text, next) === next + 1) next++;
  const code = next < text.length ? text.charCodeAt(next) : -1;
  const isHard = code === LF || code === CR;
  return { end, next: isHard ? afterLineEnd(text, next) : next, isHard };
}

/** The break that ends the line that starts at `start` in a plain text. */
export function nextBreak(text: string, start: number, columns: number): LineBreak {
  const table = propertyTable();
  punctuation ??= listPunctuation();
  const marks = punctuation;
  // The last place between words, and failing that the last place between clusters that is not before a closing mark.
  let wordBreak = -1;
  let clusterBreak = -1;
  let spacesStart = -1;
  let previousBreaks = false;
  let previousMark = 0;

  for (let index = start, used = 0; index < text.length; ) {
    const code = text.charCodeAt(index);
    if (code === LF || code === CR) return { end: index, next: afterLineEnd(text, index), isHard: true };
    let properties = table[code] as number;
    let end = index + 1;
    let size = columnsOf(properties);
    // Nothing below U+0300 joins what is before it.
    const following =
      end < text.length && text.charCodeAt(end) >= 0x300 ? (table[text.codePointAt(end) as number] as number) : 0;
    if ((code >= 0xd800 && code < 0xdc00) || (properties & KIND_MASK) > CONTROL || (following & KIND_MASK) > CONTROL) {
      properties = table[text.codePointAt(index) as number] as number;
      end = clusterEnd(text, index);
      size = clusterWidth(text, index, end);
    }

    if (code === SPACE && end === index + 1) {
      if (spacesStart < 0) spacesStart = index;
      if (++used > columns) return breakAt(text, spacesStart);
    } else {
      const kind = properties & KIND_MASK;
      const isCjk = columnsOf(properties) === 2 && kind !== PICTOGRAPH && kind !== REGIONAL_INDICATOR;
      const mark = marks[code] as number;
      // After a space, an ASCII mark starts a word of its own, as in ".gitignore".
      if (mark !== CLOSING || (spacesStart >= 0 && code < 0x80)) {
        if (spacesStart >= 0) wordBreak = spacesStart;
        else if (index > start) {
          clusterBreak = index;
          if ((isCjk || previousBreaks) && previousMark !== OPENING) wordBreak = index;
        }
      }
      used += size;
      if (used > columns && size > 0 && used > size) {
        const chosen =
          wordBreak >= 0 ? wordBreak : clusterBreak >= 0 ? clusterBreak : spacesStart >= 0 ? spacesStart : index;
        return breakAt(text, chosen);
      }
      spacesStart = -1;
      previousBreaks = isCjk || code === ZERO_WIDTH_SPACE;
      previousMark = mark;
      // Most of a text is further letters of a word, which need none of the above.
      const letters = previousBreaks || mark !== 0 ? 0 : lettersEnd(text, end, end + columns - used) - end;
      if (letters > 0) {
        used += letters;
        end += letters;
        clusterBreak = end - 1;
      }
    }
    index = end;
  }
  return { end: text.length, next: text.length, isHard: false };
}
