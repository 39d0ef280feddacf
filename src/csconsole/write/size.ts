import { checkOneOf } from "../../checks/arguments.js";
import type { OutputStream } from "../../host/process/session.js";
import { terminalSize as sizeOf } from "../../host/terminal/inspect.js";

/**
 * The size of the terminal behind a stream. Off a terminal it is `COLUMNS` or 80, by 24.
 *
 * @example table(rows, { maxWidth: terminalSize().columns })
 */
export function terminalSize(stream: OutputStream = "stdout"): { columns: number; rows: number } {
  checkOneOf("terminalSize", stream, ["stdout", "stderr"]);
  return sizeOf(stream);
}
