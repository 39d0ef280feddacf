import { RESET, sgr } from "../cells/sgr.js";
import { invalidArgument } from "../checks/arguments.js";
import type { OutputStream } from "../host/process/session.js";
import type { WebUrl } from "../host/web-types.js";
import { STYLE_CODES, type StyleName } from "./codes.js";
import { type ColorLevel, checkColorLevel, stderrLevel, stdoutLevel } from "./level.js";
import { type LinkOptions, linkAt } from "./link.js";
import { makeChainable, plainRecipe, type Styles } from "./style.js";

/** Every style, with `link`, `header` and `tail`, for one stream or at one level. */
export interface Colors extends Styles {
  /** The colour level in force. */
  readonly level: ColorLevel;
  /** A hyperlink. With an empty address, or at level 0 without `fallback`, it is the text alone. */
  readonly link: (text: string, url: string | WebUrl, options?: LinkOptions) => string;
  /** The sequences that start the named styles. */
  readonly header: (...names: StyleName[]) => string;
  /** The sequence that ends every style. */
  readonly tail: () => string;
}

function headerAt(level: ColorLevel, names: readonly StyleName[]): string {
  const sequences = names.map((name) => {
    const code = STYLE_CODES.get(name);
    if (code === undefined) throw invalidArgument("header", 'the name of a style, such as "lightBlue" or "bold"', name);
    return sgr(code);
  });
  return level === 0 ? "" : sequences.join("");
}

function colorsFollowing(level: () => ColorLevel, stream?: OutputStream): Colors {
  const members = {
    get level() {
      return level();
    },
    link: (text: string, url: string | WebUrl, options?: LinkOptions) => linkAt(level(), stream, text, url, options),
    header: (...names: StyleName[]) => headerAt(level(), names),
    tail: () => (level() === 0 ? "" : RESET),
  };
  return makeChainable(members, plainRecipe(level));
}

/** Every style as one object, following the colour level of stdout. */
export const colors: Colors = /* @__PURE__ */ colorsFollowing(stdoutLevel, "stdout");

/** Every style as one object, following the colour level of stderr. */
export const stderrColors: Colors = /* @__PURE__ */ colorsFollowing(stderrLevel, "stderr");

/**
 * Every style at a fixed level, whatever the streams are.
 *
 * @example createColors({ level: 1 }).red("x") // "\x1b[31mx\x1b[39m"
 */
export function createColors({ level }: { readonly level: ColorLevel }): Colors {
  checkColorLevel(level);
  return colorsFollowing(() => level);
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
