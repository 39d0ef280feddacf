// The one rule for text that may come from outside, such as a file's name or another program's output.
// Styles and links stay, and whatever else could drive a terminal is spelled out.
import { spellControls } from "../checks/quote.js";
import { removeEscapes } from "./escapes.js";
import { OpenStyles } from "./open-styles.js";
import { expandTabs, TAB_SIZE } from "./tabs.js";

const STYLE = /(?:\x1b\[|\x9b)[\d;:]*m/;
const LINK = /(?:\x1b\]|\x9d)8;[^;\0-\x1f\x7f-\x9f]*;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\|\x9c)/;
/** grep and tput add these to their styles: erase to the line's end, and two ways back to the usual character set. */
const FILLER = /(?:\x1b\[|\x9b)0?K|\x1b\(B|\x0f/;
/** Any control character but a tab or a line end. */
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;
/** Finds nothing in a text that has only styles, tabs and line ends, as nearly all have. */
const SUSPECT = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f](?!(?<=\x1b)\[[\d;:]*m)/;

let specials: RegExp | undefined;

/**
 * The rule for a text that goes on to `wrap`, which deals with its tabs, its line ends and its open styles. Marks of
 * direction stay too, since `Intl` puts them in Arabic and Hebrew numbers and dates.
 */
export function harmlessToWrap(text: string): string {
  if (!SUSPECT.test(text)) return text;
  specials ??= new RegExp(`(${STYLE.source}|${LINK.source})|${FILLER.source}|(${CONTROL.source})`, "g");
  return text.replace(specials, (_, kept?: string, control?: string) => kept ?? spellControls(control ?? ""));
}

/** One line, which takes over the open `styles` and leaves its own in them. */
function styledLine(text: string, styles: OpenStyles): string {
  const opening = styles.open();
  const line = spellControls(text) === text ? text : spellBetweenStyles(harmlessToWrap(text), styles);
  return opening + line + styles.close();
}

function spellBetweenStyles(text: string, styles: OpenStyles): string {
  const sequences: [sequence: string, offset: number][] = [];
  const plain = removeEscapes(text, (sequence, offset) => sequences.push([sequence, offset]));
  let line = "";
  let copied = 0;
  for (const [sequence, offset] of sequences) {
    styles.apply(sequence, 0, sequence.length);
    line += spellControls(plain.slice(copied, offset)) + sequence;
    copied = offset;
  }
  return line + spellControls(plain.slice(copied));
}

/**
 * A text as one line, whose styles and link end with it. Tabs, line ends and marks of direction are spelled out too.
 */
export function harmless(text: string): string {
  return styledLine(text, new OpenStyles());
}

/** The lines of a text, split at LF and CRLF, each as {@link harmless} gives it. A style goes on from line to line. */
export function harmlessLines(text: string): string[] {
  const styles = new OpenStyles();
  return text.split(/\r?\n/).map((line) => styledLine(line, styles));
}

/** {@link harmlessLines} as one text, for what is often another program's output. Its tabs are laid out as spaces. */
export function harmlessBlock(text: string): string {
  return harmlessLines(expandTabs(text.trimEnd(), TAB_SIZE)).join("\n");
}
