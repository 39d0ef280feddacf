import { checkOptions, checkWholeNumber, invalidArgument } from "../../checks/arguments.js";
import { begin } from "../../endings/under-way.js";
import { onAbort } from "../../host/on-abort.js";
import { session } from "../../host/process/session.js";
import type { Part } from "../../screen/region/live-region.js";
import { sharedRegion } from "../../screen/region/shared-region.js";
import { logLine } from "./log-line.js";
import { liveTaskLines, plainTaskLine, taskRecord } from "./task-lines.js";
import { TaskRunner } from "./task-runner.js";
import { buildTree, flatten, resultOf } from "./task-tree.js";
import type { Task, TaskResults, TasksOptions } from "./task-types.js";

/**
 * Runs a tree of tasks, shows each in its place, and gives their results in the same shape. The first failure aborts
 * the others, and rejects once they have stopped. Off a terminal it writes a line as each task ends.
 *
 * @example await tasks([{ title: "Lint", run: lint }, { title: "Test", run: test }], { concurrency: 2 });
 */
export async function tasks<const List extends readonly Task[]>(
  list: List,
  options: TasksOptions = {},
): Promise<TaskResults<List>> {
  checkOptions("tasks", options);
  const { concurrency = 1, keepGoing = false, signal } = options;
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
    throw invalidArgument('The option "signal"', "an AbortSignal", signal);
  if (concurrency !== Infinity) checkWholeNumber('The option "concurrency"', concurrency, 1);
  const roots = buildTree(list);
  signal?.throwIfAborted();
  const region = roots.length > 0 ? sharedRegion() : undefined;
  const leaveRecord = (): void => region?.remove(part, (size) => taskRecord(roots, size));
  const part: Part = {
    view: (size) => ({ lines: liveTaskLines(roots, size) }),
    abandon(cause) {
      for (const node of flatten(roots, () => true)) if (node.status === "running") node.status = cause ?? "cancelled";
      leaveRecord();
    },
  };
  const runner = new TaskRunner(concurrency, keepGoing, (node) => {
    if (region) region.changed();
    // A task can end while a plain question waits for its answer, and its line must not be joined to that question.
    else if (node.status !== "running") logLine((session().isStderrLineOpen ? "\n" : "") + plainTaskLine(node));
  });
  const stopWatchingSignal = onAbort(signal, () => runner.stop(signal?.reason));
  const end = begin({ withdraw: (reason) => runner.stop(reason), interrupt: () => runner.startNoMore() });
  region?.add(part);
  try {
    await runner.run(roots);
  } finally {
    stopWatchingSignal();
    end();
    leaveRecord();
  }
  return roots.map(resultOf) as TaskResults<List>;
}
