import { quote } from "../checks/quote.js";
import { isPromise } from "../checks/shapes.js";
import { expectEnd } from "../endings/unfinished.js";
import type { Scope } from "./define/scope/scope.js";
import type { Command, RunContext } from "./define/types/commands.js";
import { fail, reportingFailure, setStatus } from "./failures.js";
import { withUses } from "./parse/occurrences.js";
import { type Resolved, seenFrom } from "./parse/resolved.js";
import type { Scan } from "./parse/words/scan.js";

/** Calls the `before` hooks, the handler, and then the `after` hook of each command whose `before` is past. */
export async function callHandlers(
  root: Command,
  scan: Scan,
  result: Resolved,
  byIndex: readonly unknown[],
): Promise<void> {
  const contextOf = ({ path, sources, rest }: Resolved): RunContext =>
    withUses({ path, sources, rest, root, setStatus, fail }, scan.uses);
  const callHook = async (scope: Scope, name: "before" | "after"): Promise<void> => {
    const seen = seenFrom(scope, scan, result, byIndex);
    const outcome = scope.definition[name]?.(seen.values, contextOf(seen));
    if (isPromise(outcome)) await expectEnd(`The "${name}" hook of ${quote(scope.words)}`, outcome);
  };
  // A hook that throws must neither keep the others from their work, nor hide what was thrown before.
  const thrown: unknown[] = [];
  const attempt = (work: () => Promise<void>): Promise<void> =>
    reportingFailure(scan.scope, work).catch((error: unknown) => void thrown.push(error));

  const entered: Scope[] = [];
  await attempt(async () => {
    for (const scope of scan.scope.hookLineage) {
      if (scope.definition.before) await callHook(scope, "before");
      entered.unshift(scope);
    }
    await scan.scope.definition.run?.(result.values, contextOf(result));
  });
  for (const scope of entered)
    if (typeof scope.definition.after === "function") await attempt(() => callHook(scope, "after"));
  if (thrown.length > 1) throw new AggregateError(thrown, 'An "after" hook threw while the run was already failing');
  if (thrown.length > 0) throw thrown[0];
}
