import { sliceColumns } from "../cells/columns.js";
import { width } from "../cells/width.js";
import { checkOneOf, checkWholeNumber } from "../checks/arguments.js";
import { checkColumns, PADDING_LIMIT } from "./limits.js";
import { wrapLines } from "./wrap.js";

/** Where text stands in a wider space. */
export type Alignment = "left" | "right" | "center";

/** Options of {@link truncate}. */
export interface TruncateOptions {
  /** Which part gives way. The default is `"end"`. */
  readonly position?: "end" | "middle" | "start" | undefined;
  /** The default is `"…"`. */
  readonly ellipsis?: string | undefined;
}

function mapLines(text: string, change: (line: string) => string): string {
  return /[\t\r\n]/.test(text) ? wrapLines(text, Infinity).map(change).join("\n") : change(text);
}

/**
 * The part of each line that lies wholly between two columns, with its styles and hyperlinks.
 *
 * @example slice("日本語", 2, 4) // "本"
 */
export function slice(text: string, startColumn: number, endColumn: number = Infinity): string {
  checkWholeNumber("slice", startColumn, 0);
  checkColumns("slice", endColumn, 0);
  return mapLines(text, (line) => sliceColumns(line, startColumn, endColumn));
}

/**
 * Shortens each line to `columns`, the ellipsis included.
 *
 * @example truncate("src/args/index.ts", 10, { position: "start" }) // "…/index.ts"
 */
export function truncate(
  text: string,
  columns: number,
  { position = "end", ellipsis = "…" }: TruncateOptions = {},
): string {
  checkColumns("truncate", columns, 0);
  checkOneOf('The option "position"', position, ["end", "middle", "start"]);
  return mapLines(text, (line) => {
    const total = width(line);
    if (total <= columns) return sliceColumns(line, 0, Infinity);
    const mark = sliceColumns(ellipsis, 0, columns);
    const room = columns - width(mark);
    const head = sliceColumns(line, 0, position === "end" ? room : position === "middle" ? Math.ceil(room / 2) : 0);
    const tailColumns = position === "end" ? 0 : room - width(head);
    return head + mark + (tailColumns > 0 ? sliceColumns(line, total - tailColumns, Infinity) : "");
  });
}

export function checkAlignment(align: Alignment): void {
  checkOneOf("An alignment", align, ["left", "right", "center"]);
}

export function padLine(line: string, columns: number, align: Alignment): string {
  const missing = Math.max(0, columns - width(line));
  const before = align === "left" ? 0 : align === "right" ? missing : missing >> 1;
  return " ".repeat(before) + line + " ".repeat(missing - before);
}

/**
 * Adds spaces until each line takes `columns`. A wider line is left as it is.
 *
 * @example pad("日本", 6, "right") // "  日本"
 */
export function pad(text: string, columns: number, align: Alignment = "left"): string {
  checkWholeNumber("pad", columns, 0, PADDING_LIMIT);
  checkAlignment(align);
  return mapLines(text, (line) => padLine(line, columns, align));
}
