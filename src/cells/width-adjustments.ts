import { fillRuns } from "./runs.js";
import type { WidthSettings } from "./width-settings.js";
import { AMBIGUOUS_RUNS, WCWIDTH_RUNS } from "./width-settings-table.js";

/** Changes the default widths in a table of properties to those of the settings. */
export function adjustWidths(table: Uint8Array, { ambiguous, method }: WidthSettings): void {
  if (ambiguous === 2) fillRuns(table, AMBIGUOUS_RUNS);
  if (method === "codePoints") fillRuns(table, WCWIDTH_RUNS);
}
