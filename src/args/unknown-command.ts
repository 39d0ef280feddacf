import type { Command } from "./define/types/commands.js";
import { fail, setStatus } from "./failures.js";
import { earlyValues } from "./parse/resolve.js";
import type { LowerSources } from "./parse/sources/lower-sources.js";
import type { Scan } from "./parse/words/scan.js";

/**
 * Calls `onUnknownCommand` with the word at which a scan has stopped, unless the words before it have a fault.
 * `"faulty"` leaves those errors in the scan.
 */
export async function offerUnknownCommand(
  root: Command,
  scan: Scan,
  sources: LowerSources,
): Promise<"taken" | "declined" | "faulty"> {
  const { scope, argv, index, errors, unknownCommand } = scan;
  if (errors.length > 0) return "faulty";
  const convert = earlyValues(scan, sources, "config");
  const values = Object.fromEntries(scope.entries.map((entry) => [entry.key, convert(entry)]));
  if (errors.length > 0) return "faulty";
  const context = { values, path: scope.path.slice(), root, setStatus, fail };
  const outcome = await scope.definition.onUnknownCommand?.(unknownCommand as string, argv.slice(index), context);
  return outcome === false ? "declined" : "taken";
}
