// The escape sequences that the screen sends to the terminal.

export const HIDE_CURSOR = "\x1b[?25l";
export const SHOW_CURSOR = "\x1b[?25h";
/** Bracketed paste: the terminal puts a sequence before and after pasted text. */
export const MARK_PASTES = "\x1b[?2004h";
export const STOP_MARKING_PASTES = "\x1b[?2004l";
export const ERASE_LINE = "\r\x1b[2K";
/**
 * Erases the cursor's line and all below it. tmux copies the screen into its scrollback if `ESC [ J` comes from the top
 * left cell, so that is sent from the second column.
 */
export const ERASE_DOWN = "\x1b[2G\x1b[J\r\x1b[2K";

/** Moves the cursor down by a number of rows, or up if it is negative. */
export function moveRows(rows: number): string {
  return rows === 0 ? "" : `\x1b[${Math.abs(rows)}${rows < 0 ? "A" : "B"}`;
}

/** Moves the cursor to a column, counted from 0. */
export function toColumn(column: number): string {
  return `\x1b[${column + 1}G`;
}

/** Puts the cursor back after `output`, which must not scroll the screen. */
export function keepingCursor(output: string): string {
  return `\x1b7${output}\x1b8`;
}

/** A line that a terminal draws wider than it was measured would take a second row, so wrapping is off for `output`. */
export function withoutWrapping(output: string): string {
  return `\x1b[?7l${output}\x1b[?7h`;
}

/**
 * Brings the cursor from an unknown column to the start of an empty row. A row's worth of spaces wraps to the next row,
 * unless the cursor was at the start of one already.
 */
export function freshLine(columns: number): string {
  return `${" ".repeat(columns)}${ERASE_LINE}`;
}
