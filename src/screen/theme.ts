// The marks and styles of questions, bars, tasks and `log`. Each mark differs in shape, so none relies on colour.

import { widest } from "../cells/width.js";
import { sessionSettings } from "../host/process/session.js";
import { stderrLevel } from "../termcolor/level.js";
import { stylesAt } from "../termcolor/style.js";
import { supportsUnicode } from "../termcolor/unicode.js";

type Paint = (text: string) => string;

const colors = /* @__PURE__ */ stylesAt(stderrLevel);

export const STYLES = {
  accent: (text) => colors.cyan(text),
  success: (text) => colors.green(text),
  warning: (text) => colors.yellow(text),
  error: (text) => colors.red(text),
  muted: (text) => colors.dim(text),
  title: (text) => colors.bold(text),
  answer: (text) => colors.cyan(text),
  // A label's own colour would hide the highlight, so a styled label is underlined too.
  highlight: (text) => (text.includes("\x1b") ? colors.cyan.bold.underline : colors.cyan.bold)(text),
} satisfies Record<string, Paint>;

export type StyleRole = keyof typeof STYLES;

/** The Unicode form, the ASCII form and the style of each mark. */
export const MARKS = {
  question: ["◆", "?", "accent"],
  heading: ["▌", "=", "accent"],
  info: ["•", "i", "accent"],
  done: ["✔", "+", "success"],
  failed: ["✖", "x", "error"],
  warning: ["▲", "!", "warning"],
  skipped: ["↓", "-", "warning"],
  cancelled: ["■", "#", "error"],
  waiting: ["◌", ".", "muted"],
  pointer: ["❯", ">", "accent"],
  disabled: ["-", "-", "muted"],
  chosen: ["●", "(*)", "success"],
  unchosen: ["○", "( )", "muted"],
  checked: ["◼", "[x]", "success"],
  unchecked: ["◻", "[ ]", "muted"],
  rail: ["│", "|", "accent"],
  railEnd: ["└", "`", "accent"],
  separator: ["·", "-", "muted"],
  ellipsis: ["…", "...", "muted"],
  up: ["↑", "^", "muted"],
  down: ["↓", "v", "muted"],
  filled: ["█", "#", "accent"],
  unfilled: ["░", "-", "muted"],
} as const;

export type MarkName = keyof typeof MARKS;

const SPINNER = ["⠋", "⠙", "⠹", "⠸", "⠼", "⠴", "⠦", "⠧", "⠇", "⠏"];
const ASCII_SPINNER = ["|", "/", "-", "\\"];

/** The look of questions, bars, tasks and `log`. Whatever it leaves out stays as it is. */
export interface PromptTheme {
  /** Each is one line of any width, and can have styles of its own. */
  readonly marks?: { readonly [Name in MarkName]?: string | undefined } | undefined;
  /** Each adds a style to a text, as `stderrColors.magenta` does. */
  readonly styles?: { readonly [Role in StyleRole]?: Paint | undefined } | undefined;
  /** The frames of the spinner. */
  readonly spinner?: readonly string[] | undefined;
}

/** What `configurePrompts` has set and checked. */
export const configuredTheme = /* @__PURE__ */ sessionSettings<PromptTheme>("prompt-theme.1");

/** The time between two frames of a spinner or a bar. */
export const TICK_MS = 100;

export function styled(role: StyleRole, text: string): string {
  return (configuredTheme.get()?.styles?.[role] ?? STYLES[role])(text);
}

/** A mark without the style of its role. */
export function glyph(name: MarkName, isUnicode: boolean = supportsUnicode()): string {
  return configuredTheme.get()?.marks?.[name] ?? MARKS[name][isUnicode ? 0 : 1];
}

export function mark(name: MarkName, role: StyleRole = MARKS[name][2]): string {
  return styled(role, glyph(name));
}

function spinnerFrames(isUnicode: boolean): readonly string[] {
  return configuredTheme.get()?.spinner ?? (isUnicode ? SPINNER : ASCII_SPINNER);
}

/** The spinner as it stands at this moment. All spinners turn together. */
export function spinner(): string {
  const frames = spinnerFrames(supportsUnicode());
  return styled("accent", frames[Math.floor(performance.now() / TICK_MS) % frames.length] as string);
}

/** The width of a column in which any of these can stand, with the space after it. */
export function columnFor(...names: (MarkName | "spinner")[]): number {
  const isUnicode = supportsUnicode();
  const marks = names.flatMap((name) => (name === "spinner" ? spinnerFrames(isUnicode) : glyph(name, isUnicode)));
  const columns = widest(marks);
  return columns === 0 ? 0 : columns + 1;
}
