/** Puts a backslash before each character that could start markup inside a line, or end a cell of a table. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~#$]/g, "\\$&");
}
