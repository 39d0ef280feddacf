// The one scanner of escape sequences. It accepts what string-width strips, so the two agree on what is text.

export const ESC = 0x1b;

function sequencePattern(flags: string): RegExp {
  const control = "[0-?]*[ -/]*[@-~]";
  const terminator = "\\x9c|\\x1b\\\\";
  // A string stops at the next introducer, as in a terminal, so an unterminated one is scanned only once.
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

/** The end of the escape sequence that starts at `index`, or 0 if none does. */
export function escapeEnd(text: string, index: number): number {
  sequenceHere ??= sequencePattern("y");
  sequenceHere.lastIndex = index;
  return sequenceHere.test(text) ? sequenceHere.lastIndex : 0;
}

const EIGHT_BIT_INTRODUCER = /[\x90\x98\x9b\x9d-\x9f]/;

/** Whether a sequence may start in a text with something other than ESC. */
export function hasEightBitIntroducer(text: string): boolean {
  return EIGHT_BIT_INTRODUCER.test(text);
}

/** Takes the escape sequences out of a text. `visit` gets each one, and its offset in the result. */
export function removeEscapes(text: string, visit?: (sequence: string, offset: number) => void): string {
  if (!text.includes("\x1b") && !hasEightBitIntroducer(text)) return text;
  everySequence ??= sequencePattern("g");
  if (!visit) return text.replace(everySequence, "");
  let removed = 0;
  return text.replace(everySequence, (sequence, index: number) => {
    visit(sequence, index - removed);
    removed += sequence.length;
    return "";
  });
}
