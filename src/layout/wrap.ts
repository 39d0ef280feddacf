import { StyledText } from "../cells/styled-text.js";
import { expandTabs, TAB_SIZE } from "../cells/tabs.js";
import { checkLimit, checkWholeNumber } from "../checks/arguments.js";
import { textArgument } from "../checks/text-argument.js";
import { LineBreaker } from "./breaks/line-breaker.js";
import { indentText, marginOf } from "./indent.js";

/** Options of {@link wrap}. Indents count toward the width. */
export interface WrapOptions {
  /** A number of spaces, or a text, before every line. */
  readonly indent?: number | string | undefined;
  /** A further number of spaces, or a further text, before each line that continues the one above. */
  readonly hangingIndent?: number | string | undefined;
  /** The distance between tab stops. The default is 8. */
  readonly tabSize?: number | undefined;
}

/** The lines of {@link wrap}. Each opens and closes its own styles. */
export function wrapLines(text: string, columns: number, options?: WrapOptions): string[] {
  checkLimit("wrap", columns, 1);
  const { indent = 0, hangingIndent = 0, tabSize = TAB_SIZE } = options ?? {};
  checkWholeNumber('The option "tabSize"', tabSize, 1, 256);
  const firstIndent = indentText('The option "indent"', indent, tabSize);
  const laterIndent = firstIndent + indentText('The option "hangingIndent"', hangingIndent, tabSize);
  // An indent gives way, so that a wide character still fits.
  const firstMargin = marginOf(firstIndent, columns - 2);
  const laterMargin = marginOf(laterIndent, columns - 2);

  const styled = new StyledText(expandTabs(textArgument("wrap", text), tabSize));
  const breaker = new LineBreaker(styled.plain);
  const lines: string[] = [];
  for (let start = 0, margin = firstMargin; ; ) {
    const { end, next, isHard } = breaker.nextBreak(start, columns - margin.columns);
    const isLast = next === styled.plain.length && !isHard;
    // Leading spaces that leave no room for the first word are dropped, and make no line of their own.
    if (end > start || isHard || isLast) {
      // What follows a final line break is no line, and gets no indent.
      const line = (end > start ? margin.text : isLast ? "" : margin.alone) + styled.piece(start, end);
      lines.push(isLast ? line + styled.rest() : line);
      margin = isHard ? firstMargin : laterMargin;
    }
    if (isLast) return lines;
    start = next;
  }
}

/**
 * Breaks a text so that no line is wider than `columns`: between words in any script, and inside a word only if the
 * word is wider than a line.
 *
 * @example wrap("one two three", 8) // "one two\nthree"
 */
export function wrap(text: string, columns: number, options?: WrapOptions): string {
  return wrapLines(text, columns, options).join("\n");
}
