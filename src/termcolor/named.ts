// One statement for each export, so that a bundler keeps only the styles that a program uses.

import type { StyleName } from "./codes.js";
import { stdoutLevel } from "./level.js";
import { hexColor, paletteColor, rgbColor } from "./palette.js";
import { colorMaker, namedStyle, plainRecipe, type Style, type Styles } from "./style.js";

const stdout = /* @__PURE__ */ plainRecipe(stdoutLevel);

function named(name: StyleName): Style {
  return namedStyle(stdout, name);
}

/** Text with every style reset before and after it. */
export const reset: Style = /* @__PURE__ */ named("reset");
/** Bold text. */
export const bold: Style = /* @__PURE__ */ named("bold");
/** Faint text. */
export const dim: Style = /* @__PURE__ */ named("dim");
/** Italic text. */
export const italic: Style = /* @__PURE__ */ named("italic");
/** Underlined text. */
export const underline: Style = /* @__PURE__ */ named("underline");
/** Blinking text. */
export const blink: Style = /* @__PURE__ */ named("blink");
/** Text with its colour and background swapped. */
export const inverse: Style = /* @__PURE__ */ named("inverse");
/** Invisible text that still takes its columns. */
export const hidden: Style = /* @__PURE__ */ named("hidden");
/** Text with a line through it. */
export const strikethrough: Style = /* @__PURE__ */ named("strikethrough");

/** Black text. */
export const black: Style = /* @__PURE__ */ named("black");
/** Red text. */
export const red: Style = /* @__PURE__ */ named("red");
/** Green text. */
export const green: Style = /* @__PURE__ */ named("green");
/** Yellow text. */
export const yellow: Style = /* @__PURE__ */ named("yellow");
/** Blue text. */
export const blue: Style = /* @__PURE__ */ named("blue");
/** Magenta text. */
export const magenta: Style = /* @__PURE__ */ named("magenta");
/** Cyan text. */
export const cyan: Style = /* @__PURE__ */ named("cyan");
/** White text. */
export const white: Style = /* @__PURE__ */ named("white");
/** Grey text. */
export const lightBlack: Style = /* @__PURE__ */ named("lightBlack");
/** Light red text. */
export const lightRed: Style = /* @__PURE__ */ named("lightRed");
/** Light green text. */
export const lightGreen: Style = /* @__PURE__ */ named("lightGreen");
/** Light yellow text. */
export const lightYellow: Style = /* @__PURE__ */ named("lightYellow");
/** Light blue text. */
export const lightBlue: Style = /* @__PURE__ */ named("lightBlue");
/** Light magenta text. */
export const lightMagenta: Style = /* @__PURE__ */ named("lightMagenta");
/** Light cyan text. */
export const lightCyan: Style = /* @__PURE__ */ named("lightCyan");
/** Light white text. */
export const lightWhite: Style = /* @__PURE__ */ named("lightWhite");

/** A black background. */
export const bgBlack: Style = /* @__PURE__ */ named("bgBlack");
/** A red background. */
export const bgRed: Style = /* @__PURE__ */ named("bgRed");
/** A green background. */
export const bgGreen: Style = /* @__PURE__ */ named("bgGreen");
/** A yellow background. */
export const bgYellow: Style = /* @__PURE__ */ named("bgYellow");
/** A blue background. */
export const bgBlue: Style = /* @__PURE__ */ named("bgBlue");
/** A magenta background. */
export const bgMagenta: Style = /* @__PURE__ */ named("bgMagenta");
/** A cyan background. */
export const bgCyan: Style = /* @__PURE__ */ named("bgCyan");
/** A white background. */
export const bgWhite: Style = /* @__PURE__ */ named("bgWhite");
/** A grey background. */
export const bgLightBlack: Style = /* @__PURE__ */ named("bgLightBlack");
/** A light red background. */
export const bgLightRed: Style = /* @__PURE__ */ named("bgLightRed");
/** A light green background. */
export const bgLightGreen: Style = /* @__PURE__ */ named("bgLightGreen");
/** A light yellow background. */
export const bgLightYellow: Style = /* @__PURE__ */ named("bgLightYellow");
/** A light blue background. */
export const bgLightBlue: Style = /* @__PURE__ */ named("bgLightBlue");
/** A light magenta background. */
export const bgLightMagenta: Style = /* @__PURE__ */ named("bgLightMagenta");
/** A light cyan background. */
export const bgLightCyan: Style = /* @__PURE__ */ named("bgLightCyan");
/** A light white background. */
export const bgLightWhite: Style = /* @__PURE__ */ named("bgLightWhite");

/** Another name for {@link lightBlack}. */
export const gray: Style = lightBlack;
/** Another name for {@link lightBlack}. */
export const grey: Style = lightBlack;
/** Another name for {@link lightBlack}. */
export const blackBright: Style = lightBlack;
/** Another name for {@link lightRed}. */
export const redBright: Style = lightRed;
/** Another name for {@link lightGreen}. */
export const greenBright: Style = lightGreen;
/** Another name for {@link lightYellow}. */
export const yellowBright: Style = lightYellow;
/** Another name for {@link lightBlue}. */
export const blueBright: Style = lightBlue;
/** Another name for {@link lightMagenta}. */
export const magentaBright: Style = lightMagenta;
/** Another name for {@link lightCyan}. */
export const cyanBright: Style = lightCyan;
/** Another name for {@link lightWhite}. */
export const whiteBright: Style = lightWhite;
/** Another name for {@link bgLightBlack}. */
export const bgGray: Style = bgLightBlack;
/** Another name for {@link bgLightBlack}. */
export const bgGrey: Style = bgLightBlack;
/** Another name for {@link bgLightBlack}. */
export const bgBlackBright: Style = bgLightBlack;
/** Another name for {@link bgLightRed}. */
export const bgRedBright: Style = bgLightRed;
/** Another name for {@link bgLightGreen}. */
export const bgGreenBright: Style = bgLightGreen;
/** Another name for {@link bgLightYellow}. */
export const bgYellowBright: Style = bgLightYellow;
/** Another name for {@link bgLightBlue}. */
export const bgBlueBright: Style = bgLightBlue;
/** Another name for {@link bgLightMagenta}. */
export const bgMagentaBright: Style = bgLightMagenta;
/** Another name for {@link bgLightCyan}. */
export const bgCyanBright: Style = bgLightCyan;
/** Another name for {@link bgLightWhite}. */
export const bgWhiteBright: Style = bgLightWhite;

/** A text colour such as `"#ff8800"` or `"#f80"`. */
export const hex: Styles["hex"] = /* @__PURE__ */ colorMaker(stdout, hexColor, "text");
/** A background such as `"#ff8800"` or `"#f80"`. */
export const bgHex: Styles["bgHex"] = /* @__PURE__ */ colorMaker(stdout, hexColor, "background");
/** A text colour from channels of 0 to 255. */
export const rgb: Styles["rgb"] = /* @__PURE__ */ colorMaker(stdout, rgbColor, "text");
/** A background from channels of 0 to 255. */
export const bgRgb: Styles["bgRgb"] = /* @__PURE__ */ colorMaker(stdout, rgbColor, "background");
/** A text colour from the palette of 256. */
export const ansi256: Styles["ansi256"] = /* @__PURE__ */ colorMaker(stdout, paletteColor, "text");
/** A background from the palette of 256. */
export const bgAnsi256: Styles["bgAnsi256"] = /* @__PURE__ */ colorMaker(stdout, paletteColor, "background");
