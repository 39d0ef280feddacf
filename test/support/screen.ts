import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

/** A terminal emulator, to assert on what a person would see. */
export function createScreen(columns = 80, rows = 24) {
  const terminal = new xterm.Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  const buffer = () => terminal.buffer.active;
  const lines = () =>
    Array.from({ length: buffer().length }, (_, row) => buffer().getLine(row)?.translateToString(true).trimEnd());
  return {
    terminal,
    write: (text: string) => new Promise<void>((resolve) => terminal.write(text, resolve)),
    /** Everything shown, scrollback included. */
    text: () => lines().join("\n").trimEnd(),
    /** The same without the scrollback. */
    visibleText: () => lines().slice(buffer().baseY).join("\n").trimEnd(),
    /** All that is shown, with each line that the terminal wrapped joined again. */
    unwrappedText: () =>
      lines()
        .map((line, row) => (row === 0 || buffer().getLine(row)?.isWrapped ? line : `\n${line}`))
        .join("")
        .trimEnd(),
    /** A cell's style in words, such as "fg1 bold". A plain cell gives "". */
    styleAt(row: number, column: number) {
      const cell = buffer().getLine(row)?.getCell(column);
      if (!cell) throw new Error(`No cell at ${row}:${column}`);
      const color = (value: number, isRgb: boolean) => (isRgb ? `#${value.toString(16).padStart(6, "0")}` : value);
      const words = [
        !cell.isFgDefault() && `fg${color(cell.getFgColor(), cell.isFgRGB())}`,
        !cell.isBgDefault() && `bg${color(cell.getBgColor(), cell.isBgRGB())}`,
        cell.isBold() && "bold",
        cell.isDim() && "dim",
        cell.isItalic() && "italic",
        cell.isUnderline() && "underline",
        cell.isBlink() && "blink",
        cell.isInverse() && "inverse",
        cell.isInvisible() && "hidden",
        cell.isStrikethrough() && "strikethrough",
      ];
      return words.filter(Boolean).join(" ");
    },
  };
}
