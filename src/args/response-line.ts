// The words in one line of a response file.

/** A quote with or without its backslash, a gap, or the text up to the next of those. */
const PARTS = /\\?["']|[ \t]+|.+?(?=\\?["']|[ \t]|$)/gs;
const QUOTE = /^["']$/;
const GAP = /^[ \t]/;

const QUOTING_ADVICE = "put quotes around the whole word, and no backslash before the last one";

/** The words, or what is wrong with the line. */
export function splitResponseLine(line: string): string[] | string {
  // No program can be given a NUL on its command line, so this is no list of words.
  if (line.includes("\0")) return "holds a NUL";
  if (/^[ \t]*#/.test(line)) return [];
  const words: string[] = [];
  let word: string | undefined;
  let open = "";
  let hasJustClosed = false;
  const parts = line.match(PARTS) ?? [];
  for (const [index, part] of parts.entries()) {
    const isGap = open === "" && GAP.test(part);
    // `O'Brien.c D'Arcy.c` and `"C:\a\" "D:\b\"` would each become one word that nobody meant.
    if (hasJustClosed && !isGap && !/["']$/.test(part))
      return `has text directly after a closing quote; ${QUOTING_ADVICE}`;
    if (word === undefined && part === "#" && GAP.test(parts[index + 1] ?? ""))
      return 'has a comment after a word; give it a line of its own, or put quotes around the "#"';
    hasJustClosed = part === open;
    if (isGap) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (hasJustClosed || (open === "" && QUOTE.test(part))) {
      open = hasJustClosed ? "" : part;
      word ??= "";
    } else word = (word ?? "") + part.replace(/^\\(?=["'])/, "");
  }
  if (open !== "") return `has a quote that is not closed; ${QUOTING_ADVICE}`;
  if (word !== undefined) words.push(word);
  return words;
}
