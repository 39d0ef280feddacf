import { StyledText } from "../cells/styled-text.js";
import { checkWholeNumber } from "../checks/arguments.js";
import { nextBreak } from "./breaks.js";
import { checkColumns, PADDING_LIMIT } from "./limits.js";

/** Options of {@link wrap}. Indents count toward the width. */
export interface WrapOptions {
  /** Spaces before every line. */
  readonly indent?: number | undefined;
  /** Further spaces before each line that continues the one above. */
  readonly hangingIndent?: number | undefined;
  /** The distance between tab stops. The default is 8. */
  readonly tabSize?: number | undefined;
}

/** The lines of {@link wrap}. Each opens and closes its own styles. */
export function wrapLines(
  text: string,
  columns: number,
  { indent = 0, hangingIndent = 0, tabSize = 8 }: WrapOptions = {},
): string[] {
  checkColumns("wrap", columns, 1);
  checkWholeNumber('The option "indent"', indent, 0, PADDING_LIMIT);
  checkWholeNumber('The option "hangingIndent"', hangingIndent, 0, PADDING_LIMIT);
  checkWholeNumber('The option "tabSize"', tabSize, 1, 256);
  // An indent gives way, so that a wide character still fits.
  const marginOf = (spaces: number): string => " ".repeat(Math.max(0, Math.min(spaces, columns - 2)));
  const firstMargin = marginOf(indent);
  const laterMargin = marginOf(indent + hangingIndent);

  const styled = new StyledText(text);
  styled.expandTabs(tabSize);
  const { plain } = styled;
  const lines: string[] = [];
  for (let start = 0, margin = firstMargin; ; ) {
    const { end, next, isHard } = nextBreak(plain, start, columns - margin.length);
    const isLast = next === plain.length && !isHard;
    // Leading spaces that leave no room for the first word are dropped, and make no line of their own.
    if (end > start || isHard || isLast) {
      const line = (end > start ? margin : "") + styled.piece(start, end);
      lines.push(isLast ? line + styled.skipBefore(Infinity) : line);
      margin = isHard ? firstMargin : laterMargin;
    }
    if (isLast) return lines;
    start = next;
  }
}

/**
 * Breaks a text so that no line is wider than `columns`: at spaces, between CJK characters, and inside a word only if
 * the word is wider than a line.
 *
 * @example wrap("one two three", 8) // "one two\nthree"
 */
export function wrap(text: string, columns: number, options?: WrapOptions): string {
  return wrapLines(text, columns, options).join("\n");
}
