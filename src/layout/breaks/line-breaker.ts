import { clusterWidth } from "../../cells/cluster-width.js";
import { clusterEnd } from "../../cells/clusters.js";
import { columnsOf, KIND_MASK, propertyTable, standsAlone, VOWEL_JAMO } from "../../cells/code-points.js";
import { DictionaryWords } from "./dictionary-words.js";
import { BETWEEN_WORDS, rankAfterSpaces, rankBetweenClusters } from "./ranks.js";

const LF = 0x0a;
const CR = 0x0d;
const LINE_END = /[\r\n]/g;

/** Where a line's text ends, and where the next line's starts. */
interface LineBreak {
  readonly end: number;
  readonly next: number;
  /** Whether the text itself has a line break here. */
  readonly isHard: boolean;
}

/** The space separators, less the three that forbid a break: U+00A0, U+2007 and U+202F. */
function isBreakingSpace(code: number): boolean {
  if (code < 0x1680) return code === 0x20;
  return (code >= 0x2000 && code <= 0x200a && code !== 0x2007) || code === 0x1680 || code === 0x205f || code === 0x3000;
}

/** Whether a space stands at `index` with no mark on it. */
function isBareSpace(text: string, index: number): boolean {
  return index < text.length && isBreakingSpace(text.charCodeAt(index)) && clusterEnd(text, index) === index + 1;
}

function isLineEnd(text: string, index: number): boolean {
  return text.charCodeAt(index) === LF || text.charCodeAt(index) === CR;
}

/** The break at a line end or at the end of the text, for a line whose own text stops at `end`. */
function givenBreak(text: string, end: number, lineEnd: number): LineBreak {
  if (lineEnd === text.length) return { end, next: lineEnd, isHard: false };
  return { end, next: lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1), isHard: true };
}

/**
 * Finds the lines of a plain text: fills each with clusters, then looks back from its end for the best place to break.
 */
export class LineBreaker {
  readonly #text: string;
  /** The start and end of each cluster of the current line that has several code units. */
  readonly #longClusters: number[] = [];
  #longCount = 0;
  readonly #words: DictionaryWords;

  constructor(text: string) {
    this.#text = text;
    this.#words = new DictionaryWords(text);
  }

  /** The break that ends the line that starts at `start`. */
  nextBreak(start: number, columns: number): LineBreak {
    const text = this.#text;
    const longClusters = this.#longClusters;
    if (columns === Infinity) {
      LINE_END.lastIndex = start;
      const end = LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
      return givenBreak(text, end, end);
    }
    const table = propertyTable();
    const { length } = text;
    this.#longCount = 0;
    let used = 0;
    let index = start;
    while (index < length) {
      // Most characters are clusters of their own. The last of a run is given back, since what follows may join it.
      const runStart = index;
      let size = 0;
      for (; index < length; index++) {
        const code = text.charCodeAt(index);
        const properties = table[code] as number;
        const own = columnsOf(properties);
        if (!standsAlone(code, properties) || used + own > columns) break;
        size = own;
        used += size;
      }
      if (index === length) break;
      const mayJoin = ((table[text.codePointAt(index) as number] as number) & KIND_MASK) >= VOWEL_JAMO;
      let end = mayJoin && index > runStart ? clusterEnd(text, index - 1) : index;
      if (end > index) {
        index--;
        used -= size;
      } else {
        if (isLineEnd(text, index)) return givenBreak(text, index, index);
        end = clusterEnd(text, index);
      }
      size = clusterWidth(text, index, end);
      // A line takes its first visible cluster even if that is too wide.
      if (size > 0 && used + size > columns && (used > 0 || isBareSpace(text, index)))
        return this.#breakFullLine(start, index);
      if (end - index > 1) {
        longClusters[this.#longCount++] = index;
        longClusters[this.#longCount++] = end;
      }
      used += size;
      index = end;
    }
    return givenBreak(text, length, length);
  }

  /** Steps back over one cluster of the line. */
  #clusterBefore(index: number): number {
    if (this.#longCount === 0 || this.#longClusters[this.#longCount - 1] !== index) return index - 1;
    this.#longCount -= 2;
    return this.#longClusters[this.#longCount] as number;
  }

  /** Steps back over the spaces before `index`. */
  #spacesBefore(index: number, start: number): number {
    const limit = this.#longCount === 0 ? start : (this.#longClusters[this.#longCount - 1] as number);
    let first = index;
    while (first > limit && isBreakingSpace(this.#text.charCodeAt(first - 1))) first--;
    return first;
  }

  /** Chooses the break of a line that has no room for the cluster at `overflow`. */
  #breakFullLine(start: number, overflow: number): LineBreak {
    const text = this.#text;
    // The spaces at a break are dropped, so they need no room.
    let next = overflow;
    while (isBareSpace(text, next)) next++;
    let end = this.#spacesBefore(overflow, start);
    if (next === text.length || isLineEnd(text, next)) return givenBreak(text, end, next);

    let best = { end, next, isHard: false };
    for (let bestRank = -1; next > start; ) {
      const rank = end < next ? rankAfterSpaces(text, end, next) : rankBetweenClusters(text, next, this.#words);
      if (rank > bestRank) {
        bestRank = rank;
        best = { end, next, isHard: false };
      }
      if (rank === BETWEEN_WORDS || end === start) break;
      next = this.#clusterBefore(end);
      end = this.#spacesBefore(next, start);
    }
    return best;
  }
}
