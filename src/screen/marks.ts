// The one set of marks for questions, bars and tasks. Each differs in shape, so none relies on colour.

import { variable } from "../host/process/environment.js";
import { isWindows } from "../host/runtime.js";
import { stderrColors } from "../termcolor/colors.js";

/** The Unicode form, the ASCII form and the style of each mark. */
const MARKS = {
  question: ["◆", "?", "cyan"],
  done: ["✔", "+", "green"],
  failed: ["✖", "x", "red"],
  warning: ["▲", "!", "yellow"],
  skipped: ["↓", "-", "yellow"],
  cancelled: ["■", "#", "red"],
  waiting: ["◌", ".", "dim"],
  pointer: ["❯", ">", "cyan"],
  chosen: ["●", "(*)", "green"],
  unchosen: ["○", "( )", "dim"],
  checked: ["◼", "[x]", "green"],
  unchecked: ["◻", "[ ]", "dim"],
  rail: ["│", "|", "dim"],
  railEnd: ["└", "`", "dim"],
  separator: ["·", "-", "dim"],
  ellipsis: ["…", "...", "dim"],
  up: ["↑", "^", "dim"],
  down: ["↓", "v", "dim"],
  upDownKeys: ["↑↓", "up/down", "dim"],
  leftRightKeys: ["←→", "arrows", "dim"],
  filled: ["█", "#", "cyan"],
  unfilled: ["░", "-", "dim"],
} as const;

type MarkName = keyof typeof MARKS;

/** The time between two frames of a spinner or a bar. */
export const TICK_MS = 100;

/** Whether the terminal's encoding and font can be trusted to show the Unicode forms. */
function showsUnicode(): boolean {
  // The fonts of the old Windows console and of the Linux console lack most of them.
  if (isWindows()) return ["WT_SESSION", "TERM_PROGRAM", "ConEmuPID", "TERMINAL_EMULATOR", "TERM"].some(variable);
  if (/^(linux|dumb|vt\d+)$/.test(variable("TERM") ?? "")) return false;
  // A container names no locale, and is nearly always seen through a terminal that takes UTF-8.
  const locale = variable("LC_ALL") || variable("LC_CTYPE") || variable("LANG");
  return !locale || /utf-?8/i.test(locale);
}

/** A mark with no style. */
export function glyph(name: MarkName): string {
  return MARKS[name][showsUnicode() ? 0 : 1];
}

/** A mark in its colour. */
export function mark(name: MarkName): string {
  return stderrColors[MARKS[name][2]](glyph(name));
}

/** The spinner as it stands at this moment. All spinners turn together. */
export function spinner(): string {
  const frames = showsUnicode() ? "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏" : "|/-\\";
  return stderrColors.cyan(frames.charAt(Math.floor(performance.now() / TICK_MS) % frames.length));
}
