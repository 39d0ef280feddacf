import { invalidArgument } from "../../checks/arguments.js";
import { toText } from "../../checks/quote.js";
import { harmless } from "../../screen/harmless.js";
import type { TaskNode } from "./task-tree.js";
import type { TaskContext } from "./task-types.js";

/** The first line of what was thrown. The whole of it goes to the caller. */
function summaryOf(error: unknown): string {
  const message = toText(error instanceof Error ? error.message || error.name : error);
  return harmless(message.trimStart().split(/\r?\n/, 1)[0]);
}

/** A detail is often a piece of a child's output, of which the last line tells what it is doing. */
function lastLineOf(text: string): string {
  const lines = toText(text).trimEnd();
  return harmless(lines.slice(Math.max(lines.lastIndexOf("\n"), lines.lastIndexOf("\r")) + 1));
}

/** Starts the tasks of a tree from top to bottom, a limited number at once. */
export class TaskRunner {
  /** Each task has a signal of its own, so that listeners on it go when the task does. */
  private readonly running = new Set<AbortController>();
  /** What keeps each group open: its running tasks, and one more until all have started. */
  private readonly holds = new Map<TaskNode, number>();
  private stopped: { error: unknown } | undefined;
  private onFreeSlot: (() => void) | undefined;

  constructor(
    private readonly concurrency: number,
    private readonly keepGoing: boolean,
    private readonly onChange: (node: TaskNode) => void,
  ) {}

  async run(roots: readonly TaskNode[]): Promise<void> {
    await this.startAll(roots);
    await this.untilFewerThan(1);
    if (this.stopped) throw this.stopped.error;
  }

  /** Aborts what runs and starts no more. `run` then rejects with the first such error. */
  stop(error: unknown): void {
    this.stopped ??= { error };
    for (const controller of this.running) controller.abort(this.stopped.error);
  }

  private async startAll(nodes: readonly TaskNode[]): Promise<void> {
    for (const node of nodes) {
      await this.untilFewerThan(this.concurrency);
      if (this.stopped) break;
      if ((await this.isLeftOut(node)) || this.stopped) continue;
      node.status = "running";
      node.startedAt = performance.now();
      this.report(node);
      this.hold(node.parent);
      this.hold(node);
      if (node.task.run) void this.runTask(node);
      else await this.startAll(node.children).then(() => this.release(node));
    }
  }

  private async untilFewerThan(limit: number): Promise<void> {
    while (this.running.size >= limit) {
      await new Promise<void>((resolve) => {
        this.onFreeSlot = resolve;
      });
    }
  }

  private hold(group: TaskNode | undefined): void {
    if (group?.task.tasks) this.holds.set(group, (this.holds.get(group) ?? 0) + 1);
  }

  /** A group ends with the last of its tasks, before the next task starts. */
  private release(group: TaskNode | undefined): void {
    if (!group) return;
    const holds = (this.holds.get(group) as number) - 1;
    this.holds.set(group, holds);
    if (holds > 0) return;
    const failed = group.children.find(({ status }) => status === "failed");
    const isComplete = group.children.every(({ status }) => status === "done" || status === "skipped");
    this.end(group, failed ? "failed" : isComplete ? "done" : "cancelled", failed?.outcome);
    this.release(group.parent);
  }

  private async isLeftOut(node: TaskNode): Promise<boolean> {
    const { skip } = node.task;
    try {
      const answer = typeof skip === "function" ? await skip() : skip;
      if (answer) this.skip(node, answer);
    } catch (error) {
      this.fail(node, error);
    }
    return node.status !== "waiting";
  }

  private async runTask(node: TaskNode): Promise<void> {
    const controller = new AbortController();
    this.running.add(controller);
    let skipped: string | true | undefined;
    const context: TaskContext = {
      signal: controller.signal,
      skip(reason) {
        skipped = reason || true;
      },
      update: (change) => {
        if (change === null || Array.isArray(change) || ArrayBuffer.isView(change))
          throw invalidArgument("update", 'a text, or an object with "title" or "detail"', change);
        if (node.status !== "running") return;
        const { title, detail } = typeof change === "object" ? change : { title: undefined, detail: change };
        if (title !== undefined) node.title = harmless(title);
        if (detail !== undefined) node.detail = lastLineOf(detail);
        this.report(node);
      },
    };
    try {
      const value = await node.task.run?.(context);
      if (skipped) this.skip(node, skipped);
      else this.end(node, "done", value);
    } catch (error) {
      if (this.stopped) this.end(node, "cancelled");
      else this.fail(node, error);
    }
    this.running.delete(controller);
    this.release(node.parent);
    this.onFreeSlot?.();
  }

  private skip(node: TaskNode, answer: unknown): void {
    const reason = typeof answer === "string" ? answer : undefined;
    this.end(node, "skipped", reason, harmless(reason ?? ""));
  }

  private fail(node: TaskNode, error: unknown): void {
    this.end(node, "failed", error, summaryOf(error));
    if (!this.keepGoing) this.stop(error);
  }

  private end(node: TaskNode, status: TaskNode["status"], outcome?: unknown, detail = ""): void {
    const seconds = node.status === "running" ? (performance.now() - node.startedAt) / 1000 : 0;
    this.report(Object.assign(node, { status, outcome, detail, seconds }));
  }

  /** A log that cannot be written is no fault of the task, and stops them all. */
  private report(node: TaskNode): void {
    try {
      this.onChange(node);
    } catch (error) {
      this.stop(error);
    }
  }
}
