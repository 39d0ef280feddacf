import { width } from "../../cells/width.js";

/** The characters of a border. A rule is its left end, its crossing and its right end. */
export interface Border {
  readonly vertical: string;
  readonly horizontal: string;
  readonly top: string;
  readonly middle: string;
  readonly bottom: string;
}

const LINES: Border = { vertical: "│", horizontal: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" };
const ASCII: Border = { vertical: "|", horizontal: "-", top: "+++", middle: "+++", bottom: "+++" };

/** The columns that a border takes at the two sides of a line, with the spaces inside it. */
export const SIDES = 4;

/** Box lines are of ambiguous width. Where that is two columns, they cannot span an odd number, so ASCII stands in. */
export function borderOf(wantsAscii: boolean): Border {
  return wantsAscii || width(LINES.horizontal) > 1 ? ASCII : LINES;
}

export function ruleOf({ horizontal }: Border, joints: string, widths: readonly number[]): string {
  return joints[0] + widths.map((each) => horizontal.repeat(each + 2)).join(joints[1]) + joints[2];
}
