import { clusterWidth } from "../../cells/cluster-width.js";
import { clusterEnd } from "../../cells/clusters.js";
import { CONTROL, columnsOf, KIND_MASK, propertyTable } from "../../cells/code-points.js";
import { DictionaryWords } from "./dictionary-words.js";
import { BETWEEN_WORDS, rankAfterSpaces, rankBetweenClusters } from "./ranks.js";

const LF = 0x0a;
const CR = 0x0d;
const LINE_END = /[\r\n]/g;

/** Where a line's text ends, and where the next line's starts. */
export interface LineBreak {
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

/** The break at a line end or at the end of the text, for a line whose own text stops at `end`. */
function givenBreak(text: string, end: number, lineEnd: number): LineBreak {
  if (lineEnd === text.length) return { end, next: lineEnd, isHard: false };
  return { end, next: lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1), isHard: true };
}

/** Finds the lines of a plain text: fills each with clusters, then looks back from its end for the best place to break. */
export class LineBreaker {
  /** Where each cluster of the current line starts. */
  private readonly starts: number[] = [];
  private readonly words: DictionaryWords;

  constructor(private readonly text: string) {
    this.words = new DictionaryWords(text);
  }

  /** The break that ends the line that starts at `start`. */
  nextBreak(start: number, columns: number): LineBreak {
    const { text, starts } = this;
    if (columns === Infinity) {
      LINE_END.lastIndex = start;
      const end = LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
      return givenBreak(text, end, end);
    }
    const table = propertyTable();
    for (let index = start, count = 0, used = 0; index < text.length; count++) {
      const code = text.charCodeAt(index);
      if (code === LF || code === CR) return givenBreak(text, index, index);
      starts[count] = index;
      let end = index + 1;
      let size = columnsOf(table[code] as number);
      // Nothing below U+0300 joins what is before it, or reaches forward.
      if (code >= 0x300 || (end < text.length && text.charCodeAt(end) >= 0x300)) {
        const following = end < text.length ? (table[text.codePointAt(end) as number] as number) : 0;
        const mayJoin = ((table[code] as number) & KIND_MASK) > CONTROL || (following & KIND_MASK) > CONTROL;
        if (mayJoin || (code & 0xfc00) === 0xd800) {
          end = clusterEnd(text, index);
          size = clusterWidth(text, index, end);
        }
      }
      used += size;
      // A line takes its first visible cluster even if that is too wide.
      if (used > columns && size > 0 && (used > size || isBareSpace(text, index))) return this.breakFullLine(count);
      index = end;
    }
    return givenBreak(text, text.length, text.length);
  }

  /** The first of the spaces that come right before a cluster of the line, or that cluster if there are none. */
  private firstSpaceBefore(cluster: number): number {
    const { text, starts } = this;
    let first = cluster;
    while (first > 0 && isBareSpace(text, starts[first - 1] as number)) first--;
    return first;
  }

  /** Chooses the break of a line that has no room for the cluster numbered `overflow`. */
  private breakFullLine(overflow: number): LineBreak {
    const { text, starts } = this;
    // The spaces at a break are dropped, so they need no room.
    let next = starts[overflow] as number;
    while (isBareSpace(text, next)) next++;
    if (next === text.length || text.charCodeAt(next) === LF || text.charCodeAt(next) === CR)
      return givenBreak(text, starts[this.firstSpaceBefore(overflow)] as number, next);

    let bestRank = -1;
    let bestEnd = next;
    let bestNext = next;
    for (let cluster = overflow; cluster >= 0 && next > (starts[0] as number) && bestRank < BETWEEN_WORDS; ) {
      cluster = this.firstSpaceBefore(cluster);
      const end = starts[cluster] as number;
      const rank = end < next ? rankAfterSpaces(text, next) : rankBetweenClusters(text, next, this.words);
      if (rank > bestRank) {
        bestRank = rank;
        bestEnd = end;
        bestNext = next;
      }
      if (--cluster >= 0) next = starts[cluster] as number;
    }
    return { end: bestEnd, next: bestNext, isHard: false };
  }
}
