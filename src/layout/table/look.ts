// The options that a box and a table share.
import { width } from "../../cells/width.js";
import { checkWholeNumber, invalidArgument } from "../../checks/arguments.js";
import { isRecord } from "../../checks/shapes.js";
import { cellOf } from "./cell.js";

/** The options that a box and a table share. */
export interface LookOptions {
  /** A style for the lines of the border, such as `dim`. */
  readonly borderColor?: ((text: string) => string) | undefined;
  /** The spaces at each side of a text (`x`, or the number; 1 by default) and the blank lines above and below (`y`). */
  readonly padding?: number | { readonly x?: number | undefined; readonly y?: number | undefined } | undefined;
}

export interface Padding {
  readonly x: number;
  readonly y: number;
}

/** Styles a part of a border. */
export type Painter = (text: string) => string;

const MOST_PADDING = 1000;

export function paddingOf(setting: LookOptions["padding"]): Padding {
  const padding = setting ?? 1;
  if (typeof padding === "number") {
    checkWholeNumber('The option "padding"', padding, 0, MOST_PADDING);
    return { x: padding, y: 0 };
  }
  if (!isRecord(padding) || Object.keys(padding).some((key) => key !== "x" && key !== "y"))
    throw invalidArgument('The option "padding"', 'a number, or an object with only "x" and "y"', padding);
  const [x, y] = [padding.x ?? 1, padding.y ?? 0];
  checkWholeNumber('The option "padding.x"', x, 0, MOST_PADDING);
  checkWholeNumber('The option "padding.y"', y, 0, MOST_PADDING);
  return { x, y };
}

export function painterOf(style: LookOptions["borderColor"]): Painter {
  if (style === undefined || style === null) return (text) => text;
  const subject = 'The option "borderColor"';
  if (typeof style !== "function") throw invalidArgument(subject, "a style, such as dim", style);
  return (text) => {
    if (text === "") return text;
    const styled: unknown = style(text);
    // As in a cell, a style that is left open is closed, so that it does not run into the text.
    const cell = typeof styled === "string" ? cellOf(styled) : undefined;
    if (cell && !cell.lines && cell.columns === width(text)) return cell.text;
    throw invalidArgument(subject, "to return a text as wide as the one it is given", styled);
  };
}
