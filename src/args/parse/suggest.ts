import { toText } from "../../checks/quote.js";

/** The edits that turn one word into another, where swapping two neighbours is one edit. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (last[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (last[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (beforeLast[column - 2] as number) + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length] as number;
}

const MOST_EDITS = 2;

function normalize(word: string): string {
  return toText(word)
    .replace(/^[-/+\u2010-\u2015\u2212\uff0d]+/, "")
    .toLowerCase();
}

/** The candidate that a mistyped word probably meant. Prefixes and letter case count for nothing. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = normalize(word);
  let best: string | undefined;
  let least = Math.min(MOST_EDITS, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const meant = normalize(candidate);
    const isAbbreviation = typed.length >= 2 && meant !== typed && meant.startsWith(typed);
    if (!isAbbreviation && Math.abs(meant.length - typed.length) > MOST_EDITS) continue;
    const distance = isAbbreviation ? 0.5 : editDistance(typed, meant);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}
