import { removeEscapes } from "../cells/escapes.js";
import { OpenStyles } from "../cells/open-styles.js";
import { sgrAttributes } from "../cells/sgr.js";
import { toText } from "../checks/quote.js";
import { sanitize } from "../checks/sanitize.js";

/** One line of text that may be a file's name: its styles stay and end with it, and all else that could drive a terminal is shown. */
export function harmless(value: unknown): string {
  const text = toText(value);
  let hasOnlyStyles = true;
  let styles: OpenStyles | undefined;
  const plain = removeEscapes(text, (sequence) => {
    hasOnlyStyles &&= sgrAttributes(sequence) !== undefined;
    styles ??= new OpenStyles();
    styles.apply(sequence, 0, sequence.length);
  });
  return hasOnlyStyles && sanitize(plain) === plain ? text + (styles?.close() ?? "") : sanitize(text);
}
