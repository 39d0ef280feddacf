import { checkWholeNumber } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { isPromise } from "../checks/shapes.js";
import { expectEnd } from "../endings/unfinished.js";
import { setExitStatus } from "../host/process/program.js";
import type { Scope } from "./define/scope/scope.js";
import type { Command, RunContext } from "./define/types/commands.js";
import { fail } from "./failures.js";
import type { Resolved } from "./parse/resolve.js";
import type { Scan } from "./parse/words/scan.js";

function setStatus(status: number): void {
  checkWholeNumber("An exit status", status, 0, 255);
  setExitStatus(status);
}

/** The result as a command's hook sees it: where a subcommand reuses one of its keys, with its own value. */
function seenFrom(above: Scope, { scope, givens }: Scan, result: Resolved, byIndex: readonly unknown[]): Resolved {
  const hidden = [...above.entriesByKey.values()].filter(
    (entry) => (scope.entriesByKey.get(entry.key) ?? entry) !== entry,
  );
  if (hidden.length === 0) return result;
  const [values, sources] = [{ ...result.values }, { ...result.sources }];
  for (const { key, index, kind } of hidden) {
    // A command's operands are not given when a subcommand is taken.
    values[key] = kind === "positional" ? undefined : byIndex[index];
    sources[key] = (kind === "positional" ? undefined : givens[index]?.source) ?? "default";
  }
  return { ...result, values, sources };
}

/** Calls the `before` hooks, and then the handler. */
export async function callHandlers(
  root: Command,
  scan: Scan,
  result: Resolved,
  byIndex: readonly unknown[],
): Promise<void> {
  const contextOf = ({ path, sources, rest }: Resolved): RunContext => ({ path, sources, rest, root, setStatus, fail });
  for (const scope of scan.scope.hookLineage) {
    if (!scope.definition.before) continue;
    const seen = seenFrom(scope, scan, result, byIndex);
    const outcome = scope.definition.before(seen.values, contextOf(seen));
    await (isPromise(outcome) ? expectEnd(`The "before" hook of ${quote(scope.words)}`, outcome) : outcome);
  }
  await scan.scope.definition.run?.(result.values, contextOf(result));
}
