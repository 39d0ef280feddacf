import type { FormatArguments } from "../../strings/format-types.js";
import { vprintf } from "../../strings/printf.js";
import { emit } from "./emit.js";

/** Writes text to stdout, unchanged. The write is complete when this returns. */
export function write(text: string): void {
  emit("stdout", `${text}`);
}

/** Writes text and a line feed to stdout. */
export function writeLine(text = ""): void {
  emit("stdout", `${text}\n`);
}

/** Writes a printf format to stdout. */
export function format<Format extends string>(format: Format, ...args: FormatArguments<Format>): void {
  emit("stdout", vprintf(format, args));
}

/**
 * Writes a printf format and a line feed to stdout.
 *
 * @example formatLine("%-10s %5d", "lines", 42)
 */
export function formatLine<Format extends string>(format: Format, ...args: FormatArguments<Format>): void {
  emit("stdout", `${vprintf(format, args)}\n`);
}

/** Writes text to stderr, unchanged. */
export function ewrite(text: string): void {
  emit("stderr", `${text}`);
}

/** Writes text and a line feed to stderr. */
export function ewriteLine(text = ""): void {
  emit("stderr", `${text}\n`);
}

/** Writes a printf format to stderr. */
export function eformat<Format extends string>(format: Format, ...args: FormatArguments<Format>): void {
  emit("stderr", vprintf(format, args));
}

/** Writes a printf format and a line feed to stderr. */
export function eformatLine<Format extends string>(format: Format, ...args: FormatArguments<Format>): void {
  emit("stderr", `${vprintf(format, args)}\n`);
}
