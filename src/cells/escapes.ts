// The one scanner of escape sequences. It accepts what string-width strips, so the two agree on what is text.

export const ESC = 0x1b;

function sequencePattern(flags: string): RegExp {
  const control = "[0-?]*[ -/]*[@-~]";
  const terminator = "\\x9c|\\x1b\\\\";
  // As in a terminal, a string ends where the next sequence starts. Otherwise many unterminated ones would take
  // quadratic time.
  const stops = "\\x18\\x1a\\x1b\\x80-\\x9f";
  const string = `[^${stops}]*(?:${terminator})`;
  const command = `[^\\x07${stops}]*(?:\\x07|${terminator})`;
  // The Linux console's palette commands have a fixed length and need no terminator.
  const palette = `(?:R|P[\\da-fA-F]{7})(?:\\x07|${terminator})?`;
  const afterEsc = `\\[${control}|\\](?:${palette}|${command})|[ -/]+[0-~]|[PX^_k]${string}|[\\dA-PR-TZcf-oq-uy<=>|}~]`;
  return new RegExp(`\\x1b(?:${afterEsc})|\\x9b${control}|\\x9d${command}|[\\x90\\x98\\x9e\\x9f]${string}`, flags);
}

let sequenceHere: RegExp | undefined;
let everySequence: RegExp | undefined;

/** The first ESC from `index` on, or -1. Sequences often follow each other or end the text, which needs no search. */
export function nextEsc(text: string, index: number): number {
  if (index >= text.length) return -1;
  return text.charCodeAt(index) === ESC ? index : text.indexOf("\x1b", index);
}

/** The end of a sequence that is only `ESC [`, parameters and a final character, as nearly all are, or 0. */
function plainControlEnd(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index) !== ESC || text.charCodeAt(index + 1) !== 0x5b) return 0;
  for (let next = index + 2; next < text.length; next++) {
    const code = text.charCodeAt(next);
    if (code >> 4 !== 3) return code >= 0x40 && code <= 0x7e ? next + 1 : 0;
  }
  return 0;
}

/** The end of the escape sequence that starts at `index`, or 0 if none does. */
export function escapeEnd(text: string, index: number): number {
  // Starting the expression costs more than reading a few characters.
  return plainControlEnd(text, index) || matchEnd(text, index);
}

function matchEnd(text: string, index: number): number {
  sequenceHere ??= sequencePattern("y");
  sequenceHere.lastIndex = index;
  return sequenceHere.test(text) ? sequenceHere.lastIndex : 0;
}

/**
 * Whether a sequence that has no ESC may stand in a text. It would start with CSI, or end with BEL or ST.
 * A search for each of these is quicker than one for a class of characters.
 */
export function mayHaveEightBitSequence(text: string): boolean {
  return text.includes("\x9b") || text.includes("\x07") || text.includes("\x9c");
}

/** Takes the escape sequences out of a text. `visit` gets each one, and its offset in the result. */
export function removeEscapes(text: string, visit?: (sequence: string, offset: number) => void): string {
  if (!text.includes("\x1b") && !mayHaveEightBitSequence(text)) return text;
  everySequence ??= sequencePattern("g");
  if (!visit) return text.replace(everySequence, "");
  let removed = 0;
  return text.replace(everySequence, (sequence, index: number) => {
    visit(sequence, index - removed);
    removed += sequence.length;
    return "";
  });
}
