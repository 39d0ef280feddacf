import { checkFunction, checkLimit, checkOptions, checkSwitch, invalidArgument } from "../../checks/arguments.js";
import { begin } from "../../endings/under-way.js";
import { onAbort } from "../../host/on-abort.js";
import type { LiveRegion, Part } from "../../screen/region/live-region.js";
import { sharedRegion } from "../../screen/region/shared-region.js";
import { type Outlet, outletFor } from "./outlet.js";
import { Reminder } from "./reminder.js";
import { endedTaskLines, hasRow, liveTaskLines, longTaskLine, type TreeLook, taskRecord } from "./task-lines.js";
import { TaskRunner, type TaskWatcher } from "./task-runner.js";
import { buildTree, eventOf, flatten, resultOf, type TaskNode } from "./task-tree.js";
import type { Task, TaskResults, TasksOptions } from "./task-types.js";

interface TaskView extends TaskWatcher {
  /** Called when the list has ended. */
  close?(): void;
}

function showLive(roots: readonly TaskNode[], look: TreeLook, region: LiveRegion): TaskView {
  const close = (): void =>
    region.remove(part, roots.some((node) => hasRow(node, look)) ? (size) => taskRecord(roots, look, size) : undefined);
  const part: Part = {
    view: (size) => ({ lines: liveTaskLines(roots, look, size) }),
    abandon(cause) {
      for (const node of flatten(roots, () => true)) if (node.status === "running") node.status = cause ?? "cancelled";
      close();
    },
  };
  region.add(part);
  return { statusChanged: () => region.changed(), textChanged: () => region.changed(), close };
}

function showAsLines(look: TreeLook, outlet: Outlet): TaskView {
  return {
    statusChanged(node) {
      if (node.status !== "running" && hasRow(node, look)) outlet.write(endedTaskLines(node, node.status));
    },
    working(node) {
      const startedAt = performance.now();
      const reminder = new Reminder(() => outlet.write(longTaskLine(node, (performance.now() - startedAt) / 1000)));
      return () => reminder.stop();
    },
  };
}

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
  const { concurrency = 1, keepGoing, signal, hideSkipped, collapse, onStatus } = options;
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
    throw invalidArgument('The option "signal"', "an AbortSignal", signal);
  checkLimit('The option "concurrency"', concurrency, 1);
  checkSwitch('The option "hideSkipped"', hideSkipped);
  checkSwitch('The option "collapse"', collapse);
  if (onStatus !== undefined) checkFunction('The option "onStatus"', onStatus);
  const outlet = outletFor(options.display);
  const roots = buildTree(list);
  signal?.throwIfAborted();
  const look = { hideSkipped, collapse };
  const region = outlet.form === "live" && roots.length > 0 ? sharedRegion() : undefined;
  let view: TaskView = { statusChanged() {} };
  if (region) view = showLive(roots, look, region);
  else if (outlet.form === "lines") view = showAsLines(look, outlet);
  const statusChanged = (node: TaskNode): void => {
    view.statusChanged(node);
    if (!node.isHidden && !node.isPassedOver) onStatus?.(eventOf(node));
  };
  const runner = new TaskRunner({ concurrency, keepGoing }, { ...view, statusChanged });
  const stopWatchingSignal = onAbort(signal, () => runner.stop(signal?.reason));
  const end = begin({ withdraw: (reason) => runner.stop(reason), interrupt: () => runner.startNoMore() });
  try {
    await runner.run(roots);
  } finally {
    stopWatchingSignal();
    end();
    view.close?.();
  }
  return roots.map(resultOf) as TaskResults<List>;
}
