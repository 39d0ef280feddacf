import { closingCode, sgr, sgrAttributes, sgrCode, sgrEnd, shortSgrCode, shortSgrEnd } from "../cells/sgr.js";

/** The sequences of a style at one colour level. */
export interface Paint {
  readonly open: string;
  readonly close: string;
  /** By closing code: what takes the place of that code in the text, so that this style goes on after it. */
  readonly resumes: readonly (string | undefined)[];
}

export const NO_PAINT: Paint = { open: "", close: "", resumes: [] };

/** `paint` with one more SGR attribute inside it. */
export function addAttribute(paint: Paint, attribute: string): Paint {
  const closer = closingCode(sgrCode(attribute));
  const open = paint.open + sgr(attribute);
  const resumes = paint.resumes.slice();
  // An opening code overrides the inner one, except that bold and dim add up.
  resumes[closer] = closer === 22 ? (resumes[22] ?? sgr(22)) + sgr(attribute) : sgr(attribute);
  resumes[0] = sgr(0) + open;
  return { open, close: sgr(closer) + paint.close, resumes };
}

/** The replacement for a sequence with several attributes, such as `ESC[0;1m`, if one of them ends the style. */
function resumeInCompound(sequence: string, { resumes }: Paint): string | undefined {
  const attributes = sgrAttributes(sequence);
  if (!attributes?.some((attribute) => resumes[sgrCode(attribute)])) return undefined;
  return attributes.map((attribute) => resumes[sgrCode(attribute)] ?? sgr(attribute)).join("");
}

/** Whether bold or dim is already reopened here. Without this check, deep nesting would grow quadratically. */
function isResumedAt(text: string, index: number, resume: string): boolean {
  return (
    text.startsWith(resume, index) ||
    text.startsWith("\x1b[1m\x1b[2m", index + 5) ||
    text.startsWith("\x1b[2m\x1b[1m", index + 5)
  );
}

/** Opens the style before a text, and again after each sequence in it that ends the style. */
function openThroughout(text: string, firstEscape: number, paint: Paint): string {
  let result = paint.open;
  let copied = 0;
  for (let index = firstEscape; index >= 0; ) {
    const code = shortSgrCode(text, index);
    const end = code < 0 ? sgrEnd(text, index) : shortSgrEnd(text, index, code);
    const resume = code < 0 ? resumeInCompound(text.slice(index, end), paint) : paint.resumes[code];
    if (resume !== undefined && !(code === 22 && isResumedAt(text, index, resume))) {
      // A string that grows only at its end is the quickest to flatten.
      result = result + text.slice(copied, index) + resume;
      copied = end;
    }
    index = end === text.length ? -1 : text.indexOf("\x1b", end || index + 1);
  }
  return result + text.slice(copied);
}

/** Closes and reopens the style at each line end, so that pagers and line-by-line tools see whole styles. */
function pauseAtLineEnds(text: string, { open, close }: Paint): string {
  return text.replace(/\r?\n/g, (lineEnd) => close + lineEnd + open);
}

/** For a word, looking at each character costs less than starting two searches. */
function isPlainWord(text: string): boolean {
  if (text.length > 12) return false;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) < 0x20) return false;
  return true;
}

export function applyPaint(text: string, paint: Paint): string {
  if (text.length === 0) return text;
  if (isPlainWord(text)) return paint.open + text + paint.close;
  const firstEscape = text.indexOf("\x1b");
  const opened = firstEscape < 0 ? paint.open + text : openThroughout(text, firstEscape, paint);
  return (text.indexOf("\n") < 0 ? opened : pauseAtLineEnds(opened, paint)) + paint.close;
}
