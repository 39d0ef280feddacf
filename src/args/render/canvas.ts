import type { OutputStream } from "../../host/process/session.js";
import { terminalSize } from "../../host/terminal/inspect.js";
import { type ColorLevel, checkColorLevel, colorLevel as levelOf } from "../../termcolor/level.js";
import { type Styles, stylesAt } from "../../termcolor/style.js";

/** Where text is drawn. */
export interface Canvas {
  readonly columns: number;
  readonly colorLevel: ColorLevel;
  /** Only the styles. `createColors` would bring the detection of hyperlinks into every program. */
  readonly colors: Styles;
}

export function createCanvas(columns: number, colorLevel: ColorLevel): Canvas {
  checkColorLevel(colorLevel);
  return { columns, colorLevel, colors: stylesAt(() => colorLevel) };
}

export function canvasOf(stream: OutputStream, columns = terminalSize(stream).columns): Canvas {
  return createCanvas(columns, levelOf(stream));
}
