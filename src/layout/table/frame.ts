// Draws a border. Its pieces can differ in width, so each upright line gets the room of the widest piece in it.
import { sliceColumns } from "../../cells/columns.js";
import { spaces } from "../../cells/spaces.js";
import { padLine } from "../cut.js";
import type { Border, Stroke } from "./border.js";
import type { Cell } from "./cell.js";
import type { Painter } from "./look.js";

/** Something for each kind of upright line: the left side, those between columns, and the right side. */
export interface Uprights<Value> {
  readonly left: Value;
  readonly join: Value;
  readonly right: Value;
}

export interface Frame {
  readonly top: Stroke;
  readonly middle: Stroke;
  readonly bottom: Stroke;
  /** The columns that each upright line takes. */
  readonly room: Uprights<number>;
  /** The upright lines as they stand beside text: styled, and as wide as their room. */
  readonly sides: Uprights<string>;
  readonly paint: Painter;
}

export function frameOf([top, text, middle, bottom]: Border, paint: Painter): Frame {
  const room = {
    left: Math.max(top.left.columns, text.left.columns, middle.left.columns, bottom.left.columns),
    join: Math.max(top.join.columns, text.join.columns, middle.join.columns, bottom.join.columns),
    right: Math.max(top.right.columns, text.right.columns, middle.right.columns, bottom.right.columns),
  };
  const sides = {
    left: paint(text.left.text) + spaces(room.left - text.left.columns),
    join: paint(text.join.text) + spaces(room.join - text.join.columns),
    right: spaces(room.right - text.right.columns) + paint(text.right.text),
  };
  return { top, middle, bottom, room, sides, paint };
}

/** A piece repeated over exactly `columns`. A space stands in where half of a wide character would be needed. */
export function repeated(piece: Cell, columns: number): string {
  if (piece.columns === 0) return spaces(columns);
  const whole = piece.text.repeat(Math.floor(columns / piece.columns));
  const rest = columns % piece.columns;
  return rest === 0 ? whole : whole + padLine(sliceColumns(piece.text, 0, rest), rest, "left");
}

/** A line across the frame. `spans` has the width of each column with its padding. */
export function ruleOf({ room, paint }: Frame, { left, fill, join, right }: Stroke, spans: readonly number[]): string {
  let drawn = left.text;
  // Columns are only counted until a piece follows them, so that a wide fill runs on with no gap where none does.
  let owed = room.left - left.columns + (spans[0] as number);
  for (let index = 1; index < spans.length; index++) {
    if (join.columns > 0) {
      drawn += repeated(fill, owed) + join.text;
      owed = 0;
    }
    owed += room.join - join.columns + (spans[index] as number);
  }
  return paint(drawn + repeated(fill, owed + room.right - right.columns) + right.text);
}

/** The columns of the top line that stay at each side of a title. They hold one character, which can be wide. */
export function titleInset({ top }: Frame): number {
  return top.fill.columns > 1 ? 2 : 1;
}

/** The top line of a frame with one column, with a title that keeps its own style. */
export function titledRule(frame: Frame, span: number, title: Cell): string {
  const { top, room, paint } = frame;
  if (title.text === "") return ruleOf(frame, top, [span]);
  const inset = Math.min(titleInset(frame), span);
  const before = repeated(top.fill, room.left - top.left.columns + inset);
  const after = repeated(top.fill, span - inset - title.columns + room.right - top.right.columns);
  return paint(top.left.text + before) + title.text + paint(after + top.right.text);
}
