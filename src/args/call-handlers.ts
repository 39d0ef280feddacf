import { checkWholeNumber } from "../checks/arguments.js";
import { quote } from "../checks/quote.js";
import { isPromise } from "../checks/shapes.js";
import { expectEnd } from "../endings/unfinished.js";
import { setExitStatus } from "../host/process/program.js";
import type { Command, RunContext } from "./define/command-types.js";
import type { Scope } from "./define/scope.js";
import { fail } from "./failures.js";
import type { Resolved } from "./parse/resolve.js";
import type { Scanner } from "./parse/scanner.js";

function setStatus(status: number): void {
  checkWholeNumber("An exit status", status, 0, 255);
  setExitStatus(status);
}

/** The result as a command's hook sees it: where a subcommand reuses one of its keys, with its own value. */
function seenFrom(above: Scope, { scope, givens }: Scanner, result: Resolved, byIndex: readonly unknown[]): Resolved {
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

/** Calls the hooks from the root down, or from the nearest standalone command, and then the handler. */
export async function callHandlers(
  root: Command,
  scanner: Scanner,
  result: Resolved,
  byIndex: readonly unknown[],
): Promise<void> {
  const contextOf = ({ path, sources, rest }: Resolved): RunContext => ({ path, sources, rest, root, setStatus, fail });
  const { lineage, definition, reusesKeys } = scanner.scope;
  const first = lineage.findLastIndex((scope) => scope.definition.standalone);
  for (const scope of lineage.slice(Math.max(first, 0))) {
    if (!scope.definition.before) continue;
    const mayBeHidden = reusesKeys || (scope !== scanner.scope && scope.positionals.length > 0);
    const seen = mayBeHidden ? seenFrom(scope, scanner, result, byIndex) : result;
    const outcome = scope.definition.before(seen.values, contextOf(seen));
    await (isPromise(outcome) ? expectEnd(`The "before" hook of ${quote(scope.words)}`, outcome) : outcome);
  }
  await definition.run?.(result.values, contextOf(result));
}
