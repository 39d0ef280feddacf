import { harmless } from "../../cells/harmless.js";
import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { quote, toText } from "../../checks/quote.js";
import { isCancelled, isStop } from "../../endings/stop-errors.js";
import { withdrawerOfLaterWork } from "../../endings/under-way.js";
import { expectEnd } from "../../endings/unfinished.js";
import type { TaskNode } from "./task-tree.js";
import type { TaskContext } from "./task-types.js";

/** The first line of what was thrown. The whole of it goes to the caller. */
function summaryOf(error: unknown): string {
  const message = toText(error instanceof Error ? error.message || error.name : error);
  return harmless(message.trimStart().split(/\r?\n/, 1)[0] as string);
}

/** A detail is often a piece of a child's output, of which the last line tells what it is doing. */
function lastLineOf(text: string): string {
  const lines = toText(text).trimEnd();
  return harmless(lines.slice(Math.max(lines.lastIndexOf("\n"), lines.lastIndexOf("\r")) + 1));
}

/** Whether an error is only the answer to an abort: its reason, or what Node and others throw in its place. */
function comesFromAbort(error: unknown, signal: AbortSignal): boolean {
  const { name, cause } = Object(error) as Partial<Error>;
  return signal.aborted && (error === signal.reason || cause === signal.reason || name === "AbortError");
}

function nameOf({ title }: TaskNode): string {
  return `task ${quote(stripAnsi(title))}`;
}

/** Starts the tasks of a tree from top to bottom, a limited number at once. */
export class TaskRunner {
  /** Each task has a signal of its own, so that listeners on it go when the task does. */
  private readonly running = new Set<AbortController>();
  /** What keeps each group open: its running tasks, and one more until all have started. */
  private readonly holds = new Map<TaskNode, number>();
  private stopped: { error: unknown } | undefined;
  private isHalted = false;
  private wake: (() => void) | undefined;
  private readonly withdrawWork = withdrawerOfLaterWork();

  constructor(
    private readonly concurrency: number,
    private readonly keepGoing: boolean,
    private readonly onChange: (node: TaskNode) => void,
  ) {}

  async run(roots: readonly TaskNode[]): Promise<void> {
    await this.startAll(roots);
    await this.until(() => this.running.size === 0);
    if (this.stopped) throw this.stopped.error;
  }

  /** Aborts what runs and starts no more. `run` then rejects with the first such error. */
  stop(error: unknown): void {
    this.stopped ??= { error };
    for (const controller of this.running) controller.abort(this.stopped.error);
    this.wake?.();
  }

  /** Lets what runs go on, and starts no more. If any task is left, `run` then waits for `stop`. */
  halt(): void {
    this.isHalted = true;
  }

  private async startAll(nodes: readonly TaskNode[]): Promise<void> {
    for (const node of nodes) {
      await this.untilNextMayStart();
      if (this.stopped) break;
      if (await this.isLeftOut(node)) continue;
      if (this.isHalted) await this.untilNextMayStart();
      if (this.stopped) break;
      node.status = "running";
      node.startedAt = performance.now();
      this.report(node);
      this.hold(node.parent);
      this.hold(node);
      if (node.task.run) void this.runTask(node);
      else await this.startAll(node.children).then(() => this.release(node));
    }
  }

  private untilNextMayStart(): Promise<void> {
    return this.until(() => this.stopped !== undefined || (!this.isHalted && this.running.size < this.concurrency));
  }

  private async until(isOver: () => boolean): Promise<void> {
    while (!isOver()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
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
      const answer = typeof skip === "function" ? await expectEnd(`The "skip" of the ${nameOf(node)}`, skip()) : skip;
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
        if (title !== undefined) node.title = harmless(toText(title));
        if (detail !== undefined) node.detail = lastLineOf(detail);
        this.report(node);
      },
    };
    try {
      const value = await expectEnd(`The ${nameOf(node)}`, node.task.run?.(context));
      if (skipped) this.skip(node, skipped);
      else this.end(node, "done", value);
    } catch (error) {
      if (comesFromAbort(error, controller.signal)) this.end(node, "cancelled");
      else this.fail(node, error);
    }
    this.running.delete(controller);
    this.release(node.parent);
    this.wake?.();
  }

  private skip(node: TaskNode, answer: unknown): void {
    const reason = typeof answer === "string" ? answer : undefined;
    this.end(node, "skipped", reason, harmless(reason ?? ""));
  }

  private fail(node: TaskNode, error: unknown): void {
    const areOthersRunning = this.running.size > (node.status === "running" ? 1 : 0);
    if (isCancelled(error)) this.end(node, "cancelled");
    else this.end(node, "failed", error, summaryOf(error));
    if (isStop(error) || !this.keepGoing) this.stop(error);
    // Another task's question would stay open, and an answer to it would start more work. With no other task, whatever
    // is under way belongs to the rest of the program.
    if (isStop(error) && areOthersRunning) this.withdrawWork();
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
