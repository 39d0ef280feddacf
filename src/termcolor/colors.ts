import { RESET, sgr } from "../cells/sgr.js";
import { checkWholeNumber, invalidArgument } from "../checks/arguments.js";
import { toText } from "../checks/quote.js";
import { sanitize } from "../checks/text-argument.js";
import { STYLE_CODES, type StyleName } from "./codes.js";
import { type ColorLevel, stderrLevel, stdoutLevel } from "./level.js";
import { makeChainable, plainRecipe, type Styles } from "./style.js";

/** Every style, with `link`, `header` and `tail`, for one stream or at one level. */
export interface Colors extends Styles {
  /** The colour level in force. */
  readonly level: ColorLevel;
  /** A hyperlink. At level 0, or with an empty address, it is the text alone. */
  readonly link: (text: string, url: string | URL) => string;
  /** The sequences that start the named styles. */
  readonly header: (...names: StyleName[]) => string;
  /** The sequence that ends every style. */
  readonly tail: () => string;
}

const LINK_END = "\x1b]8;;\x07";
const LINE_OR_LINK_END = /\r?\n|\x1b\]8;;(?:\x07|\x1b\\)/g;

function linkAt(level: ColorLevel, label: string, url: string | URL): string {
  const text = toText(label);
  const target = toText(url ?? "");
  if (level === 0 || text === "" || target === "") return text;
  // OSC 8 allows only ASCII in an address.
  const address = sanitize(target).replace(/[^ -~]+/g, (run) => new URLSearchParams({ run }).toString().slice(4));
  const open = `\x1b]8;;${address}\x07`;
  // Terminals do not nest links, so this one opens again where an inner one ends.
  const body = text.replace(LINE_OR_LINK_END, (end) => (end.endsWith("\n") ? LINK_END + end + open : open));
  return open + body + LINK_END;
}

function headerAt(level: ColorLevel, names: readonly StyleName[]): string {
  const sequences = names.map((name) => {
    const code = STYLE_CODES.get(name);
    if (code === undefined) throw invalidArgument("header", 'the name of a style, such as "lightBlue" or "bold"', name);
    return sgr(code);
  });
  return level === 0 ? "" : sequences.join("");
}

function colorsFollowing(level: () => ColorLevel): Colors {
  const members = {
    get level() {
      return level();
    },
    link: (text: string, url: string | URL) => linkAt(level(), text, url),
    header: (...names: StyleName[]) => headerAt(level(), names),
    tail: () => (level() === 0 ? "" : RESET),
  };
  return makeChainable(members, plainRecipe(level));
}

/** Every style as one object, following the colour level of stdout. */
export const colors: Colors = /* @__PURE__ */ colorsFollowing(stdoutLevel);

/** Every style as one object, following the colour level of stderr. */
export const stderrColors: Colors = /* @__PURE__ */ colorsFollowing(stderrLevel);

/**
 * Every style at a fixed level, whatever the streams are.
 *
 * @example createColors({ level: 1 }).red("x") // "\x1b[31mx\x1b[39m"
 */
export function createColors({ level }: { readonly level: ColorLevel }): Colors {
  checkWholeNumber("The colour level", level, 0, 3);
  return colorsFollowing(() => level);
}

/** A hyperlink for stdout. At level 0, or with an empty address, it is the text alone. */
export function link(text: string, url: string | URL): string {
  return linkAt(stdoutLevel(), text, url);
}

/**
 * The sequences that start the named styles on stdout, until {@link tail} ends them.
 *
 * @example header("lightBlue") + "text" + tail()
 */
export function header(...names: StyleName[]): string {
  return headerAt(stdoutLevel(), names);
}

/** The sequence that ends every style on stdout. */
export function tail(): string {
  return stdoutLevel() === 0 ? "" : RESET;
}
