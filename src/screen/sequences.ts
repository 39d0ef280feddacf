// The sequences that the screen sends.

export const HIDE_CURSOR = "\x1b[?25l";
export const SHOW_CURSOR = "\x1b[?25h";
export const MARK_PASTES = "\x1b[?2004h";
export const STOP_MARKING_PASTES = "\x1b[?2004l";
export const ERASE_LINE = "\r\x1b[2K";
/** From the cursor's line down. tmux copies the screen into its scrollback if `ESC [ J` comes from the top left cell. */
export const ERASE_DOWN = "\x1b[2G\x1b[J\r\x1b[2K";

/** Down by a number of rows, or up if it is negative. */
export function moveRows(rows: number): string {
  return rows === 0 ? "" : `\x1b[${Math.abs(rows)}${rows < 0 ? "A" : "B"}`;
}

export function toColumn(column: number): string {
  return `\x1b[${column + 1}G`;
}

/** `output` must not scroll the screen. */
export function keepingCursor(output: string): string {
  return `\x1b7${output}\x1b8`;
}

/** A line that is wider than it was measured to be then stays on its row. */
export function withoutWrapping(output: string): string {
  return `\x1b[?7l${output}\x1b[?7h`;
}

/** Goes to the start of the next row, unless the cursor is at the start of one: only then do the spaces not wrap. */
export function freshLine(columns: number): string {
  return `${" ".repeat(columns)}${ERASE_LINE}`;
}
