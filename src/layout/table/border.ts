// Which characters a border has. frame.ts draws with them.
import { removeEscapes } from "../../cells/escapes.js";
import { width } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { type Cell, cellOf } from "./cell.js";

/** A border's own characters. Each piece is a text of one line, and can be wide, styled or empty. */
export interface BorderCharacters {
  readonly topLeft: string;
  readonly top: string;
  readonly topRight: string;
  readonly left: string;
  readonly right: string;
  readonly bottomLeft: string;
  readonly bottom: string;
  readonly bottomRight: string;
  /** Between the columns of a table. The default is `left`. */
  readonly vertical?: string | undefined;
  /** Between the rows of a table. The default is `top`. */
  readonly horizontal?: string | undefined;
  /** Like `┬`. Without it, `top` runs on. */
  readonly topJoin?: string | undefined;
  /** Like `┴`. Without it, `bottom` runs on. */
  readonly bottomJoin?: string | undefined;
  /** Like `├`. The default is `left`. */
  readonly leftJoin?: string | undefined;
  /** Like `┤`. The default is `right`. */
  readonly rightJoin?: string | undefined;
  /** Like `┼`. Without it, `horizontal` runs on. */
  readonly cross?: string | undefined;
}

/** The pieces of one kind of line: its two ends, what runs along a column, and what stands between two columns. */
export interface Stroke {
  readonly left: Cell;
  readonly fill: Cell;
  readonly join: Cell;
  readonly right: Cell;
}

export type Border = readonly [top: Stroke, text: Stroke, middle: Stroke, bottom: Stroke];

const LINES = "┌─┬┐│ ││├─┼┤└─┴┘";
/** Each has the four strokes of a border in a row. */
const NAMED = {
  ascii: "+-++| ||+-+++-++",
  round: "╭─┬╮│ ││├─┼┤╰─┴╯",
  double: "╔═╦╗║ ║║╠═╬╣╚═╩╝",
  heavy: "┏━┳┓┃ ┃┃┣━╋┫┗━┻┛",
};
const OUTER_PIECES = ["topLeft", "top", "topRight", "left", "right", "bottomLeft", "bottom", "bottomRight"];

export type BorderName = keyof typeof NAMED;

export function isBorderName(setting: unknown): setting is BorderName {
  return typeof setting === "string" && Object.hasOwn(NAMED, setting);
}

export function hasOwnCharacters(setting: unknown): setting is BorderCharacters {
  return typeof setting === "object" && setting !== null && OUTER_PIECES.some((name) => name in setting);
}

function namedBorder(wanted: string): Border {
  // Box lines are of ambiguous width. Where that is two columns, they cannot span an odd number, so ASCII stands in.
  const characters = wanted === NAMED.ascii || width("─") > 1 ? NAMED.ascii : wanted;
  const piece = (index: number): Cell => ({ text: characters[index] as string, columns: 1, lines: undefined });
  const stroke = (start: number): Stroke => ({
    left: piece(start),
    fill: piece(start + 1),
    join: piece(start + 2),
    right: piece(start + 3),
  });
  return [stroke(0), stroke(4), stroke(8), stroke(12)];
}

/** A part of a character, such as an accent or half a flag, merges with its neighbour and so changes a line's width. */
function standsAlone({ text, columns }: Cell): boolean {
  return columns === 0 ? removeEscapes(text) === "" : width(text + text) === 2 * columns;
}

function ownBorder(characters: BorderCharacters): Border {
  const piece = (name: keyof BorderCharacters, fallback?: string): Cell => {
    const text = characters[name] ?? fallback;
    const cell = typeof text === "string" ? cellOf(text) : undefined;
    if (cell && !cell.lines && standsAlone(cell)) return cell;
    throw invalidArgument(`The option "border.${name}"`, "a text of whole characters on one line", text);
  };
  const [top, left, right] = [piece("top"), piece("left"), piece("right")];
  return [
    { left: piece("topLeft"), fill: top, join: piece("topJoin", ""), right: piece("topRight") },
    { left, fill: cellOf(" "), join: piece("vertical", left.text), right },
    {
      left: piece("leftJoin", left.text),
      fill: piece("horizontal", top.text),
      join: piece("cross", ""),
      right: piece("rightJoin", right.text),
    },
    { left: piece("bottomLeft"), fill: piece("bottom"), join: piece("bottomJoin", ""), right: piece("bottomRight") },
  ];
}

/** Any setting that is neither a name nor a set of characters gives plain lines, as it does in a table of 0.1. */
export function borderOf(setting: unknown): Border {
  if (hasOwnCharacters(setting)) return ownBorder(setting);
  return namedBorder(isBorderName(setting) ? NAMED[setting] : LINES);
}
