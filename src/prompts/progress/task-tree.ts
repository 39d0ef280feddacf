// The state of a list of tasks.

import { harmless } from "../../cells/harmless.js";
import { checkLimit, checkSwitch, invalidArgument } from "../../checks/arguments.js";
import { quote } from "../../checks/quote.js";
import type { Task, TaskEvent } from "./task-types.js";

export interface TaskNode {
  readonly task: Task;
  readonly parent: TaskNode | undefined;
  readonly depth: number;
  children: TaskNode[];
  title: string;
  /** What the task is doing, or why it was skipped or failed. Only the last can have several lines. */
  detail: string;
  status: "waiting" | "running" | "done" | "skipped" | "failed" | "cancelled";
  /** It has an `onlyIf` that has not let it in. */
  isHidden: boolean;
  /** Its group stopped before it could start. It ends as skipped, though nothing asked for that. */
  isPassedOver: boolean;
  startedAt: number;
  seconds: number;
  /** The value, the reason for skipping or the error. */
  outcome: unknown;
}

/** A list that holds itself would overflow the stack, so groups can nest only this deep. */
const DEEPEST = 32;

function checkTask(task: Task): void {
  if (typeof task?.title !== "string") throw invalidArgument("A task", "a title", task?.title ?? task);
  const subject = `The task ${quote(task.title)}`;
  const { run, tasks }: { run?: unknown; tasks?: unknown } = task;
  if (tasks === undefined && typeof run !== "function")
    throw invalidArgument(subject, 'a function as "run", or a list as "tasks"', run);
  if (tasks !== undefined && run !== undefined) throw invalidArgument(subject, 'no "run" beside its "tasks"', run);
  if (task.tasks === undefined) return;
  if (task.concurrency !== undefined)
    checkLimit(`The "concurrency" of the task ${quote(task.title)}`, task.concurrency, 1);
  checkSwitch(`The "keepGoing" of the task ${quote(task.title)}`, task.keepGoing);
}

/** Makes a node of each task. It checks them all, so that a mistake in the last is found before the first runs. */
export function buildTree(list: readonly Task[], parent?: TaskNode): TaskNode[] {
  const subject = parent ? `The task ${quote(parent.task.title)}` : "tasks";
  if (!Array.isArray(list)) throw invalidArgument(subject, "a list of tasks", list);
  const depth = parent ? parent.depth + 1 : 0;
  if (depth > DEEPEST) throw invalidArgument("tasks", `at most ${DEEPEST} levels of groups`, depth);
  return Array.from(list, (task: Task) => {
    checkTask(task);
    const title = harmless(task.title);
    const node: TaskNode = {
      task,
      parent,
      depth,
      children: [],
      title,
      detail: "",
      status: "waiting",
      isHidden: task.onlyIf === false || typeof task.onlyIf === "function",
      isPassedOver: false,
      startedAt: 0,
      seconds: 0,
      outcome: undefined,
    };
    if (task.tasks !== undefined) node.children = buildTree(task.tasks, node);
    return node;
  });
}

/** The nodes from top to bottom, with the children of those that are `isOpen`. */
export function flatten(
  nodes: readonly TaskNode[],
  isOpen: (node: TaskNode) => boolean,
  into: TaskNode[] = [],
): TaskNode[] {
  for (const node of nodes) {
    into.push(node);
    if (isOpen(node)) flatten(node.children, isOpen, into);
  }
  return into;
}

/** The titles of the groups that a task is in, from the outermost. */
export function pathOf({ parent }: TaskNode): string[] {
  return parent ? [...pathOf(parent), parent.title] : [];
}

/** What `onStatus` is given for a task that is no longer waiting. */
export function eventOf(node: TaskNode): TaskEvent {
  const { status, task, title, outcome } = node;
  const event = { status: status as TaskEvent["status"], task, title, path: pathOf(node) };
  if (status === "skipped") return { ...event, reason: outcome as string | undefined };
  return status === "failed" || status === "cancelled" ? { ...event, error: outcome } : event;
}

/** What the program is given for a task. One that never started counts as skipped, and an aborted one as failed. */
export function resultOf({ task, status, outcome, children }: TaskNode): object {
  const base = { title: task.title, ...(task.tasks && { tasks: children.map(resultOf) }) };
  if (status === "done") return { ...base, status, value: outcome };
  return status === "failed" || status === "cancelled"
    ? { ...base, status: "failed", error: outcome }
    : { ...base, status: "skipped", reason: outcome };
}
